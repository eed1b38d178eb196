#include "core/model/check/check.h"
#include "core/model/check/reference/reference.h"
#include "core/model/number/scaled.h"
#include "tests/planted.h"

#include <float.h>
#include <glib.h>
#include <math.h>

static const Source KUMMER = {{CONICAL_KUMMER, 7, false}};
static const Source SERIES = {{CONICAL_SERIES, 7, false}};

static double check_at(Check check, double x, double m, double tau, Source source)
{
    const Sample sample = source_sample(source, (Point){x, m, tau});
    return check_sample(check, &sample, source);
}

static void assert_passes(Point point, Source source)
{
    const Sample sample = source_sample(source, point);

    g_test_message("argument %d = %g, m = %.17g, τ = %g, convention %d", point.argument,
                   point_for_library(point).at, point.m, point.tau, source.convention);
    g_assert_cmpfloat(check_sample(CHECK_RECURRENCE, &sample, source), <, 1e-13);
    g_assert_cmpfloat(check_sample(CHECK_RESIDUAL, &sample, source), <, 1e-12);
    g_assert_cmpfloat(check_sample(CHECK_ERROR, &sample, source), <, 1e-14);
}

static void test_right_values_pass(void)
{
    static const double xs[] = {-0.999, -0.3, 0, 1e-9, 0.7, 1 + 1e-12, 1.2, 30, 1e300};
    static const double ms[] = {-1000, -999.5, -7, -1.3, -1, -0.5,  -1e-300, 0,     1e-300,
                                0.1,   0.5,    1,  1.5,  2,  31.99, 50,      999.9, 1000};
    static const double taus[] = {0, 3, 700};

    for (size_t i = 0; i < G_N_ELEMENTS(xs); i++) {
        for (size_t j = 0; j < G_N_ELEMENTS(ms); j++) {
            for (size_t k = 0; k < 2 * G_N_ELEMENTS(taus); k++)
                assert_passes((Point){xs[i], ms[j], taus[k / 2]},
                              (Source){.convention = k % 2 ? CONICAL_DLMF : CONICAL_PAPER});
        }
    }
}

/* Most of these x round to ±1, and one overflows. */
static void test_exact_arguments_pass(void)
{
    static const double ats[] = {DBL_TRUE_MIN, 1e-200, 1e-20, 0.3, G_PI};
    static const double ms[] = {-2.5, -1, 0, 0.3, 1, 40.5};

    for (size_t j = 0; j < 2 * G_N_ELEMENTS(ms); j++) {
        const Source source = {.convention = j % 2 ? CONICAL_DLMF : CONICAL_PAPER};

        for (ConicalArgument argument = CONICAL_THETA; argument <= CONICAL_X_PLUS_1; argument++) {
            for (size_t i = 0; i < G_N_ELEMENTS(ats); i++)
                assert_passes(point_new(argument, ats[i], ms[j / 2], 4), source);
        }
        assert_passes(point_new(CONICAL_XI, 1000, ms[j / 2], 4), source);
    }
}

/* Each check is made on what the program prints, and is undefined if that is too little. */
static void test_right_programs_pass(void)
{
    static const char *const options[] = {"", "--dlmf", "--all", "--all --dlmf"};
    static const double ms[] = {-2.5, -3, 0, 3, 2.5};

    for (size_t i = 0; i < G_N_ELEMENTS(options); i++) {
        g_autoptr(Program) program = planted_program(options[i]);
        const bool is_dlmf = i % 2, gives_all = i / 2;

        for (size_t j = 0; j < 2 * G_N_ELEMENTS(ms); j++) {
            const Source source = {.convention = j % 2 ? CONICAL_DLMF : CONICAL_PAPER,
                                   .program = program};
            const double m = ms[j / 2];
            const bool has_pair = gives_all && m != -2.5 && !(is_dlmf && m == 2.5);
            const Sample inside = source_sample(source, point_new(CONICAL_THETA, 1e-6, m, 4));
            const Sample outside = source_sample(source, (Point){3, m, 4});
            const double residual = check_sample(CHECK_RESIDUAL, &outside, source);

            for (Check check = CHECK_RECURRENCE; check <= CHECK_ERROR; check++) {
                g_assert_cmpfloat(check_sample(check, &inside, source), <, 1e-14);
                g_assert_cmpfloat(check_sample(check, &outside, source), <, 1e-14);
            }
            g_assert_true(has_pair ? residual < 1e-14 : isnan(residual));
            g_assert_true(isnan(check_sample(CHECK_RESIDUAL, &inside, source)));
        }
    }
}

static void test_wrong_programs_fail(void)
{
    g_autoptr(Program) program = planted_program("1e-6 40 50 7.4 7.6 0 9 skip 60 70 0 9 0 9");
    const Source source = {.program = program};

    for (Check check = CHECK_RECURRENCE; check <= CHECK_ERROR; check++) {
        g_assert_cmpfloat(check_at(check, 45, 7.5, 2, source), >, 1e-7);
        g_assert_true(isinf(check_at(check, 65, 7.5, 2, source)));
    }
    /* No program in doubles can print this P. */
    g_assert_true(isnan(check_at(CHECK_ERROR, 3, 900, 2, source)));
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
        g_assert_true(isnan(check_at(check, 2, 1000.5, 1, SOURCE_LIBRARY)));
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
    g_test_add_func("/check/exact-arguments-pass", test_exact_arguments_pass);
    g_test_add_func("/check/right-programs-pass", test_right_programs_pass);
    g_test_add_func("/check/wrong-programs-fail", test_wrong_programs_fail);
    g_test_add_func("/check/wrong-values-fail", test_wrong_values_fail);
    g_test_add_func("/check/paper-forms", test_paper_forms);
    g_test_add_func("/check/undefined-and-not-finite", test_undefined_and_not_finite);
    g_test_add_func("/check/against-agrees-with-reference", test_against_agrees_with_reference);
    g_test_add_func("/check/against-at-a-zero", test_against_at_a_zero);
    g_test_add_func("/check/against-at-one", test_against_at_one);
    g_test_add_func("/check/names", test_names);
    return g_test_run();
}
