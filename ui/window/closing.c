#include "ui/window/closing.h"

#include "ui/controls/notice.h"
#include "ui/window/files.h"
#include "ui/window/following.h"
#include "ui/window/question.h"

#include <glib/gi18n.h>

enum { DRAFT_MILLISECONDS = 2000, POLL_MILLISECONDS = 100 };

static gboolean write_draft(ExplorerWindow *window, GError **error)
{
    if (!window->draft)
        window->draft = draft_new(error);
    return window->draft && draft_write(window->draft, editor_bookmark(window->editor),
                                        editor_scene(window->editor), error);
}

/* A failure is not told: the lesson is still in the window, and closing it asks. */
static void on_draft_due(gpointer data)
{
    ExplorerWindow *window = data;

    window->draft_timeout = 0;
    write_draft(window, NULL);
}

void closing_keep_draft(ExplorerWindow *window)
{
    const Bookmark *bookmark = editor_bookmark(window->editor);
    Lesson *unsaved = bookmark_is_unsaved(bookmark) ? bookmark->lesson : NULL;

    if (unsaved == window->drafted)
        return;
    g_clear_pointer(&window->drafted, lesson_unref);
    if (!unsaved) {
        g_clear_handle_id(&window->draft_timeout, g_source_remove);
        g_clear_pointer(&window->draft, draft_discard);
        return;
    }
    window->drafted = lesson_ref(unsaved);
    if (!window->draft_timeout)
        window->draft_timeout = g_timeout_add_once(DRAFT_MILLISECONDS, on_draft_due, window);
}

void closing_clear(ExplorerWindow *window)
{
    g_clear_handle_id(&window->draft_timeout, g_source_remove);
    g_clear_handle_id(&window->closing_timeout, g_source_remove);
    g_clear_pointer(&window->drafted, lesson_unref);
    g_clear_pointer(&window->draft, draft_free);
}

ExplorerWindow *explorer_window_recover(GtkApplication *application)
{
    g_auto(Bookmark) bookmark = {0};
    Scene scene;
    Draft *draft = draft_recover(&bookmark, &scene);

    if (!draft)
        return NULL;

    ExplorerWindow *window = explorer_window_new(application, &scene);
    window->draft = draft;
    window->drafted = lesson_ref(bookmark.lesson);
    explorer_window_start_at(window, &bookmark);
    notice_tell(window->notices, _("The lesson is back, with the changes that were not saved."));
    return window;
}

static void remember_and_destroy(ExplorerWindow *self)
{
    GtkWindow *window = GTK_WINDOW(self);
    Preferences preferences = {self->appearance, .maximized = gtk_window_is_maximized(window)};
    g_autoptr(GError) error = NULL;

    gtk_window_get_default_size(window, &preferences.width, &preferences.height);
    if (!preferences_save(&preferences, editor_scene(self->editor), &error) ||
        !preferences_save_bookmark(editor_bookmark(self->editor), &error))
        g_printerr(_("The scene will not come back at the next start: %s\n"), error->message);
    question_withdraw(self);
    following_stop(self);
    closing_clear(self);
    gtk_window_destroy(window);
}

void explorer_window_end(ExplorerWindow *self)
{
    g_autoptr(GError) error = NULL;

    if (bookmark_is_unsaved(editor_bookmark(self->editor)) && !write_draft(self, &error))
        g_printerr(_("The lesson’s unsaved changes could not be kept: %s\n"), error->message);
    remember_and_destroy(self);
}

static void close_now(ExplorerWindow *window, G_GNUC_UNUSED const Sequel *sequel)
{
    g_clear_pointer(&window->draft, draft_discard);
    remember_and_destroy(window);
}

static void leave(ExplorerWindow *window)
{
    files_leave(window, (Sequel){close_now});
}

/* While a failure is on show, such as an export's, the window stays. */
static gboolean on_poll(gpointer data)
{
    ExplorerWindow *window = data;

    if (notice_find_writing(window->notices) || window->question ||
        chooser_is_open(window->chooser))
        return G_SOURCE_CONTINUE;
    window->closing_timeout = 0;
    if (!notice_has_complaint(window->notices))
        leave(window);
    return G_SOURCE_REMOVE;
}

static void close_when_done(ExplorerWindow *window)
{
    window->closing_timeout = g_timeout_add(POLL_MILLISECONDS, on_poll, window);
}

gboolean closing_request(GtkWindow *window)
{
    static const Answer ANSWERS[] = {{N_("_Stop and Close"), leave, ANSWER_DESTRUCTIVE},
                                     {N_("Close _When Done"), close_when_done, ANSWER_SUGGESTED},
                                     {NULL}};
    ExplorerWindow *self = UI_EXPLORER_WINDOW(window);
    const char *doing = notice_find_writing(self->notices);

    g_clear_handle_id(&self->closing_timeout, g_source_remove);
    if (doing) {
        g_autofree char *detail =
            g_strconcat(doing, "\n", _("If it is stopped, its file is not written."), NULL);
        question_ask(self, _("An export is still running"), detail, ANSWERS);
    } else {
        leave(self);
    }
    return GDK_EVENT_STOP;
}
