#include "core/model/error.h"
#include "core/model/scene/history.h"
#include "core/model/scene/scene-keys.h"
#include "core/model/scene/view.h"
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

static char *source_of(const char *name)
{
    return content_of(g_test_get_filename(G_TEST_DIST, "../core/model/scene", name, NULL));
}

/* Scenes are compared and saved by their keys, so a member without one would skip its redraw. */
static void test_every_member_has_a_key(void)
{
    g_autofree char *header = source_of("scene.h"), *keys = source_of("scene-keys.c");
    g_autoptr(GRegex) member =
        g_regex_new("/\\*.*?\\*/(*SKIP)(*FAIL)|(\\w+)(\\[\\w+\\])?[,;]", G_REGEX_DOTALL, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    int n = 0;

    *strstr(header, "} Scene;") = '\0';
    g_regex_match(member, g_strrstr(header, "typedef struct {"), 0, &match);
    for (; g_match_info_matches(match); g_match_info_next(match, NULL), n++) {
        g_autofree char *name = g_match_info_fetch(match, 1);
        g_autofree char *use = g_strdup_printf("(AT\\(|scene->)%s\\b", name);
        if (!g_regex_match_simple(use, keys, 0, 0))
            g_error("Scene.%s has no key in scene-keys.c", name);
    }
    g_assert_cmpint(n, >, 30);
}

static void test_real_orders(void)
{
    Scene scene = scene_default();

    g_assert_true(scene_set(&scene, "m", "3", NULL));
    g_assert_true(!scene.real_orders && scene_format(&scene) == 1);
    g_assert_true(scene_set(&scene, "m", "-1/4", NULL));
    g_assert_true(scene.m == -0.25 && scene.real_orders && scene_format(&scene) == 2);
    g_assert_true(scene_set(&scene, "real-orders", "false", NULL));
    g_assert_true(scene.m == 0 && !signbit(scene.m) && scene_format(&scene) == 1);
    g_assert_true(scene_set(&scene, "pins", "0.5 2", NULL));
    g_assert_cmpint(scene_format(&scene), ==, 2);
}

static Scene after(Scene before, const char *key, const char *text)
{
    Scene scene = before;

    g_assert_true(scene_set(&scene, key, text, NULL));
    scene_follow_change(&scene, &before);
    return scene;
}

static void test_what_follows_a_change(void)
{
    Scene scene = after(after(scene_default(), "x", "-0.5:3"), "y-values", "linear 0:1");

    g_assert_true(after(scene, "tau", "3").locked[PANEL_VALUES]);
    g_assert_false(after(scene, "scale", "log").locked[PANEL_VALUES]);

    scene = after(scene, "axis", "degrees");
    g_assert_true(scene.degrees.from == 0 && scene.degrees.to == 120);
    scene = after(after(scene, "degrees", "pi/3:90"), "axis", "x");
    g_assert_cmpfloat_with_epsilon(scene.x.from, 0, 1e-15);
    g_assert_cmpfloat(scene.x.to, ==, 0.5);
    /* No ξ belongs to that stretch, so the axis keeps its own range. */
    g_assert_cmpfloat(after(scene, "axis", "xi").xi.to, ==, scene_default().xi.to);
}

static void test_refusals(void)
{
    static const char *const CASES[][3] = {
        {"x", "10:2", "must be below"},
        {"x", "2:2", "must be below"},
        {"x", "-3:2", "-3 is below"},
        {"tau", "1001", "1001 is above"},
        {"tau", "eight", "eight"},
        {"m", "1000.5", "1000.5 is above"},
        {"x", "0:170°", "Only θ"},
        {"theta", "0:170", "170 is above"},
        {"degrees", "0:2pi", "360 is above"},
        {"fixed-x", "-1", "not above -1"},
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
        const double value = abscissa_is_x(scene.abscissa)
                                 ? random_x(rand)
                                 : decades(rand, -6, 0) * abscissa_limits(scene.abscissa).to;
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
    g_test_add_func("/scene/every-member-has-a-key", test_every_member_has_a_key);
    g_test_add_func("/scene/real-orders", test_real_orders);
    g_test_add_func("/scene/what-follows-a-change", test_what_follows_a_change);
    g_test_add_func("/scene/refusals", test_refusals);
    g_test_add_func("/scene/bring-into-view", test_bring_into_view);
    g_test_add_func("/scene/history", test_history);
    g_test_add_func("/scene/home", test_home);
    return g_test_run();
}
