#include "ui/program/program-dialog.h"

#include "core/model/number/number.h"
#include "core/model/source/command.h"
#include "ui/controls/number-entry.h"

#include <glib/gi18n.h>

enum { LOG_MILLISECONDS = 500 };

struct _ProgramDialog {
    GtkWindow parent;
    GtkEditable *command;
    NumberEntry *seconds;
    GtkLabel *complaint;
    GtkSpinner *spinner;
    GtkWidget *log_box;
    GtkTextBuffer *log;

    Launcher *launcher;
    Chooser *chooser;
    bool waiting; /* for a start that was asked for here */
    guint log_timeout;
};

G_DEFINE_FINAL_TYPE(ProgramDialog, program_dialog, GTK_TYPE_WINDOW)

static gboolean show_log(gpointer data)
{
    ProgramDialog *self = data;
    g_autofree char *log = launcher_log(self->launcher);
    g_autofree char *shown = NULL;

    /* Setting the same text again would lose the user's selection. */
    g_object_get(self->log, "text", &shown, NULL);
    if (g_strcmp0(g_strchomp(log), shown) != 0)
        gtk_text_buffer_set_text(self->log, log, -1);
    gtk_widget_set_visible(self->log_box, *log != '\0');
    return G_SOURCE_CONTINUE;
}

static void on_launcher_changed(ProgramDialog *self)
{
    const bool busy = launcher_is_busy(self->launcher), answered = self->waiting && !busy;
    const GError *failure = busy ? NULL : launcher_failure(self->launcher);

    gtk_spinner_set_spinning(self->spinner, busy);
    gtk_label_set_text(self->complaint, failure ? failure->message : "");
    gtk_widget_set_visible(GTK_WIDGET(self->complaint), failure != NULL);
    show_log(self);
    self->waiting &= busy;
    if (!answered || !launcher_is_in_use(self->launcher))
        return;

    g_autofree char *command = g_utf8_make_valid(launcher_command(self->launcher), -1);
    gtk_editable_set_text(self->command, command);
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
}

static bool read_seconds(ProgramDialog *self, double *seconds)
{
    g_autoptr(GError) error = NULL;

    if (number_parse(number_entry_text(self->seconds), seconds, &error))
        program_check_seconds(*seconds, &error);
    number_entry_complain(self->seconds, self->complaint, error);
    return !error;
}

static void on_run(ProgramDialog *self)
{
    double seconds;

    if (!read_seconds(self, &seconds))
        return;
    launcher_start(self->launcher, gtk_editable_get_text(self->command), seconds);
    self->waiting = true;
}

static void on_example(GtkWidget *widget, G_GNUC_UNUSED const char *action, GVariant *example)
{
    ProgramDialog *self = UI_PROGRAM_DIALOG(widget);
    double seconds;

    if (!read_seconds(self, &seconds))
        return;
    launcher_start_example(self->launcher, g_variant_get_int32(example), seconds);
    self->waiting = true;
}

static void on_chosen(GtkWidget *owner, const char *path)
{
    ProgramDialog *self = UI_PROGRAM_DIALOG(owner);
    g_autofree char *word = command_quote(path);
    g_autofree char *command =
        g_strconcat(g_str_has_suffix(path, ".py") ? "python3 " : "", word, NULL);
    g_autofree char *valid = g_utf8_make_valid(command, -1);

    gtk_editable_set_text(self->command, valid);
    gtk_window_present(GTK_WINDOW(self));
    gtk_widget_grab_focus(GTK_WIDGET(self->command));
}

static void on_choose(ProgramDialog *self)
{
    chooser_ask(self->chooser, GTK_WIDGET(self),
                (FileQuestion){_("Choose Your Program"), .chosen = on_chosen});
}

/* Closing cancels a start that is still under way. */
static gboolean program_dialog_close_request(GtkWindow *window)
{
    ProgramDialog *self = UI_PROGRAM_DIALOG(window);

    if (self->waiting) {
        self->waiting = false;
        launcher_cancel(self->launcher);
    }
    return GTK_WINDOW_CLASS(program_dialog_parent_class)->close_request(window);
}

static void program_dialog_map(GtkWidget *widget)
{
    ProgramDialog *self = UI_PROGRAM_DIALOG(widget);

    GTK_WIDGET_CLASS(program_dialog_parent_class)->map(widget);
    self->log_timeout = g_timeout_add(LOG_MILLISECONDS, show_log, self);
    on_launcher_changed(self);
    gtk_widget_grab_focus(GTK_WIDGET(self->command));
}

static void program_dialog_unmap(GtkWidget *widget)
{
    g_clear_handle_id(&UI_PROGRAM_DIALOG(widget)->log_timeout, g_source_remove);
    GTK_WIDGET_CLASS(program_dialog_parent_class)->unmap(widget);
}

static void program_dialog_finalize(GObject *object)
{
    g_clear_object(&UI_PROGRAM_DIALOG(object)->launcher);
    G_OBJECT_CLASS(program_dialog_parent_class)->finalize(object);
}

static void program_dialog_class_init(ProgramDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = program_dialog_finalize;
    GTK_WINDOW_CLASS(class)->close_request = program_dialog_close_request;
    widget_class->map = program_dialog_map;
    widget_class->unmap = program_dialog_unmap;
    g_type_ensure(number_entry_get_type());
    gtk_widget_class_install_action(widget_class, "dialog.example", "i", on_example);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                RESOURCES "/program/program-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, ProgramDialog, command);
    gtk_widget_class_bind_template_child(widget_class, ProgramDialog, seconds);
    gtk_widget_class_bind_template_child(widget_class, ProgramDialog, complaint);
    gtk_widget_class_bind_template_child(widget_class, ProgramDialog, spinner);
    gtk_widget_class_bind_template_child(widget_class, ProgramDialog, log_box);
    gtk_widget_class_bind_template_child(widget_class, ProgramDialog, log);
    gtk_widget_class_bind_template_callback(widget_class, on_run);
    gtk_widget_class_bind_template_callback(widget_class, on_choose);
}

static void program_dialog_init(ProgramDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    number_entry_show(self->seconds, PROGRAM_POINT_SECONDS);
}

ProgramDialog *program_dialog_new(GtkWindow *parent, Launcher *launcher, Chooser *chooser)
{
    ProgramDialog *self = g_object_new(program_dialog_get_type(), "transient-for", parent, NULL);

    self->launcher = g_object_ref(launcher);
    self->chooser = chooser;
    g_signal_connect_object(launcher, "changed", G_CALLBACK(on_launcher_changed), self,
                            G_CONNECT_SWAPPED);
    return self;
}
