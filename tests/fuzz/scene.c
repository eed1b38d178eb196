#include "core/model/error.h"
#include "core/model/scene/lesson.h"
#include "core/model/scene/scene-keys.h"
#include "tests/fuzz/harness.h"

/* What a file could say, a saved file can say again. */
static void assert_can_be_saved(const Scene *scene)
{
    Scene again = scene_default();
    for (size_t i = 0; scene_key(i); i++) {
        g_autofree char *text = scene_get(scene, scene_key(i));
        g_assert_true(scene_set(&again, scene_key(i), text, NULL));
    }
    g_assert_true(scene_equal(scene, &again));
}

static void assert_text(const char *text)
{
    g_assert_true(!text || g_utf8_validate(text, -1, NULL));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_log_set_always_fatal(G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
    g_autoptr(GError) error = NULL;
    g_autoptr(Lesson) lesson = lesson_parse((const char *)data, size, &error);

    if (!lesson) {
        g_assert_error(error, INPUT_ERROR, 0);
        assert_text(error->message);
        return 0;
    }
    g_assert_no_error(error);
    g_assert_cmpuint(lesson->steps->len, >, 0);
    assert_text(lesson->title);
    for (guint i = 0; i < lesson->steps->len; i++) {
        assert_text(lesson_step(lesson, i)->caption);
        assert_can_be_saved(&lesson_step(lesson, i)->scene);
    }
    return 0;
}
