#include "core/model/check/reference/reference.h"
#include "core/model/number/scaled.h"
#include "tests/core/model/check/reference/legendre.h"
#include "tests/core/model/check/reference/queries.h"

#include <float.h>
#include <math.h>

static double error_in(ConicalFunction f, ReferenceQuery query, const ConicalValues *values)
{
    double errors[CONICAL_N_FUNCTIONS];
    reference_check(query, values, errors);
    return errors[f];
}

#ifdef HAVE_ARB
/* The few points where Arb's own functions are slow are left to ./dev accuracy. */
static void test_against_legendre(void)
{
    enum { N_QUERIES = 280, MAX_PRECISION = 1024 };
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    int n_compared = 0;

    for (int i = 0; i < N_QUERIES; i++) {
        const ReferenceQuery query = query_draw(random);
        const double disagreement = legendre_disagreement(query, MAX_PRECISION);
        g_autofree char *name = query_describe(query);

        if (disagreement > LEGENDRE_BOUND)
            g_test_fail_printf("%.3g apart at %s", disagreement, name);
        n_compared += !isnan(disagreement);
    }
    g_assert_cmpint(n_compared, >, N_QUERIES * 2 / 3);
}

/* What is defined at x = 1 is the limit of the values next to it. */
static void test_limits_at_one(void)
{
    const double orders[] = {-3, -2.5, -1.5, -1, -0.5, 0, 0.5, 1, 1.5, 2, 2.5, 3};
    const ConicalArgument arguments[] = {CONICAL_THETA, CONICAL_XI, CONICAL_X_MINUS_1};
    int n_defined = 0;

    for (size_t i = 0; i < 2 * G_N_ELEMENTS(orders); i++) {
        for (size_t j = 0; j < G_N_ELEMENTS(arguments); j++) {
            ReferenceQuery query = {{0, orders[i / 2], 2},
                                    arguments[j],
                                    i % 2 ? CONICAL_DLMF : CONICAL_PAPER,
                                    REFERENCE_AS_EVAL};
            const ConicalValues at_one = reference_evaluate(query).nearest;
            query.point.at = 1e-200;
            const ConicalValues beside = reference_evaluate(query).nearest;

            for (int f = CONICAL_P; f <= CONICAL_DP; f++) {
                const double limit = scaled_to_double(at_one.f[f]);
                const double value = scaled_to_double(beside.f[f]);
                /* At m = ±2, P′ has different limits from the two sides. */
                if (isnan(limit))
                    g_assert_true(fabs(value) > 1e40 || fabs(query.point.m) == 2);
                else
                    g_assert_cmpfloat_with_epsilon(value, limit, 1e-40);
                n_defined += !isnan(limit);
            }
        }
    }
    g_assert_cmpint(n_defined, >, 100);
}

/* Against hypot(g, δ g′), worked out here in plain doubles. */
static void test_measure(void)
{
    const ConicalPoint points[] = {
        {2.5, 2, 8}, {1.01, 20, 0}, {-0.4, 3, 2}, {40, -5, 30}, {3, 2.7, 5}};

    for (size_t i = 0; i < G_N_ELEMENTS(points); i++) {
        const ReferenceQuery query = {points[i]};
        const double x = points[i].at, m = points[i].m, tau = points[i].tau;
        const ConicalValues truth = reference_evaluate(query).nearest;
        const double s2 = x * x - 1, lambda = tau * tau + 0.25;
        const double delta = s2 / sqrt(lambda * fabs(s2) + m * m + 1);

        for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
            const double g = scaled_to_double(truth.f[f & ~1]);
            const double dg = scaled_to_double(truth.f[f | 1]);
            const double ddg = ((m * m / s2 - lambda) * g - 2 * x * dg) / s2;
            const double size = f % 2 ? hypot(dg, delta * ddg) : hypot(g, delta * dg);
            ConicalValues values = truth;

            values.f[f] = scaled_add(values.f[f], scaled_from_double(1e-6 * size));
            g_assert_cmpfloat_with_epsilon(error_in(f, query, &values), 1e-6, 1e-14);
            g_assert_cmpfloat(error_in(f ^ 1, query, &values), <=, DBL_EPSILON / 2);
        }
    }
}

