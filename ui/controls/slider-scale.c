/* GtkScale's own value is the place on the track, asinh(value/knee). Its own marks are not used,
 * since the slider sticks to each for a dozen pixels, which is most of the way to the next. */
#include "ui/controls/slider-scale.h"

#include "core/model/number/number.h"
#include "ui/controls/paint.h"
#include "ui/signals.h"

#include <math.h>

enum { LABEL_GAP = 5 };

struct _SliderScale {
    GtkScale parent;
    double knee, step, page;
    Range span;
    double value;
    bool setting; /* the change is not the user's */
};

G_DEFINE_FINAL_TYPE(SliderScale, slider_scale, GTK_TYPE_SCALE)

static guint moved_signal;

static double place_of(const SliderScale *self, double value)
{
    return self->knee > 0 ? asinh(value / self->knee) : value;
}

static double value_of(const SliderScale *self, double place)
{
    const double value = self->knee > 0 ? self->knee * sinh(place) : place;
    return CLAMP(value, self->span.from, self->span.to);
}

double slider_scale_fraction(SliderScale *self, double value)
{
    const double start = place_of(self, self->span.from);
    return (place_of(self, value) - start) / (place_of(self, self->span.to) - start);
}

double slider_scale_value_at(SliderScale *self, double fraction)
{
    const double start = place_of(self, self->span.from);
    return value_of(self, start + fraction * (place_of(self, self->span.to) - start));
}

static void slider_scale_value_changed(GtkRange *range)
{
    SliderScale *self = UI_SLIDER_SCALE(range);

    GTK_RANGE_CLASS(slider_scale_parent_class)->value_changed(range);
    if (self->setting)
        return;
    self->value = value_of(self, gtk_range_get_value(range));
    g_signal_emit(self, moved_signal, 0);
}

/* Keys step the value, not the place. */
static gboolean slider_scale_change_value(GtkRange *range, GtkScrollType scroll, double place)
{
    SliderScale *self = UI_SLIDER_SCALE(range);
    const bool by_page = scroll == GTK_SCROLL_PAGE_BACKWARD || scroll == GTK_SCROLL_PAGE_FORWARD ||
                         (scroll >= GTK_SCROLL_PAGE_UP && scroll <= GTK_SCROLL_PAGE_DOWN) ||
                         (scroll >= GTK_SCROLL_PAGE_LEFT && scroll <= GTK_SCROLL_PAGE_RIGHT);

    if (scroll != GTK_SCROLL_JUMP && scroll != GTK_SCROLL_START && scroll != GTK_SCROLL_END)
        place = place_of(self, self->value + copysign(by_page ? self->page : self->step,
                                                      place - gtk_range_get_value(range)));
    return GTK_RANGE_CLASS(slider_scale_parent_class)->change_value(range, scroll, place);
}

/* Draws a label unless it would touch the last, and returns where the next may start. */
static double draw_label(SliderScale *self, GtkSnapshot *snapshot, double value, double taken)
{
    GtkWidget *widget = GTK_WIDGET(self);
    g_autofree char *markup = g_strdup_printf("<span size='75%%'>%s%s</span>", value < 0 ? "−" : "",
                                              number_format(fabs(value)).text);
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(widget, NULL);
    GdkRectangle track;
    int width, height;

    gtk_range_get_range_rect(GTK_RANGE(self), &track);
    pango_layout_set_markup(layout, markup, -1);
    pango_layout_get_pixel_size(layout, &width, &height);

    const double centre = track.x + slider_scale_fraction(self, value) * track.width;
    const double top = track.y + track.height + 0.6 * height;
    const Colour ink = colour_faded(paint_ink(widget), 0.62);
    if (value < self->span.from || value > self->span.to || centre - width / 2.0 < taken)
        return taken;
    paint_box(snapshot, (Box){centre - 0.5, top - 0.3 * height, 1, 0.25 * height}, ink);
    paint_layout(snapshot, layout, (Position){centre - width / 2.0, top}, ink);
    return centre + width / 2.0 + LABEL_GAP;
}

static void slider_scale_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    static const double LABELS[] = {-1000, -100, -10, 0, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000};
    SliderScale *self = UI_SLIDER_SCALE(widget);
    double taken = -INFINITY;

    for (size_t i = 0; i < G_N_ELEMENTS(LABELS) && self->knee > 0; i++)
        taken = draw_label(self, snapshot, LABELS[i], taken);
    GTK_WIDGET_CLASS(slider_scale_parent_class)->snapshot(widget, snapshot);
}

static void slider_scale_class_init(SliderScaleClass *class)
{
    GTK_WIDGET_CLASS(class)->snapshot = slider_scale_snapshot;
    GTK_RANGE_CLASS(class)->value_changed = slider_scale_value_changed;
    GTK_RANGE_CLASS(class)->change_value = slider_scale_change_value;
    moved_signal = plain_signal_new("moved", G_TYPE_FROM_CLASS(class));
}

static void slider_scale_init(SliderScale *self)
{
    self->span = (Range){0, 1};
}

void slider_scale_set_knee(SliderScale *self, double knee)
{
    self->knee = knee;
    if (knee > 0)
        gtk_widget_add_css_class(GTK_WIDGET(self), "labelled");
    slider_scale_set_span(self, self->span);
}

void slider_scale_set_span(SliderScale *self, Range span)
{
    const double from = place_of(self, span.from), to = place_of(self, span.to);

    self->span = span;
    self->setting = true;
    gtk_range_set_range(GTK_RANGE(self), from, to);
    /* The second is a notch of the wheel. */
    gtk_range_set_increments(GTK_RANGE(self), (to - from) / 100, (to - from) / 20);
    self->setting = false;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void slider_scale_set_steps(SliderScale *self, double step, double page)
{
    self->step = step;
    self->page = page;
}

double slider_scale_get_value(SliderScale *self)
{
    return self->value;
}

void slider_scale_set_value(SliderScale *self, double value)
{
    self->value = value;
    self->setting = true;
    gtk_range_set_value(GTK_RANGE(self), place_of(self, value));
    self->setting = false;
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_VALUE_TEXT,
                                   number_format(value).text, -1);
}
