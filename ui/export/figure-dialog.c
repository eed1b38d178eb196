#include "ui/export/figure-dialog.h"

#include "core/model/error.h"
#include "ui/export/figure-preview.h"
#include "ui/export/tasks.h"
#include "ui/plot/figure-file.h"
#include "ui/plot/text.h"

#include <glib/gi18n.h>
#include <math.h>

/* The last item of the list of sizes. */
enum { SIZE_CUSTOM = N_SIZE_PRESETS };

struct _FigureDialog {
    ExportDialog parent;
    FigurePreview *preview;
    GtkDropDown *format, *preset, *unit;
    NumberEntry *width, *height, *text, *resolution;
    GtkLabel *resolution_label;
    GtkCheckButton *title, *shading, *methods;

    FigureSize size;
    bool filling; /* the controls are being set by the dialog, not by the user */
};

G_DEFINE_FINAL_TYPE(FigureDialog, figure_dialog, export_dialog_get_type())

static FigureFormat format_of(const FigureDialog *self)
{
    return gtk_drop_down_get_selected(self->format);
}

static bool read_positive(FigureDialog *self, NumberEntry *entry, double *value)
{
    g_autoptr(GError) error = NULL;

    if (!export_dialog_number(&self->parent, entry, value))
        return false;
    if (*value <= 0)
        error_refuse(&error, _("The number must be above 0"));
    return export_dialog_judge(&self->parent, entry, error);
}

static bool read_size(FigureDialog *self)
{
    const bool in_pixels = format_of(self) == FORMAT_PNG;
    FigureSize size = {.scale = 1, .unit = self->size.unit};
    g_autoptr(GError) error = NULL;

    export_dialog_judge(&self->parent, self->resolution, NULL);
    if (!read_positive(self, self->width, &size.width) ||
        !read_positive(self, self->height, &size.height) ||
        !read_positive(self, self->text, &size.text) ||
        (in_pixels &&
         !read_positive(self, self->resolution, size.unit == UNIT_PX ? &size.scale : &size.dpi)))
        return false;

    const bool fits = figure_size_check(size, false, NULL);
    if (figure_size_check(size, in_pixels, &error))
        self->size = size;
    return export_dialog_judge(&self->parent, fits && in_pixels ? self->resolution : self->text,
                               error);
}

static guint preset_of(FigureSize size)
{
    for (SizePreset preset = 0; preset < N_SIZE_PRESETS; preset++) {
        const FigureSize known = FIGURE_SIZES[preset];
        if (known.unit == size.unit && known.width == size.width && known.height == size.height)
            return preset;
    }
    return SIZE_CUSTOM;
}

static const char *read_controls(ExportDialog *dialog)
{
    FigureDialog *self = UI_FIGURE_DIALOG(dialog);
    Scene *scene = &dialog->subject.scene;
    const bool good = read_size(self);

    scene->show_title = gtk_check_button_get_active(self->title);
    scene->show_shading = gtk_check_button_get_active(self->shading);
    scene->show_methods = gtk_check_button_get_active(self->methods);
    gtk_widget_set_sensitive(GTK_WIDGET(self->resolution), format_of(self) == FORMAT_PNG);
    gtk_widget_set_opacity(GTK_WIDGET(self->preview), good ? 1 : 0.35);
    if (!good)
        return NULL;

    self->filling = true;
    gtk_drop_down_set_selected(self->preset, preset_of(self->size));
    self->filling = false;
    figure_preview_show(self->preview, &dialog->subject, self->size);
    return FIGURE_ENDINGS[format_of(self)];
}

static void on_changed(FigureDialog *self)
{
    if (!self->filling && gtk_widget_get_visible(GTK_WIDGET(self)))
        read_controls(&self->parent);
}

