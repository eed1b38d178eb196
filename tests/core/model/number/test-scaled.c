#include "core/model/number/scaled.h"
#include "tests/random-scene.h"

/* Subnormal ones too. */
static double any_double(GRand *rand)
{
    return (pick(rand, 2) ? 1 : -1) *
           ldexp(g_rand_double_range(rand, 0.5, 1), pick(rand, 2098) - 1073);
}

static void test_as_doubles(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(7);

    for (int i = 0; i < 100000; i++) {
        const double a = any_double(rand),
                     b = pick(rand, 2) ? any_double(rand) : a * g_rand_double_range(rand, -1, 1);
        const ConicalScaled sa = scaled_from_double(a), sb = scaled_from_double(b);
        int exponent;
        g_assert_true(sa.mantissa == frexp(a, &exponent) && sa.exponent == exponent);
        g_assert_cmpfloat(scaled_to_double(sa), ==, a);
        g_assert_true(scaled_is_below(sa, sb) == (a < b));
        g_assert_cmpfloat(scaled_to_double(scaled_add(sa, sb)), ==, a + b);
        if (isnormal(a * b))
            g_assert_cmpfloat(scaled_to_double(scaled_mul(sa, sb)), ==, a * b);
        if (isnormal(a / b))
            g_assert_cmpfloat(scaled_ratio(sa, sb), ==, a / b);
        if (isnormal(hypot(a, b)))
            g_assert_cmpfloat_with_epsilon(scaled_to_double(scaled_hypot(sa, sb)) / hypot(a, b), 1,
                                           2 * DBL_EPSILON);
    }
}

static void test_beyond_doubles(void)
{
    const ConicalScaled huge = scaled_exp10(2550), tiny = scaled_exp10(-2550);

    g_assert_false(scaled_fits_double(huge) || scaled_fits_double(tiny));
    g_assert_true(isinf(scaled_to_double(huge)) && scaled_to_double(tiny) == 0);
    g_assert_cmpfloat_with_epsilon(scaled_to_double(scaled_mul(huge, tiny)), 1, 1e-12);
    g_assert_cmpfloat_with_epsilon(scaled_log10(scaled_sqrt(huge)), 1275, 1e-10);
    g_assert_true(scaled_is_below(scaled_from_double(0), tiny) && scaled_is_below(tiny, huge));
    g_assert_true(isinf(scaled_exp10(1e14).mantissa) && scaled_exp10(-1e14).mantissa == 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/scaled/as-doubles", test_as_doubles);
    g_test_add_func("/scaled/beyond-doubles", test_beyond_doubles);
    return g_test_run();
}
