#include "ui/window/save-dialog.h"

#include "core/model/curves/table.h"
#include "core/model/number/number.h"
#include "ui/controls/number-entry.h"
#include "ui/plot/pages.h"
#include "ui/window/export.h"
#include "ui/window/files.h"
#include "ui/window/window-private.h"

#include <glib/gi18n.h>

struct _SaveDialog {
    GtkWindow parent;
    GtkWidget *table, *figure, *step, *curves_only, *new_lesson;
    GtkButton *accept;
    GtkLabel *message;
    NumberEntry *points, *width, *height, *scale;
    GtkCheckButton *semicolons, *dlmf_sign;
    GtkDropDown *format;
    GtkEditable *caption;

    SaveKind kind;
    int n_points;
    FigureSize size;
};

G_DEFINE_FINAL_TYPE(SaveDialog, save_dialog, GTK_TYPE_WINDOW)

static ExplorerWindow *window_of(SaveDialog *self)
{
    return UI_EXPLORER_WINDOW(gtk_window_get_transient_for(GTK_WINDOW(self)));
}

static void save_table(GtkWidget *dialog, const char *path)
{
    SaveDialog *self = UI_SAVE_DIALOG(dialog);
    const CsvStyle style = {gtk_check_button_get_active(self->semicolons),
                            gtk_check_button_get_active(self->dlmf_sign)};

    export_table(window_of(self), path, (TableOptions){style, self->n_points});
}

static void save_figure(GtkWidget *dialog, const char *path)
{
    SaveDialog *self = UI_SAVE_DIALOG(dialog);
    export_figure(window_of(self), path, self->size);
}

static void append_step(GtkWidget *dialog, const char *path)
{
    SaveDialog *self = UI_SAVE_DIALOG(dialog);
    files_save_step(window_of(self), path, gtk_editable_get_text(self->caption), true);
}

static void start_lesson(GtkWidget *dialog, const char *path)
{
    SaveDialog *self = UI_SAVE_DIALOG(dialog);
    files_save_step(window_of(self), path, gtk_editable_get_text(self->caption), false);
}

static bool read_whole(SaveDialog *self, NumberEntry *entry, int min, int max, int *value)
{
    g_autoptr(GError) error = NULL;

    number_parse_int(number_entry_text(entry), min, max, value, &error);
    number_entry_complain(entry, self->message, error);
    return !error;
}

static bool read_size(SaveDialog *self)
{
    g_autoptr(GError) error = NULL;

    if (!read_whole(self, self->width, SMALLEST_SIDE, LARGEST_SIDE, &self->size.width) ||
        !read_whole(self, self->height, SMALLEST_SIDE, LARGEST_SIDE, &self->size.height))
        return false;
    self->size.scale = 1;
    if (!gtk_widget_is_sensitive(GTK_WIDGET(self->scale)) ||
        number_parse(number_entry_text(self->scale), &self->size.scale, &error))
        figure_check_size(self->size, &error);
    number_entry_complain(self->scale, self->message, error);
    return !error;
}

static void ask_for_file(SaveDialog *self, FileQuestion question)
{
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
    chooser_ask(window_of(self)->chooser, GTK_WIDGET(self), question);
}

static void on_accept(SaveDialog *self)
{
    const char *suffix = self->kind == SAVE_TABLE
                             ? ".csv"
                             : FIGURE_ENDINGS[gtk_drop_down_get_selected(self->format)];
    const char *title = gtk_window_get_title(GTK_WINDOW(self));
    g_autofree char *name = export_suggest_name(window_of(self), suffix);

    if (self->kind == SAVE_STEP)
        ask_for_file(self, (FileQuestion){title, NULL, SCENE_FILE_SUFFIX, append_step});
    else if (self->kind == SAVE_FIGURE && read_size(self))
        ask_for_file(self, (FileQuestion){title, name, suffix, save_figure});
    else if (self->kind == SAVE_TABLE &&
             (!gtk_widget_get_visible(self->curves_only) ||
              read_whole(self, self->points, 2, TABLE_MAX_POINTS, &self->n_points)))
        ask_for_file(self, (FileQuestion){title, name, suffix, save_table});
}

