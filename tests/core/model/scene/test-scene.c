#include "core/model/error.h"
#include "core/model/scene/history.h"
#include "core/model/scene/scene-keys.h"
#include "tests/random-scene.h"
#include "tests/scratch.h"

static void test_keys_round_trip(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);

    for (int i = 0; i < 500; i++) {
        const Scene scene = random_scene(rand);
        Scene copy = scene_default();
        for (size_t k = 0; scene_key(k); k++) {
            g_autofree char *text = scene_get(&scene, scene_key(k));
            g_autoptr(GError) error = NULL;
            scene_set(&copy, scene_key(k), text, &error);
            g_assert_no_error(error);
        }
        g_assert_true(scene_equal(&scene, &copy));
        g_assert_cmpfloat(copy.tau, ==, scene.tau);
        g_assert_cmpmem(&copy.x, sizeof copy.x, &scene.x, sizeof scene.x);
        g_assert_cmpint(copy.n_pins, ==, scene.n_pins);
    }
}

static void test_refusals(void)
{
    static const char *const CASES[][3] = {
        {"x", "10:2", "must be below"},
        {"x", "2:2", "must be below"},
        {"x", "-3:2", "-3 is below"},
        {"tau", "1001", "1001 is above"},
        {"tau", "eight", "eight"},
        {"m", "2.5", "2.5"},
        {"fixed-x", "-1", "not above -1"},
        {"m-range", "0:2.5", "whole"},
        {"axis", "y", "x, angle, log, tau"},
        {"y-values", "linear", "A:B"},
        {"y-values", "log 3:1", "must be below"},
        {"pins", "1", "m and τ"},
        {"pins", "0 0;0 1;0 2;0 3;0 4;0 5;0 6;0 7;0 8", "8 pins"},
        {"colour", "red", "no such setting"},
    };
    const Scene untouched = scene_default();

    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        Scene scene = untouched;
        g_autoptr(GError) error = NULL;
        g_assert_false(scene_set(&scene, CASES[i][0], CASES[i][1], &error));
        g_assert_error(error, INPUT_ERROR, 0);
        assert_contains(error->message, CASES[i][2]);
        g_assert_true(scene_equal(&scene, &untouched));
    }
}

static void test_bring_into_view(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(2);

    for (int i = 0; i < 2000; i++) {
        Scene scene = random_scene(rand);
        const double value = scene.abscissa == ABSCISSA_TAU ? decades(rand, -3, 3) : random_x(rand);
        scene_bring_into_view(&scene, value);
        g_assert_cmpfloat(scene_range(&scene).from, <=, value);
        g_assert_cmpfloat(scene_range(&scene).to, >=, value);
        g_assert_cmpfloat(scene_range(&scene).from, <, scene_range(&scene).to);
    }
}

static bool record_tau(History *history, double tau, guint gesture)
{
    Scene scene = *history_scene(history);
    scene.tau = tau;
    return history_record(history, &scene, gesture);
}

static void test_history(void)
{
    const Scene first = scene_default();
    g_autoptr(History) history = history_new(&first);

    g_assert_false(history_move(history, -1));
    g_assert_false(record_tau(history, first.tau, 0));
    for (int tau = 10; tau <= 20; tau++)
        record_tau(history, tau, 1);
    record_tau(history, 30, 0);
    record_tau(history, 40, 0);

    const double way_back[] = {30, 20, first.tau};
    for (size_t i = 0; i < G_N_ELEMENTS(way_back); i++) {
        g_assert_true(history_move(history, -1));
        g_assert_cmpfloat(history_scene(history)->tau, ==, way_back[i]);
    }
    g_assert_false(history_can_move(history, -1));

    /* After a move, even the same gesture is a new step, and it ends the way forward. */
    g_assert_true(history_move(history, +1));
    record_tau(history, 21, 1);
    g_assert_false(history_can_move(history, +1));
    history_move(history, -1);
    g_assert_cmpfloat(history_scene(history)->tau, ==, 20);
}

static void test_home(void)
{
    const Scene first = scene_default();
    g_autoptr(History) history = history_new(&first);

    record_tau(history, 1, 7);
    history_mark_home(history);
    record_tau(history, 2, 7);
    g_assert_cmpfloat(history_home(history)->tau, ==, 1);
    history_move(history, -1);
    history_move(history, -1);
    g_assert_cmpfloat(history_home(history)->tau, ==, first.tau);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/scene/keys-round-trip", test_keys_round_trip);
    g_test_add_func("/scene/refusals", test_refusals);
    g_test_add_func("/scene/bring-into-view", test_bring_into_view);
    g_test_add_func("/scene/history", test_history);
    g_test_add_func("/scene/home", test_home);
    return g_test_run();
}
