#include "core/model/error.h"
#include "core/model/scene/lesson-edit.h"
#include "core/model/scene/lesson.h"
#include "core/model/scene/preferences.h"
#include "core/model/scene/scene-keys.h"
#include "tests/random-scene.h"
#include "tests/scratch.h"

#include <glib/gstdio.h>

#define HEAD "[Conical Explorer]\nversion=1\n"

#define ADDED_SINCE_FORMAT_1                                                                      \
    .theta = {0, 3}, .degrees = {0, 170}, .xi = {0, 3}, .show_title = true, .show_shading = true, \
    .show_methods = true, .field_across = {0, 1}, .field_up = {0, 1}

static void test_format_1(void)
{
    g_autoptr(Lesson) lesson =
        lesson_load(g_test_get_filename(G_TEST_DIST, "data/scenes/format-1.conical", NULL), NULL);
    const Scene first = {
        .page = PAGE_FIELD,
        .m = -7,
        .tau = 0.1,
        .x = {-0.5, 1e300},
        .abscissa = ABSCISSA_ANGLE,
        .fixed_x = 1.00000001,
        .tau_range = {-2, 3.5},
        .scale = SCALE_NORMALISED,
        .envelope = true,
        .locked = {true, true, true},
        .ordinate = {{false, 400, {-1.5, 2}}, {true, 0, {-3, 520}}, {true, 0, {-17, -9}}},
        .n_pins = 2,
        .pins = {{.m = 1, .tau = 2, .x = 3}, {.m = 0, .tau = 0.5, .x = -0.25}},
        .method = {CONICAL_KUMMER, 12, true},
        .check = CHECK_ERROR,
        .tolerance = 1e-9,
        .map_over = MAP_OVER_M,
        .m_range = {-3, 9},
        .shape = SHAPE_RING,
        .cone_angle = 120,
        .cone_radius = 2.5,
        .ring = {1.25, 9},
        .disc = 17,
        ADDED_SINCE_FORMAT_1,
    };
    /* What format 1 means by a key that is left out. */
    const Scene second = {
        .m = 2,
        .tau = 8,
        .x = {1.01, 10},
        .fixed_x = 2,
        .tau_range = {0, 30},
        .show_quantity = {true, true, true, true},
        .show_panel = {true, true, true},
        .method = {.terms = 7},
        .tolerance = 1e-12,
        .m_range = {0, 40},
        .shape = SHAPE_DISC,
        .cone_angle = 40,
        .cone_radius = 4,
        .ring = {1.5, 4},
        .disc = 4,
        ADDED_SINCE_FORMAT_1,
    };

    g_assert_cmpstr(lesson->title, ==, "<b>Rings</b> & cones");
    g_assert_cmpuint(lesson->steps->len, ==, 2);
    g_assert_cmpstr(lesson_step(lesson, 0)->caption, ==,
                    "First line\nsecond line: τ < 3 &amp; so on");
    g_assert_true(scene_equal(&lesson_step(lesson, 0)->scene, &first));
    g_assert_null(lesson_step(lesson, 1)->caption);
    g_assert_true(scene_equal(&lesson_step(lesson, 1)->scene, &second));
}

static void test_round_trip(void)
{
    static const char CAPTION[] = "  [Scene 9]\nm=1 \\ \"quoted\" <i>; # τ";
    g_autoptr(GRand) rand = g_rand_new_with_seed(3);
    g_autofree char *path = scratch_path("steps.conical");
    Scene scenes[30];

    scenes[0] = random_scene(rand);
    g_assert_true(lesson_save(&scenes[0], CAPTION, path, NULL));
    for (int i = 1; i < (int)G_N_ELEMENTS(scenes); i++) {
        scenes[i] = random_scene(rand);
        g_autoptr(Lesson) before = lesson_load(path, NULL);
        g_autoptr(Lesson) longer = lesson_insert(before, i, &scenes[i - 1], NULL);
        g_autoptr(Lesson) captioned = lesson_set_text(longer, i, CAPTION, NULL);
        g_autoptr(Lesson) after = lesson_set_scene(captioned, i, &scenes[i], NULL);
        g_assert_true(lesson_write(after, path, NULL));
    }
    g_autoptr(Lesson) lesson = lesson_load(path, NULL);
    g_assert_cmpuint(lesson->steps->len, ==, G_N_ELEMENTS(scenes));
    for (guint i = 0; i < G_N_ELEMENTS(scenes); i++) {
        g_assert_true(scene_equal(&lesson_step(lesson, i)->scene, &scenes[i]));
        g_assert_cmpstr(lesson_step(lesson, i)->caption, ==, CAPTION);
    }
}

