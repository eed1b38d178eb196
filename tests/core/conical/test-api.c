/* What conical.h promises, through the shared library. */
#include <conical.h>

#include <float.h>
#include <glib.h>
#include <math.h>
#include <string.h>

enum { P, DP, R, DR, N_FUNCTIONS };

static ConicalStatus all_four(double x, int m, double tau, double f[N_FUNCTIONS])
{
    return conical_pr(x, m, tau, &f[P], &f[DP], &f[R], &f[DR]);
}

static void assert_close(double value, double expected)
{
    g_assert_cmpfloat(fabs(value - expected), <=, 1e-15 * fabs(expected));
}

static void test_stored_values(void)
{
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(g_test_get_filename(G_TEST_DIST, "data", "stored.csv", NULL),
                                      &text, NULL, NULL));
    g_auto(GStrv) lines = g_strsplit(g_strchomp(text), "\n", 0);
    g_assert_cmpuint(g_strv_length(lines), ==, 1 + 20);

    for (char **line = lines + 1; *line; line++) {
        g_auto(GStrv) cells = g_strsplit(*line, ",", 0);
        const double x = g_ascii_strtod(cells[0], NULL), tau = g_ascii_strtod(cells[2], NULL);
        const int m = (int)g_ascii_strtoll(cells[1], NULL, 10);
        double f[N_FUNCTIONS], p, r;
        g_assert_cmpint(all_four(x, m, tau, f), ==, CONICAL_OK);
        g_assert_cmpint(conical_p(x, m, tau, &p), ==, CONICAL_OK);
        g_assert_cmpint(conical_r(x, m, tau, &r), ==, CONICAL_OK);
        for (int i = 0; i < N_FUNCTIONS; i++)
            assert_close(f[i], g_ascii_strtod(cells[3 + i], NULL));
        g_assert_cmpfloat(p, ==, f[P]);
        g_assert_cmpfloat(r, ==, f[R]);
    }
}

static void assert_refused(double x, int m, double tau)
{
    double f[N_FUNCTIONS] = {0};
    ConicalScaled scaled = {1, 1};
    g_assert_cmpint(all_four(x, m, tau, f), ==, CONICAL_DOMAIN);
    for (int i = 0; i < N_FUNCTIONS; i++)
        g_assert_true(isnan(f[i]));
    g_assert_cmpint(conical_pr_scaled(x, m, tau, &scaled, NULL, NULL, NULL), ==, CONICAL_DOMAIN);
    g_assert_true(isnan(scaled.mantissa) && scaled.exponent == 0);
    g_assert_cmpint(conical_pr(x, m, tau, NULL, NULL, NULL, NULL), ==, CONICAL_OK);
}

static void test_domain(void)
{
    const double xs[] = {-1, -1.5, -DBL_MAX, INFINITY, -INFINITY, NAN};
    const double taus[] = {nextafter(CONICAL_MAX_TAU, INFINITY), -1001, INFINITY, NAN};
    const int ms[] = {CONICAL_MAX_M + 1, -CONICAL_MAX_M - 1, INT_MAX, INT_MIN};
    for (size_t i = 0; i < G_N_ELEMENTS(xs); i++)
        assert_refused(xs[i], 1, 1);
    for (size_t i = 0; i < G_N_ELEMENTS(taus); i++)
        assert_refused(2, 1, taus[i]);
    for (size_t i = 0; i < G_N_ELEMENTS(ms); i++)
        assert_refused(2, ms[i], 1);
}

static void test_inside(void)
{
    for (int m = 0; m <= 130; m += 130) {
        double f[N_FUNCTIONS], p, dp;
        g_assert_cmpint(conical_pr(0.5, m, 3, &p, &dp, NULL, NULL), ==, CONICAL_OK);
        g_assert_cmpint(all_four(0.5, m, 3, f), ==, CONICAL_DOMAIN);
        g_assert_true(f[P] == p && f[DP] == dp && isnan(f[R]) && isnan(f[DR]));
    }
}