/* A size in pixels has a scale factor where one in real units has a resolution. */
static void show_size(FigureDialog *self, FigureSize size)
{
    const bool in_px = size.unit == UNIT_PX;

    self->filling = true;
    if (in_px != (self->size.unit == UNIT_PX)) {
        number_entry_show(self->resolution, in_px ? 2 : USUAL_DPI);
        gtk_label_set_text_with_mnemonic(self->resolution_label,
                                         in_px ? _("Scale facto_r") : _("_Resolution in dpi"));
    }
    gtk_drop_down_set_selected(self->unit, size.unit);
    number_entry_show(self->width, size.width);
    number_entry_show(self->height, size.height);
    number_entry_show(self->text, size.text > 0 ? size.text : TEXT_TICK);
    self->size = size;
    self->filling = false;
    on_changed(self);
}

static void on_preset(FigureDialog *self)
{
    const guint preset = gtk_drop_down_get_selected(self->preset);

    if (!self->filling && preset < SIZE_CUSTOM)
        show_size(self, FIGURE_SIZES[preset]);
}

/* The figure keeps its size, to about a tenth of a millimetre, unless the entries do not give a
 * valid size. */
static void on_unit(FigureDialog *self)
{
    static const double STEPS[] = {
        [UNIT_PX] = 1, [UNIT_MM] = 10, [UNIT_CM] = 100, [UNIT_IN] = 1000, [UNIT_PT] = 10};
    const LengthUnit unit = gtk_drop_down_get_selected(self->unit);
    const double factor = length_unit_points(self->size.unit) / length_unit_points(unit);
    FigureSize size = self->size;

    if (self->filling)
        return;
    if (read_size(self)) {
        size.width = round(size.width * factor * STEPS[unit]) / STEPS[unit];
        size.height = round(size.height * factor * STEPS[unit]) / STEPS[unit];
    } else {
        export_dialog_number(&self->parent, self->width, &size.width);
        export_dialog_number(&self->parent, self->height, &size.height);
    }
    size.unit = unit;
    show_size(self, size);
}

static void save(ExportDialog *dialog, const char *path)
{
    export_start_figure(dialog->host.notices, &dialog->subject, UI_FIGURE_DIALOG(dialog)->size,
                        path);
}

static void figure_dialog_class_init(FigureDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    class->parent_class.read = read_controls;
    class->parent_class.save = save;
    g_type_ensure(figure_preview_get_type());
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "/export/figure-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, FigureDialog, preview);
    gtk_widget_class_bind_template_child(widget_class, FigureDialog, format);
    gtk_widget_class_bind_template_child(widget_class, FigureDialog, preset);
    gtk_widget_class_bind_template_child(widget_class, FigureDialog, unit);
    gtk_widget_class_bind_template_child(widget_class, FigureDialog, width);
    gtk_widget_class_bind_template_child(widget_class, FigureDialog, height);
    gtk_widget_class_bind_template_child(widget_class, FigureDialog, text);
    gtk_widget_class_bind_template_child(widget_class, FigureDialog, resolution);
    gtk_widget_class_bind_template_child(widget_class, FigureDialog, resolution_label);
    gtk_widget_class_bind_template_child(widget_class, FigureDialog, title);
    gtk_widget_class_bind_template_child(widget_class, FigureDialog, shading);
    gtk_widget_class_bind_template_child(widget_class, FigureDialog, methods);
    gtk_widget_class_bind_template_callback(widget_class, on_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_preset);
    gtk_widget_class_bind_template_callback(widget_class, on_unit);
}

static void figure_dialog_init(FigureDialog *self)
{
    self->filling = true;
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_drop_down_set_selected(self->format, FORMAT_PDF);
    show_size(self, FIGURE_SIZES[SIZE_TWO_COLUMNS]);
}

/* What the scene hides starts hidden. What the user left off the last figure stays off. */
void figure_dialog_open(PageHost host)
{
    ExportDialog *dialog = export_dialog_for(figure_dialog_get_type(), host);
    const FigureDialog *self = UI_FIGURE_DIALOG(dialog);
    const Scene *scene = &dialog->subject.scene;
    GtkCheckButton *const switches[] = {self->title, self->shading, self->methods};
    const bool shown[] = {scene->show_title, scene->show_shading, scene->show_methods};

    for (size_t i = 0; i < G_N_ELEMENTS(switches); i++)
        if (!shown[i])
            gtk_check_button_set_active(switches[i], FALSE);
    export_dialog_present(dialog);
}
