#include "core/model/check/reference/reference.h"
#include "core/model/number/scaled.h"
#include "tests/core/conical/places.h"

#include <float.h>
#include <math.h>

#ifdef HAVE_ARB
#include "core/model/check/reference/ball.h"
#ifdef ARB_IN_FLINT
#include <flint/acb_hypgeom.h>
#else
#include <acb_hypgeom.h>
#endif

/* By Arb's own Legendre functions, which share nothing with our series. */
static void legendre(arb_t value, Place at, ConicalFunction f)
{
    COMPLEX(degree);
    COMPLEX(order);
    COMPLEX(x);
    COMPLEX(result);
    acb_set_d_d(degree, -0.5, at.tau);
    acb_set_si(order, at.m);
    acb_set_d(x, f == CONICAL_R && at.x < 1 ? -at.x : at.x);

    arb_indeterminate(value);
    for (slong precision = 256; arb_rel_accuracy_bits(value) < 90; precision *= 2) {
        if (f == CONICAL_R && at.x > 1)
            acb_hypgeom_legendre_q(result, degree, order, x, 1, precision);
        else
            acb_hypgeom_legendre_p(result, degree, order, x, at.x > 1, precision);
        acb_get_real(value, result);
    }
    if (at.x > 1 && at.m % 2 && (f == CONICAL_R || at.m > 0))
        arb_neg(value, value);
}

static void subtract(arb_t value, ConicalScaled part)
{
    REAL(ball);
    arb_set_d(ball, part.mantissa);
    arb_mul_2exp_si(ball, ball, part.exponent);
    arb_sub(value, value, ball, 128);
}

static void test_against_legendre(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int i = 0; i < 60; i++) {
        Place at = regions[i % 3 ? REGION_PAPER_OUTSIDE : REGION_PAPER_INSIDE].draw(random);
        at.m = at.m % 31 - 10;
        at.tau = i % 10 ? at.tau / 2 : 0;
        const Truth truth = reference_truth(at.x, at.m, at.tau);
        for (ConicalFunction f = CONICAL_P; f <= CONICAL_R; f += 2) {
            REAL(value);
            legendre(value, at, f);
            subtract(value, truth.nearest.f[f]);
            subtract(value, truth.rest.f[f]);
            arb_mul_2exp_si(value, value, -truth.nearest.f[f].exponent);
            assert_within(at, fabs(arf_get_d(arb_midref(value), ARF_RND_UP)), 0x1p-70);
        }
    }
}
#endif

static double error_in(ConicalFunction f, Place at, const ConicalValues *values)
{
    double errors[CONICAL_N_FUNCTIONS];
    reference_errors(at.x, at.m, at.tau, values, errors);
    return errors[f];
}

/* Against hypot(g, δ g′), worked out here in plain doubles. */
static void test_measure(void)
{
    const Place places[] = {{2.5, 2, 8}, {1.01, 20, 0}, {-0.4, 3, 2}, {40, -5, 30}};
    for (size_t i = 0; i < G_N_ELEMENTS(places); i++) {
        const Place at = places[i];
        const ConicalValues truth = reference_truth(at.x, at.m, at.tau).nearest;
        const double s2 = at.x * at.x - 1, lambda = at.tau * at.tau + 0.25;
        const double delta = s2 / sqrt(lambda * fabs(s2) + at.m * at.m + 1);

        for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
            const double g = scaled_to_double(truth.f[f & ~1]),
                         dg = scaled_to_double(truth.f[f | 1]);
            const double ddg = ((at.m * at.m / s2 - lambda) * g - 2 * at.x * dg) / s2;
            const double size = f % 2 ? hypot(dg, delta * ddg) : hypot(g, delta * dg);
            ConicalValues values = truth;
            values.f[f] = scaled_add(values.f[f], scaled_from_double(1e-6 * size));
            g_assert_cmpfloat_with_epsilon(error_in(f, at, &values), 1e-6, 1e-14);
            g_assert_cmpfloat(error_in(f ^ 1, at, &values), <=, DBL_EPSILON / 2);
        }
    }
}

static void test_not_finite(void)
{
    const ConicalValues broken = {{{NAN, 0}, {INFINITY, 0}, {0, 0}, {0, 0}}};
    g_assert_true(isinf(error_in(CONICAL_P, (Place){2, 1, 1}, &broken)));
    g_assert_true(isinf(error_in(CONICAL_DP, (Place){2, 1, 1}, &broken)));

    const Place undefined[] = {{1, 0, 1}, {-1, 0, 1}, {NAN, 0, 1}, {2, 1001, 1}, {2, 0, INFINITY}};
    for (size_t i = 0; i < G_N_ELEMENTS(undefined); i++)
        g_assert_true(isnan(error_in(CONICAL_R, undefined[i], &broken)));
}

static void test_at_one(void)
{
    const ConicalValues order_0 = {{{0.5, 1}, scaled_from_double(-2.125 * 1.01)}}, zero = {0};
    g_assert_cmpfloat(error_in(CONICAL_P, (Place){1, 0, 2}, &order_0), ==, 0);
    g_assert_cmpfloat_with_epsilon(error_in(CONICAL_DP, (Place){1, 0, 2}, &order_0), 0.01, 1e-15);
    g_assert_cmpfloat(error_in(CONICAL_P, (Place){1, 3, 2}, &zero), ==, 0);
    g_assert_true(isnan(error_in(CONICAL_DP, (Place){1, 1, 2}, &zero)));
}

static gpointer sum_truths(gpointer sum)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (int i = 0; i < 50; i++) {
        const Place at = draw_anywhere(random);
        *(double *)sum += reference_truth(at.x, at.m, at.tau).nearest.f[CONICAL_R].mantissa;
    }
    return NULL;
}

/* Under LeakSanitizer this also shows that a thread leaves none of Arb's caches behind. */
static void test_threads(void)
{
    double expected = 0, sums[4] = {0};
    GThread *threads[G_N_ELEMENTS(sums)];
    for (size_t i = 0; i < G_N_ELEMENTS(sums); i++)
        threads[i] = g_thread_new("truth", sum_truths, &sums[i]);
    sum_truths(&expected);
    for (size_t i = 0; i < G_N_ELEMENTS(sums); i++) {
        g_thread_join(threads[i]);
        g_assert_cmpfloat(sums[i], ==, expected);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
#ifdef HAVE_ARB
    g_test_add_func("/reference/against-legendre", test_against_legendre);
#endif
    g_test_add_func("/reference/measure", test_measure);
    g_test_add_func("/reference/not-finite", test_not_finite);
    g_test_add_func("/reference/at-one", test_at_one);
    g_test_add_func("/reference/threads", test_threads);
    return g_test_run();
}
