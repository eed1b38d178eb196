/* What conical.h promises of conical_eval(), through the shared library. The expected values are
 * closed forms. */
#include <conical.h>

#include <float.h>
#include <glib.h>
#include <math.h>

enum { P, DP, R, DR, N_FUNCTIONS };

typedef struct {
    double f[N_FUNCTIONS];
    ConicalStatus status;
} Result;

static Result evaluate(ConicalArgument argument, ConicalConvention convention, ConicalPoint point)
{
    Result result;
    double *f = result.f;
    result.status = conical_eval(&point, 1, argument, convention, &f[P], &f[DP], &f[R], &f[DR]);
    return result;
}

static Result ours(ConicalArgument argument, double at, double m, double tau)
{
    return evaluate(argument, CONICAL_PAPER, (ConicalPoint){at, m, tau});
}

static Result dlmf(ConicalArgument argument, double at, double m, double tau)
{
    return evaluate(argument, CONICAL_DLMF, (ConicalPoint){at, m, tau});
}

/* The bound allows for the roundings in the expected value. */
#define assert_close(value, expected) \
    g_assert_cmpfloat(fabs((value) - (expected)), <=, 2e-15 * fabs(expected))

/* The arguments are dyadic, so that τξ is exact. */
static void test_half_orders(void)
{
    const double angles[] = {0x1p-600, 0x1p-40, 0.25, 1, 3}, taus[] = {0.125, 2, 40};
    for (size_t i = 0; i < G_N_ELEMENTS(angles) * G_N_ELEMENTS(taus); i++) {
        const double t = angles[i / G_N_ELEMENTS(taus)], tau = taus[i % G_N_ELEMENTS(taus)];
        const double outside = sqrt(M_2_PI / sinh(t)), inside = sqrt(M_2_PI / sin(t));
        assert_close(ours(CONICAL_XI, t, 0.5, tau).f[P], outside * sin(tau * t) / tanh(M_PI * tau));
        assert_close(ours(CONICAL_XI, t, 0.5, tau).f[R], outside * M_PI_2 * cos(tau * t));
        assert_close(ours(CONICAL_XI, t, -0.5, tau).f[P], outside * sin(tau * t) / tau);
        assert_close(dlmf(CONICAL_XI, t, 0.5, tau).f[P], outside * cos(tau * t));
        assert_close(dlmf(CONICAL_THETA, t, 0.5, tau).f[P], inside * cosh(tau * t));
        assert_close(dlmf(CONICAL_THETA, t, -0.5, tau).f[P], inside * sinh(tau * t) / tau);
    }
}

static void test_whole_orders(void)
{
    for (int m = -3; m <= 3; m++) {
        double f[N_FUNCTIONS];
        conical_pr(2.5, m, 3, &f[P], &f[DP], &f[R], &f[DR]);
        const Result same[] = {ours(CONICAL_X, 2.5, m, 3), ours(CONICAL_X_MINUS_1, 1.5, m, -3),
                               ours(CONICAL_X_PLUS_1, 3.5, m, 3)};
        for (size_t i = 0; i < G_N_ELEMENTS(same); i++)
            g_assert_cmpmem(same[i].f, sizeof f, f, sizeof f);
        g_assert_cmpfloat(dlmf(CONICAL_X, 2.5, m, 3).f[P], ==, m > 0 && m % 2 ? -f[P] : f[P]);
        g_assert_cmpfloat(dlmf(CONICAL_X, 2.5, m, 3).f[R], ==, f[R]);

        /* An ulp in m moves P by a few of its own. */
        for (int side = -1; side <= 1; side += 2) {
            const double next = ours(CONICAL_X, 2.5, nextafter(m, m + side), 3).f[P];
            g_assert_cmpfloat(fabs(next / f[P] - 1), <, 1e-14);
        }
    }
}

/* P ≈ (θ/2)^m, so for a tiny m the slope m/θ outweighs that of order 0. In DLMF's convention the
 * power is −m. */
static void test_tiny_orders(void)
{
    assert_close(ours(CONICAL_THETA, 1e-200, 1e-300, 2).f[DP], 1e-100);
    assert_close(dlmf(CONICAL_THETA, 1e-200, 1e-300, 2).f[DP], -1e-100);
    assert_close(ours(CONICAL_XI, DBL_TRUE_MIN, DBL_TRUE_MIN, 2).f[DP], 1.0);
    assert_close(dlmf(CONICAL_XI, DBL_TRUE_MIN, DBL_TRUE_MIN, 2).f[DP], -1.0);
}

