#include "ui/export/export-dialog.h"

#include "core/model/number/number.h"
#include "ui/export/tasks.h"

G_DEFINE_ABSTRACT_TYPE(ExportDialog, export_dialog, GTK_TYPE_WINDOW)

static const ExportDialogClass *class_of(ExportDialog *self)
{
    return (const ExportDialogClass *)G_OBJECT_GET_CLASS(self);
}

bool export_dialog_judge(ExportDialog *dialog, NumberEntry *entry, const GError *error)
{
    number_entry_complain(entry, dialog->message, error);
    return !error;
}

bool export_dialog_number(ExportDialog *dialog, NumberEntry *entry, double *value)
{
    g_autoptr(GError) error = NULL;

    number_parse(number_entry_text(entry), value, &error);
    return export_dialog_judge(dialog, entry, error);
}

/* The subject may hold a large file's rows, or a running program. */
static gboolean drop_subject(ExportDialog *self)
{
    subject_clear(&self->subject);
    return GDK_EVENT_PROPAGATE;
}

static void on_chosen(GtkWidget *dialog, const char *path)
{
    ExportDialog *self = (ExportDialog *)dialog;

    class_of(self)->save(self, path);
    drop_subject(self);
}

static void on_accept(ExportDialog *self)
{
    const char *suffix = class_of(self)->read(self);
    if (!suffix)
        return;

    g_autofree char *name = export_name_for(&self->subject, suffix);
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
    chooser_ask(self->host.chooser, GTK_WIDGET(self),
                (FileQuestion){gtk_window_get_title(GTK_WINDOW(self)), name, suffix, on_chosen});
}

static void export_dialog_finalize(GObject *object)
{
    drop_subject((ExportDialog *)object);
    G_OBJECT_CLASS(export_dialog_parent_class)->finalize(object);
}

static void export_dialog_class_init(ExportDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = export_dialog_finalize;
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    g_type_ensure(number_entry_get_type());
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "/export/export-dialog.ui");
    gtk_widget_class_bind_template_child_internal(widget_class, ExportDialog, body);
    gtk_widget_class_bind_template_child(widget_class, ExportDialog, message);
    gtk_widget_class_bind_template_callback(widget_class, on_accept);
    gtk_widget_class_bind_template_callback(widget_class, drop_subject);
}

static void export_dialog_init(ExportDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

static ExportDialog *dialog_of(GtkRoot *window, GType type)
{
    ExportDialog *self = g_object_get_qdata(G_OBJECT(window), g_type_qname(type));

    if (!self) {
        self = g_object_new(type, "transient-for", window, "destroy-with-parent", TRUE, NULL);
        g_object_set_qdata(G_OBJECT(window), g_type_qname(type), self);
    }
    return self;
}

ExportDialog *export_dialog_for(GType type, PageHost host)
{
    ExportDialog *self = dialog_of(gtk_widget_get_root(host.plot), type);

    editor_halt(host.editor);
    const Subject subject = editor_subject(host.editor);
    drop_subject(self);
    self->subject = subject_copy(&subject);
    self->host = host;
    return self;
}

void export_dialog_present(ExportDialog *dialog)
{
    class_of(dialog)->read(dialog);
    gtk_window_present(GTK_WINDOW(dialog));
    gtk_root_set_focus(GTK_ROOT(dialog), NULL);
    gtk_widget_child_focus(dialog->body, GTK_DIR_TAB_FORWARD);
}
