#include "ui/export/table-dialog.h"

#include "core/model/number/number.h"
#include "ui/export/tasks.h"
#include "ui/plot/pages.h"

struct _TableDialog {
    ExportDialog parent;
    GtkWidget *sampling;
    NumberEntry *points;
    GtkDropDown *convention;
    GtkCheckButton *pins, *semicolons;
    int n_points;
};

G_DEFINE_FINAL_TYPE(TableDialog, table_dialog, export_dialog_get_type())

static const char *read_controls(ExportDialog *dialog)
{
    TableDialog *self = UI_TABLE_DIALOG(dialog);
    g_autoptr(GError) error = NULL;

    if (gtk_widget_get_visible(self->sampling))
        number_parse_int(number_entry_text(self->points), 2, TABLE_MAX_POINTS, &self->n_points,
                         &error);
    return export_dialog_judge(dialog, self->points, error) ? ".csv" : NULL;
}

static void save(ExportDialog *dialog, const char *path)
{
    const TableDialog *self = UI_TABLE_DIALOG(dialog);
    const TableOptions options = {
        .style.semicolons = gtk_check_button_get_active(self->semicolons),
        .points = self->n_points,
        .with_pins = gtk_widget_get_visible(GTK_WIDGET(self->pins)) &&
                     gtk_check_button_get_active(self->pins),
    };

    dialog->subject.scene.convention = gtk_drop_down_get_selected(self->convention);
    export_start_table(dialog->host.notices, &dialog->subject, options, path);
}

static void table_dialog_class_init(TableDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    class->parent_class.read = read_controls;
    class->parent_class.save = save;
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "/export/table-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, TableDialog, sampling);
    gtk_widget_class_bind_template_child(widget_class, TableDialog, points);
    gtk_widget_class_bind_template_child(widget_class, TableDialog, convention);
    gtk_widget_class_bind_template_child(widget_class, TableDialog, pins);
    gtk_widget_class_bind_template_child(widget_class, TableDialog, semicolons);
}

static void table_dialog_init(TableDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    number_entry_show(self->points, TABLE_USUAL_POINTS);
}

void table_dialog_open(PageHost host)
{
    ExportDialog *dialog = export_dialog_for(table_dialog_get_type(), host);
    const TableDialog *self = UI_TABLE_DIALOG(dialog);
    const Scene *scene = &dialog->subject.scene;
    const bool sampled = page_figure_class(&dialog->subject)->is_sampled;

    gtk_widget_set_visible(self->sampling, sampled);
    gtk_widget_set_visible(GTK_WIDGET(self->pins), sampled && scene->n_pins > 0);
    gtk_drop_down_set_selected(self->convention, scene->convention);
    export_dialog_present(dialog);
    /* On a check box, Enter would toggle it. */
    if (!sampled)
        gtk_widget_grab_focus(gtk_window_get_default_widget(GTK_WINDOW(dialog)));
}