static void test_at_one(void)
{
    for (int m = -4; m <= 4; m++) {
        double p, dp, r;
        g_assert_cmpint(conical_p(1, m, 3, &p), ==, CONICAL_OK);
        g_assert_cmpfloat(p, ==, m == 0);
        g_assert_cmpint(conical_r(1, m, 3, &r), ==, CONICAL_DOMAIN);

        const ConicalStatus status = conical_pr(1, m, 3, NULL, &dp, NULL, NULL);
        if (abs(m) == 1 || abs(m) == 2)
            g_assert_true(status == CONICAL_DOMAIN && isnan(dp));
        else
            g_assert_true(status == CONICAL_OK && dp == (m == 0 ? -4.625 : 0));
    }
}

static void test_even_in_tau(void)
{
    const double xs[] = {-0.9, 0.3, 1.1, 7, DBL_MAX};
    for (size_t i = 0; i < G_N_ELEMENTS(xs); i++) {
        double plus, minus, zero, tiny;
        conical_p(xs[i], 3, 12.5, &plus);
        conical_p(xs[i], 3, -12.5, &minus);
        conical_p(xs[i], 3, -0.0, &zero);
        conical_p(xs[i], 3, DBL_TRUE_MIN, &tiny);
        g_assert_true(plus == minus && zero == tiny && zero > 0);
    }
}

static void test_negative_order(void)
{
    const double product = (0.25 + 4) * (2.25 + 4) * (6.25 + 4);
    double plus[N_FUNCTIONS], minus[N_FUNCTIONS];
    all_four(1.5, 3, 2, plus);
    all_four(1.5, -3, 2, minus);
    for (int i = 0; i < N_FUNCTIONS; i++)
        assert_close(minus[i], (i < R ? 1 : -1) * plus[i] / product);
}

static void test_overflow(void)
{
    double f[N_FUNCTIONS], p;
    ConicalScaled r;
    g_assert_cmpint(all_four(1.001, 100, 1, f), ==, CONICAL_OVERFLOW);
    g_assert_true(f[R] == INFINITY && f[DR] == -INFINITY);
    g_assert_cmpint(conical_p(1.001, 100, 1, &p), ==, CONICAL_OK);
    g_assert_cmpfloat(p, ==, f[P]);
    g_assert_cmpint(conical_pr_scaled(1.001, 100, 1, NULL, NULL, &r, NULL), ==, CONICAL_OK);
    g_assert_true(r.mantissa >= 0.5 && r.mantissa < 1 && r.exponent > DBL_MAX_EXP);
    g_assert_cmpint(all_four(0, 1000, 1, f), ==, CONICAL_DOMAIN);
}

/* Through every binade at either end of a double's range. */
static void test_range_of_doubles(void)
{
    int n_subnormal = 0, n_largest = 0;
    for (int i = 0; i < 4000; i++) {
        const double x = 1 + exp2(-52 + i / 100.0);
        ConicalScaled scaled_p, scaled_r;
        double p, r;
        conical_pr_scaled(x, 60, 1, &scaled_p, NULL, &scaled_r, NULL);
        const ConicalStatus p_status = conical_p(x, 60, 1, &p), r_status = conical_r(x, 60, 1, &r);

        g_assert_cmpfloat(p, ==, ldexp(scaled_p.mantissa, scaled_p.exponent));
        g_assert_cmpfloat(r, ==, ldexp(scaled_r.mantissa, scaled_r.exponent));
        g_assert_cmpint(p_status, ==, isnormal(p) ? CONICAL_OK : CONICAL_OVERFLOW);
        g_assert_cmpint(r_status, ==, isnormal(r) ? CONICAL_OK : CONICAL_OVERFLOW);
        n_subnormal += fpclassify(p) == FP_SUBNORMAL;
        n_largest += scaled_r.exponent == DBL_MAX_EXP;
    }
    g_assert_true(n_subnormal > 0 && n_largest > 0);
}