static void test_format_2(void)
{
    g_autoptr(Lesson) lesson =
        lesson_load(g_test_get_filename(G_TEST_DIST, "data/scenes/format-2.conical", NULL), NULL);
    Scene first = scene_default();

    first.page = PAGE_ERRORS;
    first.real_orders = true;
    first.m = -2.5;
    first.convention = CONICAL_DLMF;
    first.abscissa = ABSCISSA_DEGREES;
    first.theta = (Range){0.25, 1.5};
    first.degrees = (Range){10, 90};
    first.xi = (Range){0.5, 7};
    first.show_panel[PANEL_WRONSKIAN] = first.locked[PANEL_WRONSKIAN] = true;
    first.ordinate[PANEL_WRONSKIAN] = (Ordinate){true, 0, {-2, 9}};
    first.show_title = first.show_shading = first.show_methods = false;
    first.n_pins = 1;
    first.pins[0] = (Point){.m = 0.5, .tau = 1, .x = 2};
    first.m_range = (Range){0.5, 9.5};
    first.errors_by = ERRORS_BY_TAU;
    first.field_across = (Range){0.25, 0.5};
    first.field_up = (Range){0.125, 0.75};

    g_assert_cmpuint(lesson->steps->len, ==, 3);
    g_assert_true(scene_equal(&lesson_step(lesson, 0)->scene, &first));
    g_assert_cmpint(lesson_step(lesson, 1)->scene.abscissa, ==, ABSCISSA_THETA);
    g_assert_cmpint(lesson_step(lesson, 2)->scene.abscissa, ==, ABSCISSA_XI);
}

static void test_as_editors_save_it(void)
{
    static const char TEXT[] =
        "\xef\xbb\xbf[Conical Explorer]\r\nversion=1\r\n\r\n[Scene]\r\ntau = 1,5 \r\n";
    gsize length;
    g_autofree char *utf16 = g_convert(TEXT, -1, "UTF-16LE", "UTF-8", NULL, &length, NULL);
    g_autoptr(Lesson) narrow = lesson_parse(TEXT, strlen(TEXT), NULL);
    g_autoptr(Lesson) wide = lesson_parse(utf16, length, NULL);

    g_assert_cmpfloat(lesson_step(narrow, 0)->scene.tau, ==, 1.5);
    g_assert_cmpfloat(lesson_step(wide, 0)->scene.tau, ==, 1.5);
}

