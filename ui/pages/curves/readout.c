#include "ui/pages/curves/readout.h"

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

enum { FEWEST_DIGITS = 2, MOST_DIGITS = 16, PROGRAM_DIGITS = 10 };
/* Under a narrower plot the cells stand in two columns, not three. */
enum { WIDE_PLOT = 860 };
/* The cells after those of the quantities. */
enum { CELL_CHECK = N_QUANTITIES, CELL_PLACE, N_CELLS };

struct _Readout {
    GtkBox parent;
    GtkStack *stack;
    GtkGrid *grid;
    GtkLabel *variable, *message, *cells[N_CELLS];
    NumberEntry *entry;

    Page *page; /* its owner */
    Crosshair *crosshair;
};

G_DEFINE_FINAL_TYPE(Readout, readout, GTK_TYPE_BOX)

static void arrange(Readout *self)
{
    GtkLayoutManager *layout = gtk_widget_get_layout_manager(GTK_WIDGET(self->grid));
    const int width = gtk_widget_get_width(self->page->host.plot);

    for (int i = CELL_CHECK; i < N_CELLS; i++) {
        const bool beside = width == 0 || width >= WIDE_PLOT;
        g_object_set(gtk_layout_manager_get_layout_child(layout, GTK_WIDGET(self->cells[i])),
                     "column", beside ? 2 : i % 2, "row", beside ? i % 2 : 2, NULL);
    }
}

/* With as many digits as fit. If even the fewest do not, the name goes and the number stays. */
static void show_value(GtkLabel *label, const Scene *scene, const Sample *sample, Quantity quantity)
{
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(GTK_WIDGET(label), "0");
    int digit_width, width;

    pango_layout_get_pixel_size(layout, &digit_width, NULL);
    for (int digits = MOST_DIGITS, last = 0; last != FEWEST_DIGITS;) {
        g_autofree char *markup = reading_value_markup(scene, sample, quantity, digits);
        /* The style sheet's digits of even width do not reach a layout of our own. */
        g_autofree char *as_shown =
            g_strconcat("<span font_features='tnum'>", markup, "</span>", NULL);
        pango_layout_set_markup(layout, as_shown, -1);
        pango_layout_get_pixel_size(layout, &width, NULL);

        const int excess = width - gtk_widget_get_width(GTK_WIDGET(label));
        if (excess <= 0) {
            gtk_label_set_markup(label, markup);
            return;
        }
        last = digits;
        digits = MAX(digits - 1 - excess / MAX(digit_width, 1), FEWEST_DIGITS);
    }
    gtk_label_set_markup(label, typeset_scaled(sample->values.f[quantity], FEWEST_DIGITS).text);
}

/* The user's own number there, from a program or a file, or else what kind of place it is. */
static char *place_markup(const CurvesFigure *figure, const Reading *reading)
{
    const Scene *scene = &figure->curves->scene;
    const ComparedRow *row = imported_points_near(figure->imported, scene, reading->landmark.value);

    if (row)
        return g_strdup_printf(_("your error = %s"), typeset_number(row->error, 2).text);
    if (!reading->has_program)
        return reading_place_markup(scene, reading);

    Quantity first = QUANTITY_P;
    while (first < QUANTITY_DR && !source_gives(figure->curves->source, first))
        first++;
    g_autofree char *value =
        reading_value_markup(scene, &reading->of_program, first, PROGRAM_DIGITS);
    /* Translators: %s is what a program gave, such as "P = 1.25" */
    return g_strdup_printf(_("yours: %s"), value);
}

static void show_reading(Readout *self, const CurvesFigure *figure, const Reading *reading)
{
    const Scene *scene = &figure->curves->scene;
    const bool pending = figure->curves->source.program && !reading->has_program;
    g_autofree char *check =
        check_value_markup(scene->check, checked_value(scene, &reading->check));
    g_autofree char *place = place_markup(figure, reading), *text = reading_text(scene, reading);

    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++)
        show_value(self->cells[quantity], scene, &reading->sample, quantity);
    gtk_label_set_markup(self->cells[CELL_CHECK], pending ? "…" : check);
    gtk_label_set_markup(self->cells[CELL_PLACE], place);
    page_describe(self->page, text);
}

static void show_message(Readout *self, const GError *error)
{
    number_entry_complain(self->entry, self->message, error);
    gtk_stack_set_visible_child(self->stack,
                                error ? GTK_WIDGET(self->message) : GTK_WIDGET(self->grid));
}

static void update(Readout *self)
{
    const Frame *frame = self->page->frame;
    const Reading *reading = frame ? crosshair_get_reading(self->crosshair) : NULL;
    const Abscissa abscissa =
        (frame ? &frame->figure->subject.scene : page_scene(self->page))->abscissa;
    g_autofree char *variable =
        g_strconcat(names_variable(abscissa), abscissa == ABSCISSA_DEGREES ? " (°)" : "", NULL);

    arrange(self);
    if (reading) {
        show_reading(self, curves_figure(frame->figure), reading);
    } else {
        for (int i = 0; i < N_CELLS; i++)
            gtk_label_set_text(self->cells[i], "");
        page_describe(self->page, NULL);
    }
    gtk_label_set_markup(self->variable, variable);
    if (!number_entry_is_edited(self->entry)) {
        number_entry_show(self->entry, reading ? reading->landmark.value : NAN);
        show_message(self, NULL);
    }
}

static void on_revert(Readout *self)
{
    number_entry_show(self->entry, NAN);
    update(self);
}

/* The place must be one that a scene could hold. */
static const char *key_of_variable(Abscissa abscissa)
{
    return abscissa_is_x(abscissa) ? "fixed-x" : scene_key_choices("axis")[abscissa];
}

static void on_typed(Readout *self)
{
    Scene scene = *page_scene(self->page);
    const char *text = number_entry_text(self->entry);
    g_autoptr(GError) error = NULL;
    double value;

    if (*text == '\0') {
        crosshair_release(self->crosshair);
    } else if (scene_parse_number(key_of_variable(scene.abscissa), text, &value, &error)) {
        scene_bring_into_view(&scene, value);
        editor_change(self->page->host.editor, &scene, NO_GESTURE);
        crosshair_rest_at(self->crosshair, value);
    }
    show_message(self, error);
}

static void readout_class_init(ReadoutClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "/curves/readout.ui");
    gtk_widget_class_bind_template_child(widget_class, Readout, stack);
    gtk_widget_class_bind_template_child(widget_class, Readout, grid);
    gtk_widget_class_bind_template_child(widget_class, Readout, variable);
    gtk_widget_class_bind_template_child(widget_class, Readout, message);
    gtk_widget_class_bind_template_child(widget_class, Readout, entry);
    gtk_widget_class_bind_template_callback(widget_class, on_typed);
    gtk_widget_class_bind_template_callback(widget_class, on_revert);
}

static void readout_init(Readout *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (int i = 0; i < N_CELLS; i++) {
        self->cells[i] = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, "ellipsize",
                                      PANGO_ELLIPSIZE_END, "max-width-chars", 1, NULL);
        gtk_grid_attach(self->grid, GTK_WIDGET(self->cells[i]), i / 2, i % 2, 1, 1);
    }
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
