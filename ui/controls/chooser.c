/* The only use of GtkFileChooserNative, which later versions of GTK replace. */
#include "ui/controls/chooser.h"

#include "core/model/error.h"
#include "ui/controls/notice.h"

#include <glib/gi18n.h>

struct Chooser {
    Editor *editor;
    GtkBox *notices;
    GFile *folder; /* of the last file chosen */

    GtkNativeDialog *dialog;
    GtkWidget *owner;
    FileQuestion question;
};

Chooser *chooser_new(Editor *editor, GtkBox *notices)
{
    return g_memdup2(&(Chooser){editor, notices}, sizeof(Chooser));
}

void chooser_free(Chooser *chooser)
{
    g_clear_object(&chooser->dialog);
    g_clear_object(&chooser->folder);
    g_free(chooser);
}

bool chooser_is_open(const Chooser *chooser)
{
    return chooser->dialog != NULL;
}

/* The chooser asked about overwriting the name as typed, not the name with a suffix. */
static char *path_of(GFile *file, const FileQuestion *question, GError **error)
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

static void on_response(Chooser *chooser, int response)
{
    g_autoptr(GtkNativeDialog) dialog = g_steal_pointer(&chooser->dialog);
    g_autoptr(GFile) file = response == GTK_RESPONSE_ACCEPT
                                ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(dialog))
                                : NULL;
    g_autoptr(GError) error = NULL;

    if (!file)
        return;
    g_clear_object(&chooser->folder);
    chooser->folder = g_file_get_parent(file);

    g_autofree char *path = path_of(file, &chooser->question, &error);
    if (path)
        chooser->question.chosen(chooser->owner, path);
    else
        notice_complain(chooser->notices, _("Nothing was done."), error);
}

static void add_filter(GtkFileChooser *dialog, const char *name, const char *pattern)
{
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();

    gtk_file_filter_set_name(filter, name);
    gtk_file_filter_add_pattern(filter, pattern);
    gtk_file_chooser_add_filter(dialog, filter);
}

void chooser_ask(Chooser *chooser, GtkWidget *owner, FileQuestion question)
{
    if (chooser->dialog)
        return;
    /* What is saved must be what the suggested name says. */
    editor_halt(chooser->editor);

    GtkFileChooser *dialog = GTK_FILE_CHOOSER(gtk_file_chooser_native_new(
        question.title, GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(chooser->notices))),
        question.suggestion ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN, NULL,
        NULL));
    if (chooser->folder)
        gtk_file_chooser_set_current_folder(dialog, chooser->folder, NULL);
    if (question.suggestion) {
        gtk_file_chooser_set_current_name(dialog, question.suggestion);
    } else if (question.suffix) {
        g_autofree char *pattern = g_strconcat("*", question.suffix, NULL);
        add_filter(dialog, pattern, pattern);
        add_filter(dialog, _("All files"), "*");
    }

    chooser->owner = owner;
    chooser->question = question;
    chooser->dialog = GTK_NATIVE_DIALOG(dialog);
    g_signal_connect_swapped(dialog, "response", G_CALLBACK(on_response), chooser);
    gtk_native_dialog_set_modal(chooser->dialog, TRUE);
    gtk_native_dialog_show(chooser->dialog);
}