static void test_damage(void)
{
    static const char *const CASES[][2] = {
        {"", "Not a scene file"},
        {"x,m,tau\n1,2,3\n", "Not a scene file"},
        {"[Conical Explorer]\nversion=3\n[Scene]\nnew=1\n", "newer"},
        {HEAD, "no [Scene]"},
        {HEAD "m=3\n[Scene]\n", "belongs in a [Scene]"},
        {HEAD "[Scene]\ntua=3\n", "[Scene] tua: There is no such setting"},
        {HEAD "[Scene 1]\n[Scene 2]\nx=5:1\n", "[Scene 2] x: "},
        {HEAD "[Scene 1]\nm=1\n[Scene 1]\nm=2\n", "[Scene 1] stands twice"},
        {HEAD "[Scene 1]\nm=1\nm=2\n", "m stands twice"},
        {HEAD "[Step]\n", "[Step] is not a scene"},
        {HEAD "[Scene]\ncaption=\\tau \\xi\n", "backslash"},
        {HEAD "[Scene]\ncaption=caf\xe9\n", "Line 4"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(lesson_parse(CASES[i][0], strlen(CASES[i][0]), &error));
        g_assert_error(error, INPUT_ERROR, 0);
        assert_contains(error->message, CASES[i][1]);
    }
}

/* The two files are as the first release wrote them. */
static void check_released_settings(void)
{
    static const char *const NAMES[] = {"settings.ini", "last.conical"};
    g_autoptr(GError) error = NULL;

    for (size_t i = 0; i < G_N_ELEMENTS(NAMES); i++) {
        g_autofree char *path = preferences_path(NAMES[i]);
        g_autofree char *content =
            content_of(g_test_get_filename(G_TEST_DIST, "data/scenes/released", NAMES[i], NULL));
        g_assert_true(g_file_set_contents(path, content, -1, NULL));
    }

    const Preferences preferences = preferences_load();
    const Scene scene = preferences_load_scene(&error);
    g_auto(Bookmark) bookmark = preferences_load_bookmark(&error);
    g_assert_no_error(error);
    g_assert_null(bookmark.file);
    g_assert_true(preferences.appearance == APPEARANCE_DARK && !preferences.maximized);
    g_assert_true(preferences.width == 1100 && preferences.height == 700);
    g_assert_true(scene.m == 7 && scene.tau == 2.5 && scene.x.from == -0.5 && scene.x.to == 4);
}

static void check_recent(void)
{
    static const char *const OPENED[] = {"/a", "/b", "/c", "/d", "/e;\xff", "/f", "/g", "/c"};
    static const char *const LISTED[] = {"/c", "/g", "/f", "/e;\xff", "/d", "/b", NULL};

    for (size_t i = 0; i < G_N_ELEMENTS(OPENED); i++)
        preferences_add_recent(OPENED[i]);
    g_auto(GStrv) recent = preferences_load_recent();
    g_assert_cmpstrv(recent, LISTED);
}

/* GLib reads the place of the configuration folder once, so this is one test. */
static void test_preferences(void)
{
    g_autofree char *home = scratch_path("home");
    g_autofree char *aside = scratch_path("home/conical-explorer/unread.conical");
    const Scene opening = scene_default();
    const Preferences chosen = {APPEARANCE_DARK, 1024, 640, true};
    Scene scene = opening;
    g_autoptr(GError) error = NULL;

    g_setenv("XDG_CONFIG_HOME", home, TRUE);
    scene.tau = 3.25;

    /* A file where the folder should be. */
    g_free(scratch_file("home", ""));
    g_assert_false(preferences_save(&chosen, &scene, NULL));
    g_assert_cmpint(preferences_load().appearance, ==, APPEARANCE_SYSTEM);
    g_assert_cmpfloat(preferences_load_scene(NULL).tau, ==, opening.tau);
    g_remove(home);

    g_assert_true(preferences_save(&chosen, &scene, NULL));
    g_assert_cmpfloat(preferences_load_scene(NULL).tau, ==, 3.25);
    g_assert_cmpint(preferences_load().appearance, ==, APPEARANCE_DARK);
    g_assert_cmpint(preferences_load().height, ==, 640);

    check_released_settings();
    check_recent();

    g_free(scratch_file("home/conical-explorer/settings.ini", "[Window]\nwidth=-5\n\xff"));
    g_free(scratch_file("home/conical-explorer/last.conical", "[Conical Explorer]\nversion=9\n"));
    g_assert_cmpint(preferences_load().width, >, 0);
    g_assert_cmpfloat(preferences_load_scene(&error).tau, ==, opening.tau);
    assert_contains(error->message, "newer");
    assert_content(aside, "[Conical Explorer]\nversion=9\n");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/lesson/preferences", test_preferences);
    g_test_add_func("/lesson/format-1", test_format_1);
    g_test_add_func("/lesson/round-trip", test_round_trip);
    g_test_add_func("/lesson/format-2", test_format_2);
    g_test_add_func("/lesson/as-editors-save-it", test_as_editors_save_it);
    g_test_add_func("/lesson/damage", test_damage);
    return g_test_run();
}