static void test_null_outputs(void)
{
    double all[N_FUNCTIONS];
    all_four(1.2, 30, 4, all);
    for (unsigned mask = 0; mask < 1U << N_FUNCTIONS; mask++) {
        double f[N_FUNCTIONS] = {0};
        g_assert_cmpint(conical_pr(1.2, 30, 4, mask & 1 ? &f[P] : NULL, mask & 2 ? &f[DP] : NULL,
                                   mask & 4 ? &f[R] : NULL, mask & 8 ? &f[DR] : NULL),
                        ==, CONICAL_OK);
        for (int i = 0; i < N_FUNCTIONS; i++)
            g_assert_cmpfloat(f[i], ==, mask >> i & 1 ? all[i] : 0);
    }
    g_assert_cmpint(conical_curve(NULL, 0, 1, 1, all, NULL, NULL, NULL), ==, CONICAL_OK);
}

enum { N_POINTS = 3000 };

typedef struct {
    double f[N_FUNCTIONS][N_POINTS];
} Curve;

static void fill_x(double *x)
{
    for (int i = 0; i < N_POINTS; i++)
        x[i] = i % 700 == 699 ? NAN : -1.25 + i / 512.0;
}

static void test_output_is_x(void)
{
    g_autofree Curve *apart = g_new(Curve, 1), *in_place = g_new(Curve, 1);
    double x[N_POINTS];
    fill_x(x);
    conical_curve(x, N_POINTS, 5, 9, apart->f[P], apart->f[DP], apart->f[R], apart->f[DR]);
    for (int i = 0; i < N_FUNCTIONS; i++) {
        double(*f)[N_POINTS] = in_place->f;
        fill_x(f[i]);
        conical_curve(f[i], N_POINTS, 5, 9, f[P], f[DP], f[R], f[DR]);
        g_assert_cmpmem(in_place, sizeof *in_place, apart, sizeof *apart);
    }
}

/* Curves that between them use every method. */
static gpointer digest_curves(G_GNUC_UNUSED gpointer unused)
{
    g_autoptr(GChecksum) digest = g_checksum_new(G_CHECKSUM_MD5);
    g_autofree Curve *curve = g_new(Curve, 1);
    double x[N_POINTS];
    fill_x(x);
    for (int m = -50; m < 300; m += 25) {
        double(*f)[N_POINTS] = curve->f;
        conical_curve(x, N_POINTS, m, 0.4 * m, f[P], f[DP], f[R], f[DR]);
        g_checksum_update(digest, (const guchar *)curve, sizeof *curve);
    }
    return g_strdup(g_checksum_get_string(digest));
}

static void test_threads(void)
{
    GThread *threads[16];
    for (size_t i = 0; i < G_N_ELEMENTS(threads); i++)
        threads[i] = g_thread_new("curves", digest_curves, NULL);
    g_autofree char *expected = digest_curves(NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(threads); i++) {
        g_autofree char *digest = g_thread_join(threads[i]);
        g_assert_cmpstr(digest, ==, expected);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/api/stored-values", test_stored_values);
    g_test_add_func("/api/domain", test_domain);
    g_test_add_func("/api/inside", test_inside);
    g_test_add_func("/api/at-one", test_at_one);
    g_test_add_func("/api/even-in-tau", test_even_in_tau);
    g_test_add_func("/api/negative-order", test_negative_order);
    g_test_add_func("/api/overflow", test_overflow);
    g_test_add_func("/api/range-of-doubles", test_range_of_doubles);
    g_test_add_func("/api/null-outputs", test_null_outputs);
    g_test_add_func("/api/output-is-x", test_output_is_x);
    g_test_add_func("/api/threads", test_threads);
    return g_test_run();
}