static void on_new_lesson(SaveDialog *self)
{
    /* Translators: a name for a new file */
    g_autofree char *name = g_strconcat(_("lesson"), SCENE_FILE_SUFFIX, NULL);
    ask_for_file(self, (FileQuestion){_("Start a Lesson"), name, SCENE_FILE_SUFFIX, start_lesson});
}

static void on_format(SaveDialog *self)
{
    gtk_widget_set_sensitive(GTK_WIDGET(self->scale),
                             gtk_drop_down_get_selected(self->format) == 0);
}

static void save_dialog_class_init(SaveDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    g_type_ensure(number_entry_get_type());
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "/window/save-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, SaveDialog, table);
    gtk_widget_class_bind_template_child(widget_class, SaveDialog, figure);
    gtk_widget_class_bind_template_child(widget_class, SaveDialog, step);
    gtk_widget_class_bind_template_child(widget_class, SaveDialog, curves_only);
    gtk_widget_class_bind_template_child(widget_class, SaveDialog, new_lesson);
    gtk_widget_class_bind_template_child(widget_class, SaveDialog, accept);
    gtk_widget_class_bind_template_child(widget_class, SaveDialog, message);
    gtk_widget_class_bind_template_child(widget_class, SaveDialog, points);
    gtk_widget_class_bind_template_child(widget_class, SaveDialog, width);
    gtk_widget_class_bind_template_child(widget_class, SaveDialog, height);
    gtk_widget_class_bind_template_child(widget_class, SaveDialog, scale);
    gtk_widget_class_bind_template_child(widget_class, SaveDialog, semicolons);
    gtk_widget_class_bind_template_child(widget_class, SaveDialog, dlmf_sign);
    gtk_widget_class_bind_template_child(widget_class, SaveDialog, format);
    gtk_widget_class_bind_template_child(widget_class, SaveDialog, caption);
    gtk_widget_class_bind_template_callback(widget_class, on_accept);
    gtk_widget_class_bind_template_callback(widget_class, on_new_lesson);
    gtk_widget_class_bind_template_callback(widget_class, on_format);
}

static void save_dialog_init(SaveDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    number_entry_show(self->points, TABLE_USUAL_POINTS);
    number_entry_show(self->width, FIGURE_SIZE_DEFAULT.width);
    number_entry_show(self->height, FIGURE_SIZE_DEFAULT.height);
    number_entry_show(self->scale, 2);
}

void save_dialog_ask(ExplorerWindow *window, SaveKind kind)
{
    const char *const titles[] = {_("Export CSV"), _("Export Figure"), _("Save as a Lesson Step")};

    if (!window->save_dialog)
        window->save_dialog = g_object_new(save_dialog_get_type(), "transient-for", window, NULL);

    SaveDialog *self = window->save_dialog;
    GtkWidget *const first[] = {GTK_WIDGET(self->points), GTK_WIDGET(self->format),
                                GTK_WIDGET(self->caption)};
    const Subject subject = editor_subject(window->editor);
    const bool sampled = page_figure_class(&subject)->is_sampled;

    self->kind = kind;
    gtk_window_set_title(GTK_WINDOW(self), titles[kind]);
    gtk_button_set_label(self->accept, kind == SAVE_STEP ? _("_Add to a Lesson…") : _("_Export…"));
    gtk_widget_set_visible(self->table, kind == SAVE_TABLE);
    gtk_widget_set_visible(self->curves_only, sampled);
    gtk_widget_set_visible(GTK_WIDGET(self->dlmf_sign), sampled);
    gtk_widget_set_visible(self->figure, kind == SAVE_FIGURE);
    gtk_widget_set_visible(self->step, kind == SAVE_STEP);
    gtk_widget_set_visible(self->new_lesson, kind == SAVE_STEP);
    gtk_widget_set_visible(GTK_WIDGET(self->message), FALSE);
    gtk_window_present(GTK_WINDOW(self));
    gtk_widget_grab_focus(kind == SAVE_TABLE && !sampled ? GTK_WIDGET(self->accept) : first[kind]);
}
