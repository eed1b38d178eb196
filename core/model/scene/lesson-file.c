#include "core/model/scene/lesson-file.h"

#include "core/model/error.h"

#include <gio/gio.h>
#include <glib/gi18n.h>
#include <stdlib.h>

#define SHIPPED RESOURCES "/lessons/"
#define SHIPPED_URI "resource://" SHIPPED

LessonFile *lesson_file_new(void)
{
    return g_rc_box_dup(sizeof(LessonFile), &(LessonFile){.shipped = NOT_SHIPPED});
}

static void clear_file(gpointer data)
{
    LessonFile *file = data;

    g_free(file->path);
    g_clear_pointer(&file->saved, lesson_unref);
}

void lesson_file_set_saved(LessonFile *file, const char *path, Lesson *lesson)
{
    /* The arguments may be the file's own. */
    LessonFile old = *file;

    *file = (LessonFile){
        g_canonicalize_filename(path, NULL), NOT_SHIPPED, lesson ? lesson_ref(lesson) : NULL,
        file->is_scene && (!lesson || lesson_is_lone_scene(lesson)), file->revision};
    clear_file(&old);
}

bool lesson_file_is_stored(const LessonFile *file)
{
    return file->saved && !file->is_broken;
}

LessonFile *lesson_file_open(const char *path, GError **error)
{
    g_autoptr(Lesson) lesson = lesson_load(path, error);
    if (!lesson)
        return NULL;

    LessonFile *file = lesson_file_new();
    file->is_scene = lesson_is_lone_scene(lesson);
    /* A pipe can be read only once. */
    if (g_file_test(path, G_FILE_TEST_IS_REGULAR))
        lesson_file_set_saved(file, path, lesson);
    else
        file->saved = g_steal_pointer(&lesson);
    return file;
}

static int compare_numbers(const void *a, const void *b)
{
    return (int)(g_ascii_strtoll(*(const char *const *)a, NULL, 10) -
                 g_ascii_strtoll(*(const char *const *)b, NULL, 10));
}

int lesson_file_count_shipped(void)
{
    g_auto(GStrv) names = g_resources_enumerate_children(SHIPPED, 0, NULL);
    return names ? (int)g_strv_length(names) : 0;
}

/* NULL past either end. */
static char *shipped_name(int index)
{
    g_auto(GStrv) names = g_resources_enumerate_children(SHIPPED, 0, NULL);

    if (!names || index < 0 || index >= (int)g_strv_length(names))
        return NULL;
    qsort(names, g_strv_length(names), sizeof *names, compare_numbers);
    return g_strdup(names[index]);
}

LessonFile *lesson_file_open_shipped(int index)
{
    g_autofree char *name = shipped_name(index);
    if (!name)
        return NULL;

    g_autofree char *path = g_strconcat(SHIPPED, name, NULL);
    g_autoptr(GBytes) bytes = g_resources_lookup_data(path, 0, NULL);
    LessonFile *file = lesson_file_new();
    file->shipped = index;
    file->saved = lesson_parse(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), NULL);
    return file;
}

static char *shipped_uri(int index)
{
    g_autofree char *name = shipped_name(index);
    return name ? g_strconcat(SHIPPED_URI, name, NULL) : NULL;
}

