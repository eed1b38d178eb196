#include "ui/view/readout.h"

#include "core/model/number/number.h"
#include "core/model/scene/scene-keys.h"
#include "ui/controls/number-entry.h"
#include "ui/plot/curves/names.h"
#include "ui/plot/curves/theirs.h"
#include "ui/plot/typeset.h"
#include "ui/view/reading-text.h"

#include <glib/gi18n.h>
#include <math.h>

enum { FEWEST_DIGITS = 2, MOST_DIGITS = 16 };

struct _Readout {
    GtkBox parent;
    GtkWidget *curves, *values;
    GtkLabel *variable, *landmark, *message, *p, *dp, *r, *dr, *check, *cell;
    NumberEntry *entry;

    Editor *editor;
    PlotArea *plot;
};

G_DEFINE_FINAL_TYPE(Readout, readout, GTK_TYPE_BOX)

/* Takes the markup. */
static void show(GtkLabel *label, char *markup)
{
    gtk_label_set_markup(label, markup ? markup : "");
    g_free(markup);
}

static void describe_plot(Readout *self, const char *description)
{
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->plot), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   description, -1);
}

/* With as many digits as leave room for the exponent. */
static void show_value(GtkLabel *label, const Reading *reading, Quantity quantity)
{
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(GTK_WIDGET(label), "0");
    int digit_width, width;

    pango_layout_get_pixel_size(layout, &digit_width, NULL);
    for (int digits = MOST_DIGITS;;) {
        g_autofree char *markup =
            reading_value_markup(reading, quantity, MAX(digits, FEWEST_DIGITS));
        /* The style sheet's digits of even width do not reach a layout of our own. */
        g_autofree char *as_shown =
            g_strconcat("<span font_features='tnum'>", markup, "</span>", NULL);
        pango_layout_set_markup(layout, as_shown, -1);
        pango_layout_get_pixel_size(layout, &width, NULL);

        const int excess = width - gtk_widget_get_width(GTK_WIDGET(label));
        if (excess <= 0 || digits <= FEWEST_DIGITS) {
            gtk_label_set_markup(label, markup);
            return;
        }
        digits -= 1 + excess / MAX(digit_width, 1);
    }
}

static void show_reading(Readout *self, const Scene *scene, const Reading *reading,
                         const GArray *theirs)
{
    const ComparedRow *own = reading ? theirs_near(theirs, scene, reading->landmark.value) : NULL;
    GtkLabel *const labels[] = {self->p, self->dp, self->r, self->dr};
    g_autofree char *text = reading ? reading_text(scene, reading) : NULL;

    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++) {
        if (reading)
            show_value(labels[quantity], reading, quantity);
        else
            show(labels[quantity], NULL);
    }
    show(self->check,
         reading ? check_value_markup(scene->check, checked_value(scene, &reading->check)) : NULL);
    show(self->landmark, own       ? verdict_markup(own)
                         : reading ? reading_place_markup(scene, reading)
                                   : NULL);
    gtk_label_set_markup(self->variable, variable_markup(scene->abscissa));
    if (!number_entry_is_edited(self->entry)) {
        number_entry_show(self->entry, reading ? reading->landmark.value : NAN);
        number_entry_complain(self->entry, self->message, NULL);
    }
    gtk_widget_set_visible(self->values, !gtk_widget_get_visible(GTK_WIDGET(self->message)));
    describe_plot(self, text ? text : _("Press the arrow keys to read values."));
}

static void show_cell(Readout *self, const Scene *scene, const MapCell *cell)
{
    if (cell) {
        const Abscissa across = scene_x_abscissa(scene);
        const double x = abscissa_tidy(across, scene_x_range(scene, across), cell->point.x);
        const double tau = scene->map_over == MAP_OVER_TAU
                               ? abscissa_tidy(ABSCISSA_TAU, scene->tau_range, cell->point.tau)
                               : cell->point.tau;
        g_autofree char *value = check_value_markup(scene->check, cell->value);
        g_autofree char *text =
            g_strdup_printf("x = %s, m = %s, tau = %s: %s", number_format(cell->point.x).text,
                            number_format(cell->point.m).text, number_format(cell->point.tau).text,
                            number_format(cell->value).text);
        show(self->cell,
             g_strdup_printf("<i>x</i> = %s      <i>m</i> = %s      <i>τ</i> = %s      <b>%s</b>",
                             typeset_exact(x).text, typeset_exact(cell->point.m).text,
                             typeset_exact(tau).text, value));
        describe_plot(self, text);
    } else {
        gtk_label_set_text(self->cell,
                           _("Point at a cell to read it, and click to open the curves there."));
        describe_plot(self, _("Press the arrow keys to read values."));
    }
}

