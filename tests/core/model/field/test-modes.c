#include "core/model/field/modes.h"
#include "core/model/number/scaled.h"

#include <math.h>

static void assert_close(double value, double expected)
{
    g_assert_cmpfloat_with_epsilon(value / expected, 1, 1e-13);
}

/* The roots of P(b) and of P(a) R(b) − R(a) P(b), found with mpmath. */
static void test_known(void)
{
    static const struct {
        int m;
        Range x;
        double tau[3];
    } cases[] = {
        {0, {1, 2}, {1.8471708094843234, 4.2005329432451081, 6.5767201131795874}},
        {2, {1.5, 4}, {3.0049659285333887, 5.7941259954600252, 8.6200866992377383}},
        {-2, {1.5, 4}, {3.0049659285333887, 5.7941259954600252, 8.6200866992377383}},
        {1000, {1, 100}, {14.051558463279037, 17.146419052411347, 19.71843682320072}},
        {100, {3, 3.5}, {37.780003322882902, 50.610091759855039, 66.62916242523063}},
        {1000, {500, 1e6}, {0.44653337952930923, 0.87771945342852196, 1.2958916216415568}},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        double tau[3];
        g_assert_cmpuint(modes_find(cases[i].m, cases[i].x, 1, 3, tau), ==, 3);
        for (int n = 0; n < 3; n++)
            assert_close(tau[n], cases[i].tau[n]);
    }
}

/* The sign of the solution that vanishes at a, or is regular there if a is 1. */
static bool is_negative(int m, double tau, double a, double x)
{
    ConicalScaled p_a, r_a, p, r;

    conical_pr_scaled(x, m, tau, &p, NULL, &r, NULL);
    if (a == 1)
        return p.mantissa < 0;
    conical_pr_scaled(a, m, tau, &p_a, NULL, &r_a, NULL);
    return scaled_sub(scaled_mul(p, r_a), scaled_mul(r, p_a)).mantissa < 0;
}

/* Zeros are about π/τ apart in arccosh x at the least, so these steps pass over none. */
static int count_zeros_inside(int m, double tau, Range x)
{
    const double from = acosh(x.from), width = acosh(x.to) - from;
    const int steps = 16 + (int)(2 * width * tau);
    int zeros = 0;
    bool negative = false;

    for (int i = 1; i < steps; i++) {
        const bool here = is_negative(m, tau, x.from, cosh(from + width * i / steps));
        zeros += here != negative;
        negative = here;
    }
    return zeros;
}

/* By Sturm's theorem the nth mode has n − 1 zeros inside: a skipped one would show. */
static void assert_modes(int m, Range x)
{
    double tau[12];
    const size_t count = modes_find(m, x, 1, G_N_ELEMENTS(tau), tau);

    g_test_message("m = %d, x = %.17g:%.17g: %zu modes", m, x.from, x.to, count);
    for (size_t i = 0; i < count; i++) {
        g_assert_cmpint(is_negative(m, tau[i] * (1 - 1e-13), x.from, x.to), ==, i % 2);
        g_assert_cmpint(is_negative(m, tau[i] * (1 + 1e-13), x.from, x.to), !=, i % 2);
    }
    if (count > 0)
        g_assert_cmpint(count_zeros_inside(m, tau[count - 1], x), ==, (int)count - 1);
    if (count < G_N_ELEMENTS(tau))
        g_assert_cmpint(is_negative(m, CONICAL_MAX_TAU, x.from, x.to), ==, count % 2);
}

static void test_extremes(void)
{
    static const int orders[] = {0, 1, 40, 1000};
    static const Range shapes[] = {
        {1, 1.0001}, {1, 2},       {1, 1e6},   {1, 1e300}, {1 + 1e-15, 2},
        {2, 2.02},   {1.001, 1e6}, {9e5, 1e6}, {2, 2.001},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(orders); i++)
        for (size_t k = 0; k < G_N_ELEMENTS(shapes); k++)
            assert_modes(orders[i], shapes[k]);
}

