#include "core/model/scene/preferences.h"

#include <glib/gstdio.h>

#define GROUP "Window"
#define OPEN_LESSON "Open Lesson"
#define LESSONS "Lessons"
#define SETTINGS_FILE "settings.ini"
#define SCENE_FILE "last" SCENE_FILE_SUFFIX

enum { MOST_RECENT = 6 };

static const char *const APPEARANCES[] = {"system", "light", "dark"};

char *preferences_path(const char *name)
{
    return g_build_filename(g_get_user_config_dir(), "conical-explorer", name, NULL);
}

/* Empty if it cannot be read. Opening a pipe would block the start. */
static GKeyFile *read_file(void)
{
    g_autofree char *path = preferences_path(SETTINGS_FILE);
    GKeyFile *file = g_key_file_new();

    if (g_file_test(path, G_FILE_TEST_IS_REGULAR))
        g_key_file_load_from_file(file, path, G_KEY_FILE_KEEP_COMMENTS, NULL);
    return file;
}

static gboolean write_file(GKeyFile *file, GError **error)
{
    g_autofree char *folder = preferences_path(NULL);
    g_autofree char *path = preferences_path(SETTINGS_FILE);

    /* If this fails, so does the write, which says why. */
    g_mkdir_with_parents(folder, 0700);
    return g_key_file_save_to_file(file, path, error);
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
    g_autofree char *path = preferences_path(SCENE_FILE);
    g_autofree char *aside = preferences_path("unread" SCENE_FILE_SUFFIX);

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
    g_autofree char *scene_path = preferences_path(SCENE_FILE);
    /* Keys that a newer version wrote are kept. */
    g_autoptr(GKeyFile) file = read_file();

    g_key_file_set_value(file, GROUP, "appearance", APPEARANCES[preferences->appearance]);
    g_key_file_set_integer(file, GROUP, "width", preferences->width);
    g_key_file_set_integer(file, GROUP, "height", preferences->height);
    g_key_file_set_boolean(file, GROUP, "maximized", preferences->maximized);
    return write_file(file, error) && lesson_save(scene, NULL, scene_path, error);
}

/* Of the lesson and the last scene, which belong together only while neither file changes. */
static char *checksum_of(const Lesson *lesson)
{
    g_autofree char *path = preferences_path(SCENE_FILE);
    g_autoptr(Lesson) last =
        g_file_test(path, G_FILE_TEST_IS_REGULAR) ? lesson_load(path, NULL) : NULL;
    g_autofree char *both = g_strconcat(lesson->text, last ? last->text : NULL, NULL);

    return g_compute_checksum_for_string(G_CHECKSUM_SHA256, both, -1);
}

gboolean preferences_save_bookmark(const Bookmark *bookmark, GError **error)
{
    g_autoptr(GKeyFile) file = read_file();

    g_key_file_remove_group(file, OPEN_LESSON, NULL);
    if (bookmark->file && bookmark->file->saved && !bookmark->file->is_scene) {
        g_autofree char *checksum = checksum_of(bookmark->lesson);
        bookmark_write(bookmark, file, OPEN_LESSON);
        g_key_file_set_value(file, OPEN_LESSON, "checksum", checksum);
    }
    return write_file(file, error);
}

Bookmark preferences_load_bookmark(GError **error)
{
    g_autoptr(GKeyFile) file = read_file();
    g_autofree char *uri = g_key_file_get_string(file, OPEN_LESSON, "uri", NULL);
    LessonFile *origin = uri ? lesson_file_open_uri(uri, error) : NULL;

    if (!origin)
        return (Bookmark){0};

    Bookmark bookmark = bookmark_new(origin);
    g_autofree char *then = g_key_file_get_value(file, OPEN_LESSON, "checksum", NULL);
    g_autofree char *now = checksum_of(bookmark.lesson);
    bookmark_read_step(&bookmark, file, OPEN_LESSON);
    bookmark.aside |= g_strcmp0(then, now) != 0;
    return bookmark;
}

GStrv preferences_load_recent(void)
{
    g_autoptr(GKeyFile) file = read_file();
    g_auto(GStrv) uris = g_key_file_get_string_list(file, LESSONS, "recent", NULL, NULL);
    g_autoptr(GStrvBuilder) paths = g_strv_builder_new();

    for (int i = 0; uris && uris[i] && i < MOST_RECENT; i++) {
        g_autofree char *path = g_filename_from_uri(uris[i], NULL, NULL);
        if (path)
            g_strv_builder_add(paths, path);
    }
    return g_strv_builder_end(paths);
}

/* As URIs, since a file's name need not be UTF-8. */
void preferences_add_recent(const char *path)
{
    g_autoptr(GKeyFile) file = read_file();
    g_auto(GStrv) older = preferences_load_recent();
    g_autoptr(GPtrArray) uris = g_ptr_array_new_with_free_func(g_free);

    g_ptr_array_add(uris, g_filename_to_uri(path, NULL, NULL));
    for (char **other = older; *other && uris->len < MOST_RECENT; other++)
        if (!g_str_equal(*other, path))
            g_ptr_array_add(uris, g_filename_to_uri(*other, NULL, NULL));
    g_key_file_set_string_list(file, LESSONS, "recent", (const char *const *)uris->pdata,
                               uris->len);
    write_file(file, NULL);
}
