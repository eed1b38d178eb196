/* The captions of the lesson on finding a fault. */
#include "core/model/hunt/hunt.h"
#include "tests/lessons/captions.h"

/* More than a map has. Its points are at their centres. */
enum { COLUMNS = 400 };

static double error_at(const Scene *scene, double x)
{
    return fmax(error_of(scene, QUANTITY_P, x), error_of(scene, QUANTITY_R, x));
}

static void test_even_points_pass(void)
{
    Scene s = saying("the error stays below 10⁻¹³");
    g_assert_cmpfloat(worst(&s, s.x), <, 1e-13);

    s = saying("evenly spaced from x = 1.001 to 100, and all of them pass");
    for (int tau = 0; tau <= s.tau_range.to; tau += 8) {
        s.tau = tau;
        for (int i = 0; i < COLUMNS; i++)
            g_assert_cmpfloat(error_at(&s, abscissa_at(s.abscissa, s.x, (i + 0.5) / COLUMNS)), <,
                              s.tolerance);
    }
}

static void test_edges(void)
{
    Scene s = saying("every value below x = 1.03 is wrong");
    for (int tau = 0; tau <= s.tau_range.to; tau += 8) {
        s.tau = tau;
        for (int i = 0; i < POINTS; i += 20)
            g_assert_false(error_at(&s, point((Range){s.x.from, 1.03}, i)) < 1);
    }

    s = saying("At x = 1.06 the error leaps by more than ten decades");
    g_assert_cmpfloat(error_at(&s, 1.058), >, 1e10 * worst(&s, (Range){1.063, s.x.to}));

    s = saying("climbs steadily, and sooner for a larger τ");
    double before = 0;
    for (int i = 1; i <= 4; i++) {
        const double error = worst(&s, (Range){s.x.from, 1 + 0.1 * i});
        g_assert_cmpfloat(error, >, 10 * before);
        before = error;
    }
    s.tau /= 2;
    g_assert_cmpfloat(worst(&s, (Range){s.x.from, 1.4}), <, before / 1000);
}

static void test_hunt(void)
{
    const Scene s = saying("it finds the fault that this map misses");
    const HuntPlan plan = {{s.x, s.m_range, s.tau_range},
                           .tolerance = s.tolerance,
                           .seed = 1,
                           .seconds = 600,
                           .points = 500};
    g_autoptr(Hunt) hunt = hunt_run(scene_source(&s), &plan, NULL, NULL);

    g_assert_false(hunt_is_clean(hunt));
    g_assert_cmpfloat(hunt->spots[0].point.x, <, 1.062);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/finding-a-fault/even-points-pass", test_even_points_pass);
    g_test_add_func("/finding-a-fault/edges", test_edges);
    g_test_add_func("/finding-a-fault/hunt", test_hunt);
    return g_test_run();
}
