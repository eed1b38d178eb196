/* Under a real German locale, what people read is German, and what programs read is unchanged.
 * The argument is the path of the command-line program. */
#include "core/model/scene/scene-keys.h"
#include "tests/lessons/lessons.h"
#include "tests/po/shell.h"
#include "ui/plot/field/field-words.h"
#include "ui/plot/typeset.h"

#include <glib/gstdio.h>
#include <locale.h>

#define GERMAN "de_DE.UTF-8"
#define ENGLISH "C.UTF-8"

/* Of this process, and of the programs that it starts. */
static void speak(const char *locale)
{
    g_setenv("LC_ALL", locale, TRUE);
    g_assert_nonnull(setlocale(LC_ALL, ""));
}

static void test_locale(void)
{
    char text[8];

    speak(GERMAN);
    g_snprintf(text, sizeof text, "%.1f", 1.5);
    g_assert_cmpstr(text, ==, "1,5");
}

static void test_messages(void)
{
    speak(GERMAN);
    g_autofree char *help = shell("\"$CONICAL\" --help; \"$CONICAL\" table --help");
    assert_contains(help, "Die Kegelfunktionen P und R");
    assert_contains(help, "Der Bereich von x");

    /* A message quotes numbers as they would be typed. */
    g_autofree char *refusal = shell("! \"$CONICAL\" table --m 0 --tau 1 --x 2.5:1.5 2>&1");
    assert_contains(refusal, "Der Anfang, 2.5, muss kleiner sein als das Ende, 1.5");
}

static void test_lessons(void)
{
    speak(GERMAN);
    g_autoptr(Lesson) lesson = lesson_named("1-tau.conical");
    g_assert_cmpstr(lesson->title, ==, "Was τ bewirkt");
    assert_contains(lesson_step(lesson, 0)->caption, "Kegelfunktion");
}

static void test_typeset(void)
{
    Scene scene = scene_default();
    scene.tau = 2.5;

    speak(GERMAN);
    g_assert_cmpstr(typeset_number(-1.25, 4).text, ==, "−1,25");
    assert_contains(typeset_number(2.5e-20, 4).text, "2,5×10");
    g_autofree char *parameters = field_parameters(&scene);
    assert_contains(parameters, "2,5");
}

static void test_same_output(void)
{
    static const char *const CALLS[] = {
        "table --m 2 --tau 8.5 --x -0.9:1234.5 --points 50",
        "table --m 200 --tau 2,5 --x 1.001:2 --points 5 --check error",
        "table --m 2 --tau 8.5 --x 1.01:10 --points 5 --semicolons",
        "table \"$TOP/data/lessons/8-cone-and-ring.conical\" --step 6 --points 5",
        "eval \"$TOP/data/examples/gsl.csv\"",
        "compare \"$TOP/data/examples/gsl.csv\" --tolerance 1.5e20",
        "modes --m 2 --x 1.5:4 --count 3",
        "map --m 1 --x 1.5:2.5 --map-over m --m-range 0:2 --tau 0.5",
    };

    for (size_t i = 0; i < G_N_ELEMENTS(CALLS); i++) {
        speak(ENGLISH);
        g_autofree char *english = shell("\"$CONICAL\" %s", CALLS[i]);
        speak(GERMAN);
        g_autofree char *german = shell("\"$CONICAL\" %s", CALLS[i]);
        g_assert_cmpuint(strlen(english), >, 50);
        g_assert_cmpstr(german, ==, english);
    }
}

static void test_same_scene_file(void)
{
    g_autofree char *path = scratch_path("scene.conical");
    Scene scene = scene_default();
    scene.tau = 2.5;
    scene.pins[scene.n_pins++] = (Point){1.5, 1, 0.25};
    scene.locked[PANEL_VALUES] = true;
    scene.ordinate[PANEL_VALUES].range = (Range){-0.5, 1234.5};

    speak(ENGLISH);
    g_assert_true(lesson_save(&scene, NULL, path, NULL));
    g_autofree char *english = content_of(path);
    assert_contains(english, "\ntau=2.5\n");

    speak(GERMAN);
    g_assert_true(lesson_save(&scene, NULL, path, NULL));
    assert_content(path, english);
    g_autoptr(Lesson) read = lesson_load(path, NULL);
    g_assert_true(scene_equal(&lesson_step(read, 0)->scene, &scene));
}

/* Few machines have the locale, so it is compiled into the build folder, once. */
static void provide_locale(void)
{
    g_autofree char *folder = g_test_build_filename(G_TEST_BUILT, "po", "locales", NULL);
    g_autofree char *locale = g_build_filename(folder, GERMAN, NULL);
    g_autofree char *last = g_build_filename(locale, "LC_IDENTIFICATION", NULL);
    const char *argv[] = {"localedef", "--inputfile=de_DE", "--charmap=UTF-8", locale, NULL};
    int status = 0;

    g_assert_no_errno(g_mkdir_with_parents(folder, 0777));
    if (!g_file_test(last, G_FILE_TEST_EXISTS))
        g_assert_true(g_spawn_sync(NULL, (char **)argv, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, NULL,
                                   NULL, &status, NULL));
    g_assert_cmpint(status, ==, 0);
    g_setenv("LOCPATH", folder, TRUE);
    g_unsetenv("LANGUAGE");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_assert_cmpint(argc, ==, 2);
    g_autofree char *program = g_canonicalize_filename(argv[1], NULL);
    g_setenv("CONICAL", program, TRUE);
    provide_locale();

    g_test_add_func("/german/locale", test_locale);
    g_test_add_func("/german/messages", test_messages);
    g_test_add_func("/german/lessons", test_lessons);
    g_test_add_func("/german/typeset", test_typeset);
    g_test_add_func("/german/same-output", test_same_output);
    g_test_add_func("/german/same-scene-file", test_same_scene_file);
    return g_test_run();
}
