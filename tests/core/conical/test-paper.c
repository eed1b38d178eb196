/* The paper's methods in plain doubles: right within the range that each file states, in agreement
 * where they overlap, and plainly wrong beyond. */
#include "core/conical/paper/paper.h"
#include "core/model/check/reference/reference.h"
#include "tests/core/conical/places.h"

#include <float.h>

enum { KUMMER_TERMS = 16 };

static ConicalValues by(ConicalExpansion expansion, bool recur, Place at)
{
    return conical_by_method((ConicalMethod){expansion, KUMMER_TERMS, recur}, at.x, at.m, at.tau);
}

static double largest(const double errors[CONICAL_N_FUNCTIONS])
{
    return fmax(fmax(errors[0], errors[1]), fmax(errors[2], errors[3]));
}

static double error_of(ConicalValues values, Place at)
{
    double errors[CONICAL_N_FUNCTIONS];
    reference_check((ReferenceQuery){{at.x, at.m, at.tau}}, &values, errors);
    return largest(errors);
}

static double distance(ConicalValues a, ConicalValues b, Place at)
{
    double errors[CONICAL_N_FUNCTIONS];
    reference_compare((ReferenceQuery){{at.x, at.m, at.tau}}, &(Truth){.nearest = a}, &b, errors);
    return largest(errors);
}

static Place draw_between(GRand *random, Place low, Place high)
{
    const double x = 1 + draw_log(random, low.x - 1, high.x - 1);
    const int m = g_rand_int_range(random, low.m, high.m + 1);
    return (Place){x, m, fmax(low.tau, draw_even(random, low.tau - 1, high.tau))};
}

static void check_range(ConicalExpansion expansion, Place low, Place high, double bound)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(expansion);
    for (int i = 0; i < 1000; i++) {
        const Place at = draw_between(random, low, high);
        assert_within(at, error_of(by(expansion, false, at), at), bound);
    }
}

static void test_series(void)
{
    check_range(CONICAL_SERIES, (Place){1 + 1e-15, -10, 0}, (Place){1.2, 10, 8}, 1e-14);
}

static void test_kummer(void)
{
    check_range(CONICAL_KUMMER, (Place){1 + 1e-15, -1, 20}, (Place){1.2, 1, 100}, 1e-12);
}

static void test_large_x(void)
{
    check_range(CONICAL_LARGE_X, (Place){1.2, -1, 0}, (Place){100, 1, 100}, 2e-13);
}

static void test_gamma(void)
{
    const double euler_gamma = 0.57721566490153286;
    g_assert_cmpfloat_with_epsilon(paper_digamma(1, 0), -euler_gamma, 5e-15);
    g_assert_cmpfloat_with_epsilon(paper_digamma(0.5, 0), -euler_gamma - 2 * M_LN2, 5e-15);
    for (int i = 1; i <= 400; i++) {
        const double tau = i * i / 160.0, modulus = sqrt(tanh(M_PI * tau) / tau);
        g_assert_cmpfloat_with_epsilon(cabs(paper_gamma_ratio(tau)) / modulus, 1, 5e-15);

        /* Legendre's duplication formula. */
        const double doubled = (paper_digamma(0.5, tau) + paper_digamma(1, tau)) / 2 + M_LN2;
        g_assert_cmpfloat_with_epsilon(paper_digamma(1, 2 * tau), doubled, 5e-15);
    }
}

static void test_overlaps(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int i = 0; i < 1000; i++) {
        Place at = draw_between(random, (Place){1.15, 0, 0}, (Place){1.5, 2, 5});
        assert_within(
            at, distance(by(CONICAL_SERIES, false, at), by(CONICAL_LARGE_X, false, at), at), 1e-11);
        at = draw_between(random, (Place){1.0001, 0, 20}, (Place){1.01, 2, 40});
        assert_within(
            at, distance(by(CONICAL_SERIES, false, at), by(CONICAL_KUMMER, false, at), at), 1e-12);
        at = draw_between(random, (Place){1.1, 0, 30}, (Place){2, 10, 100});
        assert_within(
            at, distance(by(CONICAL_KUMMER, true, at), by(CONICAL_LARGE_X, false, at), at), 1e-12);
    }
}

static void test_more_terms(void)
{
    const Place at = {1.03, 5, 30};
    double last = INFINITY;
    for (int terms = 1; terms <= 10; terms += 3) {
        const ConicalMethod method = {CONICAL_KUMMER, terms, false};
        const double error = error_of(conical_by_method(method, at.x, at.m, at.tau), at);
        g_assert_cmpfloat(error, <, last / 10);
        last = error;
    }
}

/* Between 1 and the turning point the recurrence ruins P, and leaves R alone. */
static void test_unstable_recurrence(void)
{
    const Place at = {1.1, 30, 2};
    const ConicalValues values = by(CONICAL_SERIES, true, at);
    double errors[CONICAL_N_FUNCTIONS];
    reference_check((ReferenceQuery){{at.x, at.m, at.tau}}, &values, errors);
    g_assert_cmpfloat(errors[CONICAL_P], >, 1);
    g_assert_cmpfloat(errors[CONICAL_R], <, 1e-13);
    g_assert_cmpfloat(error_of(by(CONICAL_SERIES, false, at), at), <, 1e-13);
}

static void test_out_of_range(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (int i = 0; i < 3000; i++) {
        const Place at = regions[REGION_EDGES].draw(random);
        const ConicalMethod method = {CONICAL_SERIES + i % 3, 1 + i % CONICAL_MAX_TERMS, i % 7 < 3};
        const ConicalValues values = conical_by_method(method, at.x, at.m, at.tau);
        for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
            const double size = fabs(values.f[f].mantissa);
            g_assert_true(at.x > 1 || isnan(size));
            g_assert_true(isnormal(size) ? size >= 0.5 && size < 1 : values.f[f].exponent == 0);
        }
    }
    const ConicalMethod too_long = {CONICAL_KUMMER, CONICAL_MAX_TERMS + 1, false};
    g_assert_true(isnan(conical_by_method(too_long, 2, 1, 30).f[CONICAL_P].mantissa));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/paper/series", test_series);
    g_test_add_func("/paper/kummer", test_kummer);
    g_test_add_func("/paper/large-x", test_large_x);
    g_test_add_func("/paper/gamma", test_gamma);
    g_test_add_func("/paper/overlaps", test_overlaps);
    g_test_add_func("/paper/more-terms", test_more_terms);
    g_test_add_func("/paper/unstable-recurrence", test_unstable_recurrence);
    g_test_add_func("/paper/out-of-range", test_out_of_range);
    return g_test_run();
}
