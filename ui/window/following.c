#include "ui/window/following.h"

#include "core/model/error.h"
#include "core/model/scene/scene-keys.h"
#include "ui/controls/notice.h"
#include "ui/window/window-private.h"

#include <glib/gi18n.h>
#include <stdlib.h>

/* An editor may save in several moves, with no file or half of one between them. */
enum { SETTLING_MILLISECONDS = 200 };

/* The step with the bookmark's picture, or else its caption, wherever it has moved. Failing both,
 * the step in its place. */
static int find_step(const Lesson *lesson, const Bookmark *bookmark)
{
    const Step *old = bookmark_step(bookmark);
    int best = MIN(bookmark->step, (int)lesson->steps->len - 1), best_likeness = 0;

    for (int i = 0; i < (int)lesson->steps->len; i++) {
        const Step *step = lesson_step(lesson, i);
        const int likeness = 2 * scene_equal(&step->scene, &old->scene) +
                             (old->caption && g_strcmp0(step->caption, old->caption) == 0);
        if (likeness > best_likeness || (likeness == best_likeness && i == bookmark->step)) {
            best = i;
            best_likeness = likeness;
        }
    }
    return best;
}

static char *say_changed_outside(ExplorerWindow *window)
{
    g_autofree char *name = bookmark_name(editor_bookmark(window->editor));
    return g_strdup_printf(_("“%s” was changed outside this window."), name);
}

void following_withdraw_warnings(ExplorerWindow *window)
{
    g_autofree char *what = say_changed_outside(window);

    notice_withdraw(window->notices, what);
    notice_withdraw(window->notices, _("The file has changed, and was not read again."));
}

/* A view that the user has changed stays. */
static void take(ExplorerWindow *window, Lesson *lesson)
{
    g_auto(Bookmark) old = bookmark_copy(editor_bookmark(window->editor));
    Bookmark new = {old.file, lesson, find_step(lesson, &old), old.aside,
                    MAX(old.revision, old.file->revision) + 1};
    const Scene *was = &bookmark_step(&old)->scene;
    const bool same_picture = scene_equal(was, &bookmark_step(&new)->scene);
    g_autofree char *name = bookmark_name(&old);
    g_autofree char *news = g_strdup_printf(_("“%s” has changed, and was read again."), name);

    bookmark_set_saved(&new, new.file->path);
    if (!same_picture && !old.aside && scene_equal(was, editor_scene(window->editor))) {
        editor_open_step(window->editor, &new);
    } else {
        new.aside |= !same_picture;
        editor_set_bookmark(window->editor, &new, NO_GESTURE);
    }
    notice_tell(window->notices, news);
}

void following_reload(ExplorerWindow *window)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Lesson) lesson = lesson_load(window->followed, &error);

    following_withdraw_warnings(window);
    if (lesson)
        take(window, lesson);
    else
        notice_complain(window->notices, _("The file has changed, and was not read again."), error);
}

static void warn(ExplorerWindow *window, const char *detail)
{
    g_autofree char *what = say_changed_outside(window);
    g_autoptr(GError) error = NULL;

    error_refuse(&error, "%s", detail);
    notice_complain(window->notices, what, error);
}

static void reread(gpointer data)
{
    ExplorerWindow *window = data;
    const Bookmark *bookmark = editor_bookmark(window->editor);
    LessonFile *file = bookmark->file;
    const bool exists = g_file_test(file->path, G_FILE_TEST_IS_REGULAR);
    g_autoptr(Lesson) lesson = exists ? lesson_load(file->path, NULL) : NULL;

    window->reread_timeout = 0;
    file->is_broken = exists && !lesson;
    explorer_window_arrange(window);
    if (lesson)
        following_withdraw_warnings(window);
    if (lesson ? lesson_equal(lesson, file->saved) : !exists && (!file->saved || file->is_scene))
        return;
    if (!exists) {
        lesson_file_set_saved(file, file->path, NULL);
        explorer_window_arrange(window);
        warn(window, _("It is no longer there. Save the lesson to keep it."));
    } else if (lesson_equal(lesson, bookmark->lesson)) {
        bookmark_set_saved(bookmark, file->path);
        explorer_window_arrange(window);
    } else if (bookmark_has_changes(bookmark)) {
        warn(window, _("Your unsaved changes are still here. Saving will ask which to keep."));
    } else {
        following_reload(window);
    }
}

static void on_file_changed(ExplorerWindow *window)
{
    g_clear_handle_id(&window->reread_timeout, g_source_remove);
    window->reread_timeout = g_timeout_add_once(SETTLING_MILLISECONDS, reread, window);
}

void following_update(ExplorerWindow *window)
{
    const LessonFile *file = editor_bookmark(window->editor)->file;
    const char *path = file ? file->path : NULL;

    if (g_strcmp0(path, window->followed) == 0)
        return;
    following_stop(window);
    if (!path)
        return;

    /* A change is made to the file that a link leads to. */
    g_autofree char *real = realpath(path, NULL);
    g_autoptr(GFile) watched = g_file_new_for_path(real ? real : path);
    window->followed = g_strdup(path);
    window->monitor = g_file_monitor_file(watched, G_FILE_MONITOR_NONE, NULL, NULL);
    if (window->monitor)
        g_signal_connect_swapped(window->monitor, "changed", G_CALLBACK(on_file_changed), window);
    /* Undo may bring back a lesson whose file has gone, or been mended, meanwhile. */
    if (!real || file->is_broken)
        on_file_changed(window);
}

void following_stop(ExplorerWindow *window)
{
    if (window->monitor) {
        g_signal_handlers_disconnect_by_data(window->monitor, window);
        g_file_monitor_cancel(window->monitor);
    }
    g_clear_object(&window->monitor);
    g_clear_pointer(&window->followed, g_free);
    g_clear_handle_id(&window->reread_timeout, g_source_remove);
}