LessonFile *lesson_file_open_uri(const char *uri, GError **error)
{
    g_autofree char *path = g_filename_from_uri(uri, NULL, NULL);

    if (path && g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return lesson_file_open(path, error);
    for (int index = 0; index < lesson_file_count_shipped(); index++) {
        g_autofree char *shipped = shipped_uri(index);
        if (g_str_equal(shipped, uri))
            return lesson_file_open_shipped(index);
    }

    g_autofree char *name = g_filename_display_name(path ? path : uri);
    error_refuse(error, _("“%s” is no longer there"), name);
    return NULL;
}

LessonFile *lesson_file_ref(LessonFile *file)
{
    return g_rc_box_acquire(file);
}

void lesson_file_unref(LessonFile *file)
{
    g_rc_box_release_full(file, clear_file);
}

Bookmark bookmark_new(LessonFile *file)
{
    return (Bookmark){file, lesson_ref(file->saved), .revision = file->revision};
}

Bookmark bookmark_at(const Bookmark *bookmark, Lesson *lesson, int step)
{
    return (Bookmark){bookmark->file, lesson, step, .revision = bookmark->revision};
}

const Step *bookmark_step(const Bookmark *bookmark)
{
    return lesson_step(bookmark->lesson, bookmark->step);
}

bool bookmark_has_changes(const Bookmark *bookmark)
{
    return bookmark->file && !bookmark->file->is_scene &&
           !lesson_equal(bookmark->lesson, bookmark->file->saved);
}

bool bookmark_is_unsaved(const Bookmark *bookmark)
{
    return bookmark_has_changes(bookmark) ||
           (bookmark->file && !bookmark->file->is_scene && bookmark->file->is_broken);
}

bool bookmark_is_outdated(const Bookmark *bookmark)
{
    return bookmark->revision < bookmark->file->revision;
}

void bookmark_set_saved(const Bookmark *bookmark, const char *path)
{
    lesson_file_set_saved(bookmark->file, path, bookmark->lesson);
    bookmark->file->revision = bookmark->revision;
}

bool bookmark_describes(const Bookmark *bookmark, const Scene *scene)
{
    return bookmark->file && !bookmark->aside && bookmark_step(bookmark)->scene.page == scene->page;
}

static bool has_step(const Lesson *lesson, int step)
{
    return step >= 0 && step < (int)lesson->steps->len;
}

bool bookmark_can_turn(const Bookmark *bookmark, int direction)
{
    if (!bookmark->file)
        return false;

    const int shipped = bookmark->file->shipped;
    return has_step(bookmark->lesson, bookmark->step + direction) ||
           (shipped != NOT_SHIPPED && !bookmark_is_unsaved(bookmark) && shipped + direction >= 0 &&
            shipped + direction < lesson_file_count_shipped());
}

Bookmark bookmark_turn(const Bookmark *bookmark, int direction)
{
    if (!bookmark_can_turn(bookmark, direction))
        return (Bookmark){0};
    if (has_step(bookmark->lesson, bookmark->step + direction)) {
        const Bookmark turned = bookmark_at(bookmark, bookmark->lesson, bookmark->step + direction);
        return bookmark_copy(&turned);
    }

    Bookmark next = bookmark_new(lesson_file_open_shipped(bookmark->file->shipped + direction));
    next.step = direction > 0 ? 0 : (int)next.lesson->steps->len - 1;
    return next;
}

char *bookmark_name(const Bookmark *bookmark)
{
    enum { LONGEST = 60 };
    const char *title = bookmark->lesson->title;

    if (bookmark->file->path)
        return g_filename_display_basename(bookmark->file->path);
    if (!title)
        return g_strdup(_("Untitled lesson"));
    return g_strdelimit(g_utf8_substring(title, 0, MIN(g_utf8_strlen(title, -1), LONGEST)), "\n",
                        ' ');
}

void bookmark_write(const Bookmark *bookmark, GKeyFile *keys, const char *group)
{
    const LessonFile *file = bookmark->file;
    g_autofree char *uri =
        file->path ? g_filename_to_uri(file->path, NULL, NULL) : shipped_uri(file->shipped);

    if (uri)
        g_key_file_set_string(keys, group, "uri", uri);
    g_key_file_set_integer(keys, group, "step", bookmark->step + 1);
    g_key_file_set_boolean(keys, group, "aside", bookmark->aside);
}

void bookmark_read_step(Bookmark *bookmark, GKeyFile *keys, const char *group)
{
    const int step = g_key_file_get_integer(keys, group, "step", NULL);

    bookmark->step = CLAMP(step, 1, (int)bookmark->lesson->steps->len) - 1;
    bookmark->aside = g_key_file_get_boolean(keys, group, "aside", NULL);
}

bool bookmark_equal(const Bookmark *a, const Bookmark *b)
{
    return a->file == b->file && lesson_equal(a->lesson, b->lesson) && a->step == b->step &&
           a->aside == b->aside && a->revision == b->revision;
}

Bookmark bookmark_copy(const Bookmark *bookmark)
{
    if (bookmark->file) {
        lesson_file_ref(bookmark->file);
        lesson_ref(bookmark->lesson);
    }
    return *bookmark;
}

void bookmark_clear(Bookmark *bookmark)
{
    g_clear_pointer(&bookmark->file, lesson_file_unref);
    g_clear_pointer(&bookmark->lesson, lesson_unref);
}