static void test_random(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(7);

    for (int i = 0; i < 60; i++) {
        const int m = (int)pow(10, g_rand_double_range(rand, -0.5, 3));
        const double a = i % 3 ? 1 + pow(10, g_rand_double_range(rand, -6, 3)) : 1;
        assert_modes(m, (Range){a, a * (1 + pow(10, g_rand_double_range(rand, -3, 3)))});
    }
}

static void test_all_up_to_the_limit(void)
{
    const Range x = {1.5, 4};
    double tau[400];
    const size_t count = modes_find(30, x, 1, G_N_ELEMENTS(tau), tau);

    g_assert_cmpuint(count, >, 0);
    g_assert_cmpuint(count, <, G_N_ELEMENTS(tau));
    g_assert_cmpint(count_zeros_inside(30, tau[count - 1], x), ==, (int)count - 1);
    g_assert_cmpint(is_negative(30, CONICAL_MAX_TAU, x.from, x.to), ==, count % 2);
}

static void test_stepping(void)
{
    for (Shape shape = SHAPE_CONE; shape <= SHAPE_RING; shape++) {
        Scene scene = scene_default();
        double seen[6];

        scene.shape = shape;
        scene.tau = 0;
        g_assert_cmpint(modes_number(&scene), ==, 0);
        g_assert_true(isnan(modes_next(&scene, -1)));
        for (int n = 1; n < 6; n++) {
            scene.tau = seen[n] = modes_next(&scene, +1);
            g_assert_cmpint(modes_number(&scene), ==, n);
        }
        for (int n = 4; n >= 1; n--) {
            scene.tau = modes_next(&scene, -1);
            g_assert_cmpfloat(scene.tau, ==, seen[n]);
        }
        g_assert_true(isnan(modes_next(&scene, -1)));

        scene.tau = (seen[2] + seen[3]) / 2;
        g_assert_cmpint(modes_number(&scene), ==, 0);
        g_assert_cmpfloat(modes_next(&scene, -1), ==, seen[2]);
        g_assert_cmpfloat(modes_next(&scene, +1), ==, seen[3]);

        scene.tau = -seen[1];
        g_assert_cmpfloat(modes_next(&scene, -1), ==, -seen[2]);
        g_assert_cmpfloat(modes_next(&scene, +1), ==, seen[1]);

        scene.tau = CONICAL_MAX_TAU;
        g_assert_true(isnan(modes_next(&scene, +1)));
    }
}

static void test_cone(void)
{
    Scene scene = scene_default();

    scene.shape = SHAPE_CONE;
    scene.cone_radius = exp(1);
    scene.tau = 7;
    assert_close(modes_next(&scene, -1), 2 * G_PI);
    assert_close(modes_next(&scene, +1), 3 * G_PI);
}

/* At order ½ the solutions are sin τξ and cos τξ over √sinh ξ, so the modes are evenly spaced. */
static void test_half_order(void)
{
    double tau[150];

    for (int ring = 0; ring < 2; ring++) {
        const Range x = {ring ? 1.5 : 1, 4};
        g_assert_cmpuint(modes_find(ring ? -0.5 : 0.5, x, 1, G_N_ELEMENTS(tau), tau), ==,
                         G_N_ELEMENTS(tau));
        for (size_t i = 0; i < G_N_ELEMENTS(tau); i++)
            g_assert_cmpfloat_with_epsilon(
                tau[i] * (acosh(x.to) - acosh(x.from)) / G_PI / (i + 1.0), 1, 1e-14);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/modes/known", test_known);
    g_test_add_func("/modes/extremes", test_extremes);
    g_test_add_func("/modes/random", test_random);
    g_test_add_func("/modes/all-up-to-the-limit", test_all_up_to_the_limit);
    g_test_add_func("/modes/stepping", test_stepping);
    g_test_add_func("/modes/cone", test_cone);
    g_test_add_func("/modes/half-order", test_half_order);
    return g_test_run();
}
