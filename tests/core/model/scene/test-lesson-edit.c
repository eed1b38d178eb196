/* A change to a lesson touches only the lines that it must. */
#include "core/model/scene/lesson-edit.h"
#include "tests/scratch.h"

#define HEAD "# By hand\n[Conical Explorer]\nversion=1\ntitle=Two\ntitle[fr]=Deux\n\n"
#define FIRST(number) \
    "# Start slowly.\n[Scene " number "]\ncaption=One\ncaption[fr]=Un\ntau = 1/2\n# Or 3.\n\n"
#define SECOND "# Part two\n\n[Scene about m]\ncaption[de]=Zwei\ncaption=Two\nm=3\n"
#define TEXT HEAD FIRST("1") SECOND

static Lesson *parse(const char *text)
{
    return lesson_parse(text, strlen(text), NULL);
}

/* Takes the lesson. */
static void assert_text(Lesson *lesson, const char *text)
{
    g_assert_cmpstr(lesson->text, ==, text);
    lesson_unref(lesson);
}

static void test_steps_keep_their_comments(void)
{
    g_autoptr(Lesson) lesson = parse(TEXT);
    Scene scene = scene_default();

    scene.tau = 4;
    assert_text(lesson_move(lesson, 0, 0, NULL), TEXT);
    assert_text(lesson_remove(lesson, 0, NULL), HEAD SECOND);
    assert_text(lesson_insert(lesson, 0, &scene, NULL),
                HEAD "[Scene 1]\ncaption=\ntau=4\n\n" FIRST("2") SECOND);

    g_autoptr(Lesson) moved = lesson_move(lesson, 0, 1, NULL);
    g_autofree char *ending = g_strconcat(moved->text, "\n", NULL);
    g_assert_cmpstr(ending, ==, HEAD SECOND "\n" FIRST("2"));
}

static void test_oldest_format(void)
{
    g_autoptr(Lesson) lesson = parse(TEXT);
    Scene scene = lesson_step(lesson, 0)->scene;

    scene.m = 0.5;
    scene.real_orders = true;
    g_autoptr(Lesson) newer = lesson_set_scene(lesson, 0, &scene, NULL);
    assert_contains(newer->text, "version=2\n");
    assert_contains(newer->text, "tau = 1/2\nreal-orders=true\nm=0.5\n# Or 3.\n");

    g_autoptr(Lesson) older = lesson_set_scene(newer, 0, &lesson_step(lesson, 0)->scene, NULL);
    assert_contains(older->text, "version=1\n");
    g_assert_null(strstr(older->text, "real-orders"));
    assert_text(lesson_remove(newer, 0, NULL), HEAD SECOND);

    /* The first release would refuse the key, whatever its value. */
    g_autoptr(Lesson) spelled = parse("[Conical Explorer]\nversion=2\n[Scene]\nconvention=paper");
    g_autoptr(Lesson) titled = lesson_set_text(spelled, LESSON_TITLE, "T", NULL);
    assert_contains(titled->text, "version=2\n");
}

static void test_outdated_translations(void)
{
    g_autoptr(Lesson) lesson = parse(TEXT);
    g_autoptr(Lesson) changed = lesson_set_text(lesson, 0, "Three", NULL);
    g_autofree char *languages = lesson_outdated_languages(changed, 0);

    assert_contains(changed->text, "\ncaption=Three\n# Outdated: caption[fr]=Un\n");
    g_assert_cmpstr(languages, ==, "fr");
    g_assert_null(lesson_outdated_languages(changed, LESSON_TITLE));

    g_autoptr(Lesson) back = lesson_set_text(changed, 0, "One", NULL);
    assert_text(lesson_keep_translations(back, 0, NULL), TEXT);
}

static void test_editing_a_translation(void)
{
    g_autoptr(Lesson) lesson = parse(TEXT);
    g_autoptr(Lesson) emptied = lesson_set_text(lesson, 1, "", NULL);
    g_autoptr(Lesson) changed = lesson_set_text(emptied, 1, "Drei", NULL);

    g_assert_cmpstr(lesson_language(lesson, 1), ==, "de");
    g_assert_cmpstr(lesson_step(changed, 1)->caption, ==, "Drei");
    assert_contains(changed->text, "\ncaption[de]=Drei\ncaption=Two\n");
}

static void test_odd_layout(void)
{
    g_autoptr(Lesson) lesson =
        parse(" [Scene]\r\n m = 1\r\n#Mine\r\n[Conical Explorer]\r\nversion=1\r\n");

    assert_text(lesson_set_text(lesson, 0, "A", NULL),
                "#Mine\r\n[Conical Explorer]\r\nversion=1\r\n\r\n [Scene]\r\n m = 1\r\ncaption=A");
}

static void test_too_large(void)
{
    g_autoptr(Lesson) lesson = parse(TEXT);
    g_autofree char *caption = g_strnfill(LESSON_MAX_BYTES, 'a');
    g_autoptr(GError) error = NULL;

    g_assert_null(lesson_set_text(lesson, 0, caption, &error));
    assert_contains(error->message, "1 MiB");
}

int main(int argc, char **argv)
{
    g_setenv("LANGUAGE", "de", TRUE);
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/lesson-edit/steps-keep-their-comments", test_steps_keep_their_comments);
    g_test_add_func("/lesson-edit/oldest-format", test_oldest_format);
    g_test_add_func("/lesson-edit/outdated-translations", test_outdated_translations);
    g_test_add_func("/lesson-edit/editing-a-translation", test_editing_a_translation);
    g_test_add_func("/lesson-edit/odd-layout", test_odd_layout);
    g_test_add_func("/lesson-edit/too-large", test_too_large);
    return g_test_run();
}
