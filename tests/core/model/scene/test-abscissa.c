#include "tests/random-scene.h"

static void test_coordinates(void)
{
    g_assert_cmpfloat_with_epsilon(abscissa_coordinate(ABSCISSA_ANGLE, 1.25), G_LN2, 1e-15);
    g_assert_cmpfloat_with_epsilon(abscissa_coordinate(ABSCISSA_ANGLE, 0.5), -G_PI / 3, 1e-15);
    g_assert_cmpfloat_with_epsilon(abscissa_at(ABSCISSA_ANGLE, (Range){-1, 1}, 0.5), 0, 1e-15);
    g_assert_cmpfloat_with_epsilon(abscissa_at(ABSCISSA_LOG, (Range){1.01, 101}, 0.75), 11, 1e-13);
    g_assert_cmpfloat_with_epsilon(abscissa_fraction(ABSCISSA_LOG, (Range){1.01, 101}, 2), 0.5,
                                   1e-15);
}

static void test_steps_rise(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(4);

    for (int i = 0; i < 2000; i++) {
        const Scene scene = random_scene(rand);
        const Range range = scene_range(&scene);
        double last = abscissa_at(scene.abscissa, range, 0);
        g_assert_cmpfloat(last, ==, range.from);
        for (int step = 1; step <= 50; step++) {
            const double value = abscissa_at(scene.abscissa, range, step / 50.0);
            g_assert_cmpfloat(value, >=, last);
            last = value;
        }
        g_assert_cmpfloat(last, ==, range.to);
    }
}

static void test_zoom_keeps_the_pointer(void)
{
    for (Abscissa abscissa = 0; abscissa <= ABSCISSA_TAU; abscissa++) {
        const Range range = {1.5, 40};
        const double under = abscissa_at(abscissa, range, 0.3);
        const Range closer =
            abscissa_reframe(abscissa, range, (Range){0.15, 0.65}, abscissa_limits(abscissa));
        g_assert_cmpfloat_with_epsilon(abscissa_fraction(abscissa, closer, under), 0.3, 1e-3);
        g_assert_cmpfloat_with_epsilon(abscissa_fraction(abscissa, range, closer.to), 0.65, 1e-3);
    }
}

/* In until a few doubles are left, and out again to the limits. */
static void test_zoom_to_the_ends(void)
{
    for (Abscissa abscissa = 0; abscissa <= ABSCISSA_TAU; abscissa++) {
        const Range limits = abscissa_limits(abscissa);
        Range range = {1.5, 40};
        for (int i = 0; i < 400; i++)
            range = abscissa_reframe(abscissa, range, (Range){0.1, 0.9}, limits);
        g_assert_cmpfloat(range.to - range.from, >=, 2 * DBL_EPSILON * range.from);
        g_assert_cmpfloat(range.to - range.from, <=, 20 * DBL_EPSILON * range.from);
        for (int i = 0; i < 5000; i++)
            range = abscissa_reframe(abscissa, range, (Range){-0.125, 1.125}, limits);
        g_assert_cmpfloat(range.from, ==, limits.from);
        g_assert_cmpfloat(range.to, >=, fmin(limits.to, 1e300));
        g_assert_cmpfloat(range.to, <=, limits.to);
    }
}

static void test_pan_stops_at_a_limit(void)
{
    const Range range =
        abscissa_reframe(ABSCISSA_X, (Range){2, 6}, (Range){-3, -2}, (Range){1, 100});

    g_assert_cmpfloat(range.from, ==, 1);
    g_assert_cmpfloat(range.to, ==, 5);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/abscissa/coordinates", test_coordinates);
    g_test_add_func("/abscissa/steps-rise", test_steps_rise);
    g_test_add_func("/abscissa/zoom-keeps-the-pointer", test_zoom_keeps_the_pointer);
    g_test_add_func("/abscissa/zoom-to-the-ends", test_zoom_to_the_ends);
    g_test_add_func("/abscissa/pan-stops-at-a-limit", test_pan_stops_at_a_limit);
    return g_test_run();
}