static void test_at_one(void)
{
    /* With τ = 2, (τ² + ¼)/2 = 2.125. */
    const struct {
        double m, p, in_x, in_angle;
    } cases[] = {{0, 1, -2.125, 0}, {1e-300, 0, NAN, NAN}, {-0.5, 0, NAN, NAN}, {1, 0, NAN, 2.125},
                 {-1, 0, NAN, 0.5}, {1.5, 0, NAN, 0},      {2, 0, NAN, 0},      {2.5, 0, 0, 0}};
    const double one[] = {[CONICAL_X] = 1, [CONICAL_X_PLUS_1] = 2};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        for (ConicalArgument kind = CONICAL_X; kind <= CONICAL_X_PLUS_1; kind++) {
            const gboolean in_angle = kind == CONICAL_THETA || kind == CONICAL_XI;
            const double slope = in_angle ? cases[i].in_angle : cases[i].in_x;
            const Result result = ours(kind, one[kind], cases[i].m, 2);
            g_assert_cmpfloat(result.f[P], ==, cases[i].p);
            g_assert_true(isnan(slope) ? isnan(result.f[DP]) : result.f[DP] == slope);
            g_assert_true(isnan(result.f[R]) && isnan(result.f[DR]));
        }
    }
    g_assert_cmpfloat(dlmf(CONICAL_THETA, 0, 1, 2).f[DP], ==, 2.125);
    g_assert_cmpfloat(dlmf(CONICAL_XI, 0, 1, 2).f[DP], ==, -2.125);
    g_assert_false(signbit(dlmf(CONICAL_XI, 0, 1, 2).f[P]));
    g_assert_true(isnan(dlmf(CONICAL_X, 1, 2.5, 2).f[P]));
}

static void assert_refused(Result result)
{
    g_assert_cmpint(result.status, ==, CONICAL_DOMAIN);
    for (int f = 0; f < N_FUNCTIONS; f++)
        g_assert_true(isnan(result.f[f]));
}

static void test_domain(void)
{
    const double least[] = {-1, -DBL_TRUE_MIN, -DBL_TRUE_MIN, -2, 0};
    for (ConicalArgument kind = CONICAL_X; kind <= CONICAL_X_PLUS_1; kind++) {
        assert_refused(ours(kind, least[kind], 0.5, 2));
        g_assert_true(isfinite(ours(kind, nextafter(least[kind], 1), 0.5, 2).f[P]));
        assert_refused(ours(kind, INFINITY, 0.5, 2));
        assert_refused(ours(kind, NAN, 0.5, 2));
        assert_refused(ours(kind, 3, nextafter(CONICAL_MAX_M, INFINITY), 2));
        assert_refused(ours(kind, 3, NAN, 2));
        assert_refused(ours(kind, 3, 0.5, -1001));
    }
    g_assert_true(isfinite(ours(CONICAL_THETA, M_PI, 0.5, 2).f[P]));
    assert_refused(ours(CONICAL_THETA, nextafter(M_PI, 4), 0.5, 2));
    assert_refused(ours(CONICAL_X_PLUS_1 + 1, 3, 0.5, 2));
    assert_refused(evaluate(CONICAL_X, CONICAL_DLMF + 1, (ConicalPoint){3, 0.5, 2}));

    const Result negative = ours(CONICAL_X, 3, -0.5, 2), inside = dlmf(CONICAL_X, 0.5, 0.5, 2);
    g_assert_cmpint(negative.status, ==, CONICAL_DOMAIN);
    g_assert_true(isfinite(negative.f[DP]) && isnan(negative.f[R]) && isnan(negative.f[DR]));
    g_assert_true(isfinite(inside.f[DP]) && isnan(inside.f[R]) && isnan(inside.f[DR]));

    double untouched = 7;
    g_assert_cmpint(conical_eval(NULL, 0, CONICAL_X, CONICAL_PAPER, &untouched, NULL, NULL, NULL),
                    ==, CONICAL_OK);
    g_assert_cmpfloat(untouched, ==, 7);
}

/* R^½ = √π e^(−ξ/2) cos τξ, where cosh ξ is beyond a double. */
static void test_large_xi(void)
{
    assert_close(ours(CONICAL_XI, 1024, 0.5, 3).f[R], sqrt(M_PI) * exp(-512) * cos(3072));

    const double xis[] = {2048, 1e9, 4e9, DBL_MAX};
    for (size_t i = 0; i < G_N_ELEMENTS(xis); i++) {
        const ConicalPoint point = {xis[i], 0.5, 0};
        const Result plain = evaluate(CONICAL_XI, CONICAL_PAPER, point);
        g_assert_cmpint(plain.status, ==, CONICAL_OVERFLOW);
        g_assert_cmpfloat(plain.f[R], ==, 0);

        ConicalScaled r;
        const ConicalStatus status =
            conical_eval_scaled(&point, 1, CONICAL_XI, CONICAL_PAPER, NULL, NULL, &r, NULL);
        const double expected = log2(sqrt(M_PI)) - xis[i] / 2 * M_LOG2E;
        g_assert_cmpint(status, ==, expected < INT_MIN ? CONICAL_OVERFLOW : CONICAL_OK);
        if (status == CONICAL_OK)
            assert_close(log2(r.mantissa) + r.exponent, expected);
        else
            g_assert_true(r.mantissa == 0 && r.exponent == 0);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/eval/half-orders", test_half_orders);
    g_test_add_func("/eval/whole-orders", test_whole_orders);
    g_test_add_func("/eval/tiny-orders", test_tiny_orders);
    g_test_add_func("/eval/at-one", test_at_one);
    g_test_add_func("/eval/domain", test_domain);
    g_test_add_func("/eval/large-xi", test_large_xi);
    return g_test_run();
}
