#include "ui/pages/curves/pin-list.h"

#include "core/model/number/number.h"
#include "core/model/number/scaled.h"
#include "ui/controls/number-entry.h"
#include "ui/pages/curves/reading-text.h"
#include "ui/plot/curves/names.h"
#include "ui/plot/curves/pens.h"

#include <glib/gi18n.h>
#include <math.h>

enum { VALUE_DIGITS = 6 };

typedef struct {
    GtkWidget *box, *swatch;
    GtkLabel *name, *value;
} PinRow;

struct _PinList {
    GtkBox parent;
    NumberEntry *family;
    GtkLabel *message;
    PinRow rows[MAX_PINS];

    Page *page;
    Crosshair *crosshair;
};

G_DEFINE_FINAL_TYPE(PinList, pin_list, GTK_TYPE_BOX)

static void draw_swatch(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    const PinList *self = data;

    for (int pin = 0; pin < MAX_PINS && self->page->frame; pin++) {
        const Canvas canvas = {cr, width, height, 1, self->page->frame->canvas.theme};
        if (self->rows[pin].swatch == GTK_WIDGET(area))
            symbol_draw_on_line(&canvas, pens_pin_mark(pin), (Position){2, height / 2.0},
                                pens_pin(canvas.theme, page_scene(self->page), pin, QUANTITY_P));
    }
}

static double rounded(double value)
{
    return g_ascii_strtod(number_format_digits(scaled_from_double(value), VALUE_DIGITS).text, NULL);
}

/* A mode's τ has more digits than the list has room for. */
static char *name_of(const Scene *scene, Point pin)
{
    const Point shown = {1 + rounded(pin.x - 1), rounded(pin.m), rounded(pin.tau)};
    g_autofree char *exact = names_parameters(scene, pin, PARAMETERS_BOTH);
    g_autofree char *brief = names_parameters(scene, shown, PARAMETERS_BOTH);

    return strlen(brief) < strlen(exact) ? g_strconcat("≈ ", brief, NULL) : g_steal_pointer(&exact);
}

/* The reading is of the frame on the screen, whose pins may not yet be the scene's. */
static char *value_of(const PinList *self, int pin)
{
    const Reading *reading = crosshair_get_reading(self->crosshair);
    const Scene *scene = page_scene(self->page);
    const bool current = reading && pin < reading->n_pins &&
                         scene_same_curves(scene, reading->pins[pin].point, scene->pins[pin]);

    return reading_panel_markup(scene, current ? &reading->pins[pin] : NULL,
                                crosshair_get_panel(self->crosshair), VALUE_DIGITS);
}

static void update(PinList *self)
{
    const Scene *scene = page_scene(self->page);

    for (int pin = 0; pin < MAX_PINS; pin++) {
        const PinRow *row = &self->rows[pin];
        gtk_widget_set_visible(row->box, pin < scene->n_pins);
        if (pin >= scene->n_pins)
            continue;

        g_autofree char *name = name_of(scene, scene->pins[pin]);
        g_autofree char *value = value_of(self, pin);
        gtk_label_set_markup(row->name, name);
        gtk_label_set_markup(row->value, value);
        gtk_widget_queue_draw(row->swatch);
    }
}

static void on_family_typed(PinList *self)
{
    Scene scene = *page_scene(self->page);
    g_autoptr(GError) error = NULL;

    if (*number_entry_text(self->family) &&
        family_parse(&scene, number_entry_text(self->family), &error))
        editor_change(self->page->host.editor, &scene, NO_GESTURE);
    number_entry_complain(self->family, self->message, error);
}

static void on_family_reverted(PinList *self)
{
    number_entry_show(self->family, NAN);
    number_entry_complain(self->family, self->message, NULL);
}

static GtkWidget *button_new(const char *icon, const char *action, int pin, const char *name)
{
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "icon-name", icon, "has-frame", FALSE, "valign",
                     GTK_ALIGN_CENTER, "tooltip-text", name, "action-name", action, "action-target",
                     g_variant_new_int32(pin), NULL);

    gtk_widget_add_css_class(button, "compact");
    gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
    return button;
}

static GtkLabel *label_new(GtkBox *box)
{
    GtkLabel *label = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "wrap-mode",
                                   PANGO_WRAP_WORD_CHAR, "max-width-chars", 1, NULL);

    gtk_box_append(box, GTK_WIDGET(label));
    return label;
}

static PinRow row_new(PinList *self, int pin)
{
    GtkBox *box = g_object_new(GTK_TYPE_BOX, "spacing", 2, "margin-top", 4, NULL);
    GtkBox *labels = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "hexpand",
                                  TRUE, "valign", GTK_ALIGN_CENTER, "margin-start", 4, NULL);
    GtkWidget *swatch =
        g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", MARKED_LINE_LENGTH + 4, NULL);
    GtkLabel *name = label_new(labels), *value = label_new(labels);

    gtk_widget_set_css_classes(GTK_WIDGET(value), (const char *[]){"caption", "numeric", NULL});
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(swatch), draw_swatch, self, NULL);
    gtk_box_append(box, swatch);
    gtk_box_append(box, GTK_WIDGET(labels));
    gtk_box_append(box, button_new("document-edit-symbolic", "page.make-live", pin,
                                   _("Make these curves live")));
    gtk_box_append(
        box, button_new("window-close-symbolic", "page.remove-pin", pin, _("Remove the pin")));
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(box));
    return (PinRow){GTK_WIDGET(box), swatch, name, value};
}

static void pin_list_class_init(PinListClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "/curves/pin-list.ui");
    gtk_widget_class_bind_template_child(widget_class, PinList, family);
    gtk_widget_class_bind_template_child(widget_class, PinList, message);
    gtk_widget_class_bind_template_callback(widget_class, on_family_typed);
    gtk_widget_class_bind_template_callback(widget_class, on_family_reverted);
}

static void pin_list_init(PinList *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (int pin = 0; pin < MAX_PINS; pin++)
        self->rows[pin] = row_new(self, pin);
}

void pin_list_bind(PinList *self, Page *page, Crosshair *crosshair)
{
    self->page = page;
    self->crosshair = crosshair;
    editor_watch(page->host.editor, G_CALLBACK(update), G_OBJECT(self));
    g_signal_connect_object(crosshair, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    update(self);
}
