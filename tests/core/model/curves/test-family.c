#include "core/model/curves/family.h"
#include "core/model/error.h"
#include "core/model/scene/scene-keys.h"
#include "tests/scratch.h"

static void assert_pins(const Scene *scene, const char *expected)
{
    g_autofree char *pins = scene_get(scene, "pins");
    g_assert_cmpstr(pins, ==, expected);
}

static void test_typed(void)
{
    Scene scene = scene_default();

    g_assert_true(family_parse(&scene, "τ = 0, ½,1; 2  4", NULL));
    assert_pins(&scene, "2 0 2; 2 0.5 2; 2 1 2; 2 2 2");
    g_assert_cmpfloat(scene.tau, ==, 4);
    g_assert_cmpint(family_differences(&scene), ==, PARAMETER_OTHER);

    g_assert_true(family_parse(&scene, "m=1/2:5/2", NULL));
    assert_pins(&scene, "0.5 4 2; 1.5 4 2");
    g_assert_true(scene.m == 2.5 && scene.real_orders);
    g_assert_cmpint(family_differences(&scene), ==, PARAMETER_M);

    scene.abscissa = ABSCISSA_TAU;
    g_assert_true(family_parse(&scene, "1.5 3", NULL));
    assert_pins(&scene, "2.5 4 1.5");
    g_assert_cmpfloat(scene.fixed_x, ==, 3);
}

static void test_refusals(void)
{
    static const char *const CASES[][2] = {
        {"1, two", "two"},
        {"x = 1, 2", "“x” is not"},
        {"0:9", "9 curves"},
        {"0:1e300", "9 curves"},
        {"3:1", "must be below"},
        {"tau =", "some values"},
        {"1, 2000", "2000 is above"},
    };
    Scene before = scene_default();

    g_assert_true(family_parse(&before, "0:8", NULL));
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        Scene scene = before;
        g_autoptr(GError) error = NULL;
        g_assert_false(family_parse(&scene, CASES[i][0], &error));
        g_assert_error(error, INPUT_ERROR, 0);
        assert_contains(error->message, CASES[i][1]);
        g_assert_true(scene_equal(&scene, &before));
    }
}

static void test_making_live_loses_no_curve(void)
{
    Scene scene = scene_default();
    int members[1 + MAX_PINS];

    g_assert_true(family_parse(&scene, "3 1 2", NULL));
    family_make_live(&scene, 0);
    g_assert_cmpfloat(scene.tau, ==, 3);
    g_assert_cmpint(family_sort(&scene, members), ==, 3);
    for (int i = 0; i < 3; i++)
        g_assert_cmpfloat(family_member(&scene, members[i]).tau, ==, i + 1);

    /* Live curves that are pinned are not pinned twice. */
    g_assert_true(family_pin(&scene) && family_pin(&scene));
    g_assert_cmpint(family_sort(&scene, members), ==, 3);
    family_make_live(&scene, 1);
    assert_pins(&scene, "2 2 2; 2 3 2");
    family_remove(&scene, 0);
    assert_pins(&scene, "2 3 2");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/family/typed", test_typed);
    g_test_add_func("/family/refusals", test_refusals);
    g_test_add_func("/family/making-live-loses-no-curve", test_making_live_loses_no_curve);
    return g_test_run();
}
