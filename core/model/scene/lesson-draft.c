#include "core/model/scene/lesson-draft.h"

#include "core/model/error.h"
#include "core/model/scene/preferences.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>

#define DRAFTS "unsaved"
#define GROUP "Origin"

/* The lesson is a file that the user could open; the rest says what it is a change of. */
struct Draft {
    char *folder, *lesson, *scene, *origin;
    int lock;
};

/* The folders of this program's drafts, for where there are no locks to tell. */
static GSList *held;

/* NULL if another window holds it. Without locks, another program's windows go unnoticed. */
static Draft *take(const char *folder)
{
    if (g_slist_find_custom(held, folder, (GCompareFunc)strcmp))
        return NULL;

    const int lock = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (lock < 0)
        return NULL;
    if (flock(lock, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        close(lock);
        return NULL;
    }

    Draft *draft = g_new(Draft, 1);
    *draft = (Draft){g_strdup(folder), g_build_filename(folder, "lesson" SCENE_FILE_SUFFIX, NULL),
                     g_build_filename(folder, "view" SCENE_FILE_SUFFIX, NULL),
                     g_build_filename(folder, "origin.ini", NULL), lock};
    held = g_slist_prepend(held, draft->folder);
    return draft;
}

Draft *draft_new(GError **error)
{
    g_autofree char *drafts = preferences_path(DRAFTS);
    g_autofree char *folder = g_build_filename(drafts, "XXXXXX", NULL);
    g_autofree char *name = g_filename_display_name(drafts);
    Draft *draft =
        g_mkdir_with_parents(drafts, 0700) == 0 && g_mkdtemp(folder) ? take(folder) : NULL;

    if (!draft)
        error_refuse(error, "%s: %s", name, g_strerror(errno));
    return draft;
}

gboolean draft_write(Draft *draft, const Bookmark *bookmark, const Scene *scene, GError **error)
{
    g_autoptr(GKeyFile) keys = g_key_file_new();

    /* Without locks, another program may have recovered and discarded it. */
    g_mkdir_with_parents(draft->folder, 0700);
    bookmark_write(bookmark, keys, GROUP);
    if (lesson_file_is_stored(bookmark->file) && !bookmark_is_outdated(bookmark))
        g_key_file_set_string(keys, GROUP, "saved", bookmark->file->saved->text);
    return g_key_file_save_to_file(keys, draft->origin, error) &&
           lesson_write(bookmark->lesson, draft->lesson, error) &&
           lesson_save(scene, NULL, draft->scene, error);
}

/* The file as it was then, so that a change to it since is noticed before it is replaced. */
static LessonFile *read_origin(GKeyFile *keys)
{
    g_autofree char *uri = g_key_file_get_string(keys, GROUP, "uri", NULL);
    g_autofree char *path = uri ? g_filename_from_uri(uri, NULL, NULL) : NULL;
    g_autofree char *text = g_key_file_get_string(keys, GROUP, "saved", NULL);
    g_autoptr(Lesson) saved = text ? lesson_parse(text, strlen(text), NULL) : NULL;
    LessonFile *file = lesson_file_new();

    if (path)
        lesson_file_set_saved(file, path, saved);
    return file;
}

static bool read_draft(const Draft *draft, Bookmark *bookmark, Scene *scene)
{
    g_autoptr(GKeyFile) keys = g_key_file_new();
    g_autoptr(Lesson) view = lesson_load(draft->scene, NULL);
    Lesson *lesson = lesson_load(draft->lesson, NULL);

    if (!lesson)
        return false;
    g_key_file_load_from_file(keys, draft->origin, G_KEY_FILE_NONE, NULL);
    *bookmark = (Bookmark){read_origin(keys), lesson};
    bookmark_read_step(bookmark, keys, GROUP);
    *scene = (view ? lesson_step(view, 0) : bookmark_step(bookmark))->scene;
    return true;
}

Draft *draft_recover(Bookmark *bookmark, Scene *scene)
{
    g_autofree char *drafts = preferences_path(DRAFTS);
    g_autoptr(GDir) listing = g_dir_open(drafts, 0, NULL);

    for (const char *name; listing && (name = g_dir_read_name(listing));) {
        g_autofree char *folder = g_build_filename(drafts, name, NULL);
        Draft *draft = take(folder);
        if (draft && read_draft(draft, bookmark, scene))
            return draft;
        g_clear_pointer(&draft, draft_free);
    }
    return NULL;
}

void draft_free(Draft *draft)
{
    held = g_slist_remove(held, draft->folder);
    close(draft->lock);
    g_free(draft->folder);
    g_free(draft->lesson);
    g_free(draft->scene);
    g_free(draft->origin);
    g_free(draft);
}

void draft_discard(Draft *draft)
{
    g_remove(draft->lesson);
    g_remove(draft->scene);
    g_remove(draft->origin);
    g_rmdir(draft->folder);
    draft_free(draft);
}
