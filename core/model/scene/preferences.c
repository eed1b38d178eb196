#include "core/model/scene/preferences.h"

#include "core/model/scene/lesson.h"

#include <glib/gstdio.h>

#define GROUP "Window"
#define SETTINGS_FILE "settings.ini"
#define SCENE_FILE "last" SCENE_FILE_SUFFIX

static const char *const APPEARANCES[] = {"system", "light", "dark"};

static char *path_of(const char *name)
{
    return g_build_filename(g_get_user_config_dir(), "conical-explorer", name, NULL);
}

/* Empty if it cannot be read. Opening a pipe would block the start. */
static GKeyFile *read_file(void)
{
    g_autofree char *path = path_of(SETTINGS_FILE);
    GKeyFile *file = g_key_file_new();

    if (g_file_test(path, G_FILE_TEST_IS_REGULAR))
        g_key_file_load_from_file(file, path, G_KEY_FILE_KEEP_COMMENTS, NULL);
    return file;
}

static int read_size(GKeyFile *file, const char *key, int usual)
{
    const int size = g_key_file_get_integer(file, GROUP, key, NULL);
    return size >= 300 && size <= 8000 ? size : usual;
}

Preferences preferences_load(void)
{
    g_autoptr(GKeyFile) file = read_file();
    g_autofree char *appearance = g_key_file_get_value(file, GROUP, "appearance", NULL);
    Preferences preferences = {APPEARANCE_SYSTEM, read_size(file, "width", 1240),
                               read_size(file, "height", 800),
                               g_key_file_get_boolean(file, GROUP, "maximized", NULL)};

    for (Appearance i = 0; i <= APPEARANCE_DARK; i++)
        if (g_strcmp0(appearance, APPEARANCES[i]) == 0)
            preferences.appearance = i;
    return preferences;
}

Scene preferences_load_scene(GError **error)
{
    g_autofree char *path = path_of(SCENE_FILE);
    g_autofree char *aside = path_of("unread" SCENE_FILE_SUFFIX);

    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return scene_default();
    g_autoptr(Lesson) lesson = lesson_load(path, error);
    if (lesson)
        return lesson_step(lesson, 0)->scene;
    g_rename(path, aside);
    return scene_default();
}

gboolean preferences_save(const Preferences *preferences, const Scene *scene, GError **error)
{
    g_autofree char *folder = path_of(NULL);
    g_autofree char *path = path_of(SETTINGS_FILE);
    g_autofree char *scene_path = path_of(SCENE_FILE);
    /* Keys that a newer version wrote are kept. */
    g_autoptr(GKeyFile) file = read_file();

    g_key_file_set_value(file, GROUP, "appearance", APPEARANCES[preferences->appearance]);
    g_key_file_set_integer(file, GROUP, "width", preferences->width);
    g_key_file_set_integer(file, GROUP, "height", preferences->height);
    g_key_file_set_boolean(file, GROUP, "maximized", preferences->maximized);
    /* If this fails, so does the write, which says why. */
    g_mkdir_with_parents(folder, 0700);
    return lesson_save(scene, NULL, scene_path, error) &&
           g_key_file_save_to_file(file, path, error);
}
