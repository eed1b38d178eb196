#include "core/model/check/check.h"
#include "core/model/check/reference/reference.h"
#include "core/model/number/scaled.h"

#include <glib.h>
#include <math.h>

static const Source KUMMER = {{CONICAL_KUMMER, 7, false}};
static const Source SERIES = {{CONICAL_SERIES, 7, false}};

static double check_at(Check check, double x, int m, double tau, Source source)
{
    const Sample sample = source_sample(source, (Point){x, m, tau});
    return check_sample(check, &sample, source);
}

static void test_right_values_pass(void)
{
    static const double xs[] = {-0.999, -0.3, 0, 0.7, 1 + 1e-12, 1.2, 30, 1e300};
    static const int ms[] = {-1000, -7, -1, 0, 1, 2, 50, 1000};
    static const double taus[] = {0, 3, 700};

    for (size_t i = 0; i < G_N_ELEMENTS(xs); i++) {
        for (size_t j = 0; j < G_N_ELEMENTS(ms); j++) {
            for (size_t k = 0; k < G_N_ELEMENTS(taus); k++) {
                const Sample sample = source_sample(SOURCE_LIBRARY, (Point){xs[i], ms[j], taus[k]});
                g_test_message("x = %g, m = %g, τ = %g", sample.point.x, sample.point.m,
                               sample.point.tau);
                g_assert_cmpfloat(check_sample(CHECK_RECURRENCE, &sample, SOURCE_LIBRARY), <,
                                  1e-13);
                g_assert_cmpfloat(check_sample(CHECK_RESIDUAL, &sample, SOURCE_LIBRARY), <, 1e-12);
            }
        }
    }
}

/* Seven terms of an expansion for large τ are far off at τ = 2, at every order. */
static void test_wrong_values_fail(void)
{
    static const int ms[] = {-3, 0, 1, 5};

    for (Check check = CHECK_RESIDUAL; check <= CHECK_ERROR; check++)
        for (size_t i = 0; i < G_N_ELEMENTS(ms); i++)
            g_assert_cmpfloat(check_at(check, 3, ms[i], 2, KUMMER), >, 1e-10);
}

static void test_paper_forms(void)
{
    const int m = 5;
    const double tau = 15;

    for (int i = 0; i < 40; i++) {
        const double x = 1.5 + i * 0.05;
        double r[3];
        for (int k = 0; k < 3; k++)
            r[k] =
                scaled_to_double(conical_by_method(KUMMER.method, x, m - 1 + k, tau).f[CONICAL_R]);
        const double a = 2 * m * x / sqrt(x * x - 1), c = (m - 0.5) * (m - 0.5) + tau * tau;
        const double smaller =
            fmin(fabs((a * r[1] - c * r[0]) / r[2] - 1), fabs((r[2] + c * r[0]) / (a * r[1]) - 1));

        g_assert_cmpfloat(smaller, >, 1e-12);
        g_assert_cmpfloat_with_epsilon(check_at(CHECK_RECURRENCE, x, m, tau, KUMMER), smaller,
                                       1e-14);
    }
}

static void test_undefined_and_not_finite(void)
{
    for (Check check = CHECK_RESIDUAL; check <= CHECK_ERROR; check++) {
        g_assert_true(isnan(check_at(check, -2, 1, 1, SOURCE_LIBRARY)));
        g_assert_true(isnan(check_at(check, 2, 1001, 1, SERIES)));
        /* At x = 1 there is P, but neither identity. */
        g_assert_cmpint(!!isnan(check_at(check, 1, 0, 1, SERIES)), ==, check != CHECK_ERROR);
        /* The series diverges for x > 3. */
        g_assert_true(isinf(check_at(check, 1e200, 1, 2, SERIES)));
    }
}

static void test_against_agrees_with_reference(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(5);

    for (int i = 0; i < 60; i++) {
        const double x = i % 3 ? 1 + pow(10, g_rand_double_range(rand, -9, i % 2 ? 2 : 300))
                               : g_rand_double_range(rand, -1, 1);
        const Sample truth =
            source_sample(SOURCE_LIBRARY, (Point){x, g_rand_int_range(rand, -20, 100),
                                                  g_rand_double_range(rand, 0, 50)});
        Values values = truth.values;
        double ours[N_QUANTITIES], theirs[N_QUANTITIES];

        for (int f = 0; f < N_QUANTITIES; f++)
            values.f[f] = scaled_times(values.f[f], 1.001);
        check_against(&truth, &values, ours);
        check_errors(&(Sample){truth.point, values}, SOURCE_LIBRARY, theirs);
        for (int f = 0; f < N_QUANTITIES; f++)
            g_assert_cmpfloat_with_epsilon(ours[f] / theirs[f], 1, 1e-6);
    }
}

/* At m = 0 and x = 3, δ² = 64/(8τ² + 3). */
static void test_against_at_a_zero(void)
{
    Sample truth = {{3, 0, 0.5}};
    truth.values.f[QUANTITY_DP] = scaled_from_double(1);
    Values values = truth.values;
    double errors[N_QUANTITIES];

    values.f[QUANTITY_P] = scaled_from_double(1e-9);
    check_against(&truth, &values, errors);
    g_assert_cmpfloat_with_epsilon(errors[QUANTITY_P], 1e-9 * sqrt(5) / 8, 1e-22);
    g_assert_cmpfloat(errors[QUANTITY_DP], ==, 0);
}

static void test_against_at_one(void)
{
    const Sample truth = source_sample(SOURCE_LIBRARY, (Point){1, 0, 2});
    Values values = truth.values;
    double errors[N_QUANTITIES];

    values.f[QUANTITY_P] = scaled_from_double(1.5);
    values.f[QUANTITY_DP] = scaled_from_double(NAN);
    check_against(&truth, &values, errors);
    g_assert_cmpfloat(errors[QUANTITY_P], ==, 0.5);
    g_assert_true(isinf(errors[QUANTITY_DP]));
    g_assert_true(isnan(errors[QUANTITY_R]));
}

static void test_names(void)
{
    g_autofree char *many = source_describe((Source){{CONICAL_KUMMER, 7, true}});
    g_autofree char *one = source_describe((Source){{CONICAL_KUMMER, 1, false}});

    g_assert_cmpstr(many, ==, "Kummer expansion, 7 terms, by recurrence");
    g_assert_cmpstr(one, ==, "Kummer expansion, 1 term");
    g_assert_true(
        g_str_has_suffix(check_name(CHECK_ERROR), reference_is_arb() ? "Arb" : "Automatic"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/check/right-values-pass", test_right_values_pass);
    g_test_add_func("/check/wrong-values-fail", test_wrong_values_fail);
    g_test_add_func("/check/paper-forms", test_paper_forms);
    g_test_add_func("/check/undefined-and-not-finite", test_undefined_and_not_finite);
    g_test_add_func("/check/against-agrees-with-reference", test_against_agrees_with_reference);
    g_test_add_func("/check/against-at-a-zero", test_against_at_a_zero);
    g_test_add_func("/check/against-at-one", test_against_at_one);
    g_test_add_func("/check/names", test_names);
    return g_test_run();
}
