#include "ui/pages/curves/readout.h"

#include "core/model/number/number.h"
#include "core/model/scene/scene-keys.h"
#include "core/model/scene/view.h"
#include "ui/controls/number-entry.h"
#include "ui/pages/curves/reading-text.h"
#include "ui/plot/check-text.h"
#include "ui/plot/curves/curves-figure.h"
#include "ui/plot/curves/imported-points.h"
#include "ui/plot/curves/names.h"
#include "ui/plot/typeset.h"

#include <glib/gi18n.h>
#include <math.h>

enum { FEWEST_DIGITS = 2, MOST_DIGITS = 16 };

struct _Readout {
    GtkBox parent;
    GtkWidget *values;
    GtkLabel *variable, *landmark, *message, *p, *dp, *r, *dr, *check;
    NumberEntry *entry;

    Page *page; /* its owner */
    Crosshair *crosshair;
};

G_DEFINE_FINAL_TYPE(Readout, readout, GTK_TYPE_BOX)

/* Takes the markup. */
static void show(GtkLabel *label, char *markup)
{
    gtk_label_set_markup(label, markup ? markup : "");
    g_free(markup);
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
                         const GArray *imported)
{
    const ComparedRow *own =
        reading ? imported_points_near(imported, scene, reading->landmark.value) : NULL;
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
    show(self->landmark, own       ? imported_error_markup(own)
                         : reading ? reading_place_markup(scene, reading)
                                   : NULL);
    gtk_label_set_markup(self->variable, variable_markup(scene->abscissa));
    if (!number_entry_is_edited(self->entry)) {
        number_entry_show(self->entry, reading ? reading->landmark.value : NAN);
        number_entry_complain(self->entry, self->message, NULL);
    }
    gtk_widget_set_visible(self->values, !gtk_widget_get_visible(GTK_WIDGET(self->message)));
    page_describe(self->page, text);
}

static void update(Readout *self)
{
    const Frame *frame = self->page->frame;

    show_reading(self, frame ? &frame->figure->subject.scene : page_scene(self->page),
                 crosshair_get_reading(self->crosshair),
                 frame ? curves_figure(frame->figure)->imported : NULL);
}

static void on_revert(Readout *self)
{
    number_entry_show(self->entry, NAN);
    update(self);
}

static void on_typed(Readout *self)
{
    Scene scene = *page_scene(self->page), typed = scene;
    const bool along_tau = scene.abscissa == ABSCISSA_TAU;
    Crosshair *crosshair = self->crosshair;
    g_autoptr(GError) error = NULL;

    /* The place must be one that a scene could hold. */
    if (*number_entry_text(self->entry) == '\0') {
        crosshair_release(crosshair);
    } else if (scene_set(&typed, along_tau ? "tau" : "fixed-x", number_entry_text(self->entry),
                         &error)) {
        const double value = along_tau ? typed.tau : typed.fixed_x;
        scene_bring_into_view(&scene, value);
        editor_change(self->page->host.editor, &scene, NO_GESTURE);
        crosshair_rest_at(crosshair, value);
    }
    number_entry_complain(self->entry, self->message, error);
    gtk_widget_set_visible(self->values, !error);
}

static void readout_class_init(ReadoutClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    g_type_ensure(number_entry_get_type());
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "/curves/readout.ui");
    gtk_widget_class_bind_template_child(widget_class, Readout, values);
    gtk_widget_class_bind_template_child(widget_class, Readout, variable);
    gtk_widget_class_bind_template_child(widget_class, Readout, landmark);
    gtk_widget_class_bind_template_child(widget_class, Readout, message);
    gtk_widget_class_bind_template_child(widget_class, Readout, p);
    gtk_widget_class_bind_template_child(widget_class, Readout, dp);
    gtk_widget_class_bind_template_child(widget_class, Readout, r);
    gtk_widget_class_bind_template_child(widget_class, Readout, dr);
    gtk_widget_class_bind_template_child(widget_class, Readout, check);
    gtk_widget_class_bind_template_child(widget_class, Readout, entry);
    gtk_widget_class_bind_template_callback(widget_class, on_typed);
    gtk_widget_class_bind_template_callback(widget_class, on_revert);
}

static void readout_init(Readout *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *readout_new(Page *page, Crosshair *crosshair)
{
    Readout *self = g_object_new(readout_get_type(), NULL);

    self->page = page;
    self->crosshair = crosshair;
    g_signal_connect_object(crosshair, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    update(self);
    return GTK_WIDGET(self);
}

void readout_focus_entry(Readout *self)
{
    if (gtk_widget_get_mapped(GTK_WIDGET(self->entry)))
        gtk_widget_grab_focus(GTK_WIDGET(self->entry));
}