static void update(Readout *self)
{
    const Frame *frame = frame_view_get_frame(plot_area_get_view(self->plot));
    const Scene *scene = frame ? &frame->figure.subject.scene : editor_scene(self->editor);
    Crosshair *crosshair = plot_area_get_crosshair(self->plot);

    if (frame && frame->figure.map)
        show_cell(self, scene, crosshair_get_cell(crosshair));
    else
        show_reading(self, scene, crosshair_get_reading(crosshair),
                     frame ? frame->figure.theirs : NULL);
}

static void on_page(Readout *self)
{
    const Subject subject = editor_subject(self->editor);

    gtk_widget_set_visible(self->curves, subject_is(&subject, PAGE_CURVES));
    gtk_widget_set_visible(GTK_WIDGET(self->cell), subject_is(&subject, PAGE_MAP));
}

static void on_revert(Readout *self)
{
    number_entry_show(self->entry, NAN);
    update(self);
}

static void on_typed(Readout *self)
{
    Scene scene = *editor_scene(self->editor), typed = scene;
    const bool along_tau = scene.abscissa == ABSCISSA_TAU;
    Crosshair *crosshair = plot_area_get_crosshair(self->plot);
    g_autoptr(GError) error = NULL;

    /* The place must be one that a scene could hold. */
    if (*number_entry_text(self->entry) == '\0') {
        crosshair_release(crosshair);
    } else if (scene_set(&typed, along_tau ? "tau" : "fixed-x", number_entry_text(self->entry),
                         &error)) {
        const double value = along_tau ? typed.tau : typed.fixed_x;
        scene_bring_into_view(&scene, value);
        editor_change(self->editor, &scene, NO_GESTURE);
        crosshair_rest_at(crosshair, value);
    }
    number_entry_complain(self->entry, self->message, error);
    gtk_widget_set_visible(self->values, !error);
}

static void readout_dispose(GObject *object)
{
    g_clear_object(&UI_READOUT(object)->editor);
    G_OBJECT_CLASS(readout_parent_class)->dispose(object);
}

static void readout_class_init(ReadoutClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = readout_dispose;
    g_type_ensure(number_entry_get_type());
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "/view/readout.ui");
    gtk_widget_class_bind_template_child(widget_class, Readout, curves);
    gtk_widget_class_bind_template_child(widget_class, Readout, values);
    gtk_widget_class_bind_template_child(widget_class, Readout, variable);
    gtk_widget_class_bind_template_child(widget_class, Readout, landmark);
    gtk_widget_class_bind_template_child(widget_class, Readout, message);
    gtk_widget_class_bind_template_child(widget_class, Readout, p);
    gtk_widget_class_bind_template_child(widget_class, Readout, dp);
    gtk_widget_class_bind_template_child(widget_class, Readout, r);
    gtk_widget_class_bind_template_child(widget_class, Readout, dr);
    gtk_widget_class_bind_template_child(widget_class, Readout, check);
    gtk_widget_class_bind_template_child(widget_class, Readout, cell);
    gtk_widget_class_bind_template_child(widget_class, Readout, entry);
    gtk_widget_class_bind_template_callback(widget_class, on_typed);
    gtk_widget_class_bind_template_callback(widget_class, on_revert);
}

static void readout_init(Readout *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void readout_bind(Readout *self, Editor *editor, PlotArea *plot)
{
    self->editor = g_object_ref(editor);
    self->plot = plot;
    editor_watch(editor, G_CALLBACK(on_page), G_OBJECT(self));
    g_signal_connect_object(plot_area_get_crosshair(plot), "changed", G_CALLBACK(update), self,
                            G_CONNECT_SWAPPED);
    on_page(self);
    update(self);
}

void readout_focus_entry(Readout *self)
{
    if (gtk_widget_get_mapped(GTK_WIDGET(self->entry)))
        gtk_widget_grab_focus(GTK_WIDGET(self->entry));
}