static double error_of_a_thousandth(ConicalFunction f, ReferenceQuery query)
{
    ConicalValues values = reference_evaluate(query).nearest;

    values.f[f] = scaled_times(values.f[f], 1.001);
    return error_in(f, query, &values);
}

/* A derivative is as wrong in an angle as in x, and the measure is never much more lenient than the
 * relative error away from the zeros, however close to 1. */
static void test_measure_in_angles(void)
{
    const double angles[] = {DBL_TRUE_MIN, 1e-200, 1e-9, 0.7, 1.5};

    for (size_t i = 0; i < 2 * G_N_ELEMENTS(angles); i++) {
        for (ConicalFunction f = CONICAL_P; f <= CONICAL_DP; f++) {
            ReferenceQuery query = {{angles[i / 2], 2.3, 0.1}, i % 2 ? CONICAL_THETA : CONICAL_XI};
            const double in_x = error_of_a_thousandth(f, query);

            query.form = REFERENCE_AS_EVAL;
            g_assert_cmpfloat_with_epsilon(error_of_a_thousandth(f, query), in_x, 1e-14);
            g_assert_cmpfloat(in_x, >, 3e-4);
        }
    }
}
#endif

static void test_not_finite(void)
{
    const ConicalValues broken = {{{NAN, 0}, {INFINITY, 0}, {0, 0}, {0, 0}}};
    g_assert_true(isinf(error_in(CONICAL_P, (ReferenceQuery){{2, 1, 1}}, &broken)));
    g_assert_true(isinf(error_in(CONICAL_DP, (ReferenceQuery){{2, 1, 1}}, &broken)));

    const ReferenceQuery without_r[] = {
        {{1, 0, 1}},
        {{-1, 0, 1}},
        {{NAN, 0, 1}},
        {{2, 1001, 1}},
        {{2, NAN, 1}},
        {{2, 0, INFINITY}},
        {{2, -0.5, 1}},
        {{0.5, 0, 1}, .form = REFERENCE_AS_EVAL},
        {{3.2, 0, 1}, CONICAL_THETA},
        {{-1, 0, 1}, CONICAL_XI},
        {{-2, 0, 1}, CONICAL_X_MINUS_1},
        {{0, 0, 1}, CONICAL_X_PLUS_1},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(without_r); i++)
        g_assert_true(isnan(error_in(CONICAL_R, without_r[i], &broken)));
}

static void test_at_one(void)
{
    const ConicalValues order_0 = {{{0.5, 1}, scaled_from_double(-2.125 * 1.01)}}, zero = {0};
    const ReferenceQuery query = {{1, 0, 2}};

    g_assert_cmpfloat(error_in(CONICAL_P, query, &order_0), ==, 0);
    g_assert_cmpfloat_with_epsilon(error_in(CONICAL_DP, query, &order_0), 0.01, 1e-15);
    g_assert_cmpfloat(error_in(CONICAL_P, (ReferenceQuery){{1, 3, 2}}, &zero), ==, 0);
    g_assert_true(isnan(error_in(CONICAL_DP, (ReferenceQuery){{1, 1, 2}}, &zero)));
}

static gpointer sum_truths(gpointer sum)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);

    for (int i = 0; i < 50; i++) {
        const double mantissa = reference_evaluate(query_draw(random)).nearest.f[0].mantissa;
        *(double *)sum += isnan(mantissa) ? 0 : mantissa;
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
    g_test_add_func("/reference/limits-at-one", test_limits_at_one);
    g_test_add_func("/reference/measure", test_measure);
    g_test_add_func("/reference/measure-in-angles", test_measure_in_angles);
#endif
    g_test_add_func("/reference/not-finite", test_not_finite);
    g_test_add_func("/reference/at-one", test_at_one);
    g_test_add_func("/reference/threads", test_threads);
    return g_test_run();
}
