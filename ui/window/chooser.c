/* The only use of GtkFileChooserNative, which later versions of GTK replace. */
#include "ui/window/chooser.h"

#include "core/model/error.h"
#include "ui/window/notice.h"
#include "ui/window/window-private.h"

#include <glib/gi18n.h>

/* The chooser asked about overwriting the name as typed, not the name with a suffix. */
static char *path_of(GFile *file, const Question *question, GError **error)
{
    g_autofree char *path = g_file_get_path(file);
    g_autofree char *name = g_file_get_basename(file);

    if (!path) {
        error_refuse(error, _("Only local files can be used"));
        return NULL;
    }
    if (!question->suggestion || strchr(name, '.') || g_file_test(path, G_FILE_TEST_EXISTS))
        return g_steal_pointer(&path);

    g_autofree char *whole = g_strconcat(path, question->suffix, NULL);
    g_autofree char *shown = g_filename_display_basename(whole);
    if (g_file_test(whole, G_FILE_TEST_EXISTS)) {
        error_refuse(error, _("“%s” exists: to replace it, type its whole name"), shown);
        return NULL;
    }
    return g_steal_pointer(&whole);
}

static void on_response(ExplorerWindow *window, int response)
{
    g_autoptr(GtkNativeDialog) chooser = g_steal_pointer(&window->chooser);
    g_autoptr(GFile) file = response == GTK_RESPONSE_ACCEPT
                                ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(chooser))
                                : NULL;
    g_autoptr(GError) error = NULL;

    if (!file)
        return;
    g_clear_object(&window->folder);
    window->folder = g_file_get_parent(file);

    g_autofree char *path = path_of(file, &window->question, &error);
    if (path)
        window->question.chosen(window, path);
    else
        notice_complain(window->notices, _("Nothing was done."), error);
}

static void add_filter(GtkFileChooser *chooser, const char *name, const char *pattern)
{
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();

    gtk_file_filter_set_name(filter, name);
    gtk_file_filter_add_pattern(filter, pattern);
    gtk_file_chooser_add_filter(chooser, filter);
}

void chooser_ask(ExplorerWindow *window, Question question)
{
    if (window->chooser)
        return;
    /* What is saved must be what the suggested name says. */
    editor_halt(window->editor);

    GtkFileChooser *chooser = GTK_FILE_CHOOSER(gtk_file_chooser_native_new(
        question.title, GTK_WINDOW(window),
        question.suggestion ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN, NULL,
        NULL));
    if (window->folder)
        gtk_file_chooser_set_current_folder(chooser, window->folder, NULL);
    if (question.suggestion) {
        gtk_file_chooser_set_current_name(chooser, question.suggestion);
    } else if (question.suffix) {
        g_autofree char *pattern = g_strconcat("*", question.suffix, NULL);
        add_filter(chooser, pattern, pattern);
        add_filter(chooser, _("All files"), "*");
    }

    window->question = question;
    window->chooser = GTK_NATIVE_DIALOG(chooser);
    g_signal_connect_swapped(chooser, "response", G_CALLBACK(on_response), window);
    gtk_native_dialog_set_modal(window->chooser, TRUE);
    gtk_native_dialog_show(window->chooser);
}
