#include "ui/pages/curves/overlay.h"

#include "core/model/curves/heights.h"
#include "core/model/number/scaled.h"
#include "ui/controls/paint.h"
#include "ui/pages/curves/reading-text.h"
#include "ui/plot/check-text.h"
#include "ui/plot/curves/curves-figure.h"
#include "ui/plot/curves/names.h"
#include "ui/plot/text.h"

#include <glib/gi18n.h>
#include <math.h>

/* In the canvas's units. */
enum { PADDING = 6, CALLOUT_GAP = 10, CALLOUT_DIGITS = 5 };

typedef struct {
    GtkSnapshot *snapshot;
    GtkWidget *plot;
    const Frame *frame;
    const Curves *curves;
} Overlay;

static double x_of(const Overlay *overlay, Panel panel, double value)
{
    const Scene *scene = &overlay->curves->scene;
    const Box box = frame_box(overlay->frame, panel);
    const double across = abscissa_fraction(scene->abscissa, scene_range(scene), value);

    return across >= 0 && across <= 1 ? box.x + across * box.width : NAN;
}

static void paint_rule(const Overlay *overlay, Panel panel, double x, double opacity)
{
    const Box box = frame_box(overlay->frame, panel);
    const double width = round(overlay->frame->canvas.zoom);

    if (!isnan(x))
        paint_box(overlay->snapshot, (Box){x - width / 2, box.y, width, box.height},
                  colour_faded(overlay->frame->canvas.theme->ink, opacity));
}

static void paint_dot(const Overlay *overlay, Panel panel, double x, ConicalScaled height,
                      Colour colour)
{
    const Box box = frame_box(overlay->frame, panel);
    const double up = ordinate_fraction(overlay->curves->ordinate[panel], height);
    const Position centre = {x, box.y + (1 - up) * box.height};
    const Canvas *canvas = &overlay->frame->canvas;

    if (up >= 0 && up <= 1) {
        paint_disc(overlay->snapshot, centre, 5.5 * canvas->zoom, canvas->theme->paper);
        paint_disc(overlay->snapshot, centre, 4 * canvas->zoom, colour);
    }
}

static void paint_dots(const Overlay *overlay, Panel panel, double x, const Reading *reading)
{
    const Scene *scene = &overlay->curves->scene;
    const Theme *theme = overlay->frame->canvas.theme;

    if (panel == PANEL_CHECK)
        paint_dot(overlay, panel, x, scaled_from_double(checked_value(scene, &reading->check)),
                  theme->check);
    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++) {
        if (!scene_shows(scene, panel, quantity))
            continue;
        for (int pin = 0; pin < reading->n_pins; pin++)
            paint_dot(overlay, panel, x, height_of(&reading->pins[pin], quantity, scene->scale),
                      theme->pins[pin]);
        paint_dot(overlay, panel, x, height_of(&reading->sample, quantity, scene->scale),
                  theme_colour(theme, quantity));
    }
}

/* Text as large as the plot's own title, and the size of a box about it. */
static PangoLayout *lay_out(const Overlay *overlay, const char *markup, Box *size)
{
    const double zoom = overlay->frame->canvas.zoom;
    PangoLayout *layout = gtk_widget_create_pango_layout(overlay->plot, NULL);
    g_autoptr(PangoFontDescription) font = pango_font_description_new();
    int width, height;

    pango_font_description_set_absolute_size(font, TEXT_TITLE * zoom * PANGO_SCALE);
    pango_layout_set_font_description(layout, font);
    pango_layout_set_markup(layout, markup, -1);
    pango_layout_get_pixel_size(layout, &width, &height);
    *size = (Box){0, 0, width + 2 * PADDING * zoom, height + 2 * PADDING * zoom};
    return layout;
}

static void paint_card(const Overlay *overlay, PangoLayout *layout, Box box, Colour edge)
{
    const Canvas *canvas = &overlay->frame->canvas;
    const double padding = PADDING * canvas->zoom;

    paint_box(overlay->snapshot, (Box){box.x - 1, box.y - 1, box.width + 2, box.height + 2}, edge);
    paint_box(overlay->snapshot, box, canvas->theme->paper);
    paint_layout(overlay->snapshot, layout, (Position){box.x + padding, box.y + padding},
                 canvas->theme->ink);
}

/* A presentation has no readout, so the values stand beside the crosshair. */
static void paint_callout(const Overlay *overlay, Panel panel, double x, const Reading *reading)
{
    const Scene *scene = &overlay->curves->scene;
    const Range range = scene_range(scene);
    g_autofree char *place = names_place(
        scene->abscissa, abscissa_tidy(scene->abscissa, range, reading->landmark.value));
    g_autofree char *values =
        panel == PANEL_CHECK
            ? check_value_markup(scene->check, checked_value(scene, &reading->check))
            : reading_panel_markup(scene, &reading->sample, panel, CALLOUT_DIGITS);
    g_autofree char *landmark =
        reading->landmark.kind == LANDMARK_NONE ? NULL : reading_place_markup(scene, reading);
    g_autofree char *markup = g_strjoin("\n", place, values, landmark, NULL);
    const Box within = frame_box(overlay->frame, panel);
    const double gap = CALLOUT_GAP * overlay->frame->canvas.zoom;
    Box box;
    g_autoptr(PangoLayout) layout = lay_out(overlay, markup, &box);

    box.x = x + gap + box.width < within.x + within.width ? x + gap : x - gap - box.width;
    box.y = within.y + gap;
    paint_card(overlay, layout, box, overlay->frame->canvas.theme->rule);
}

static void paint_crosshair(const Overlay *overlay, Crosshair *crosshair)
{
    const Reading *reading = crosshair_get_reading(crosshair);
    const Panel chosen = crosshair_get_panel(crosshair);
    const double x = reading ? x_of(overlay, chosen, reading->landmark.value) : NAN;

    if (!reading || isnan(x))
        return;
    for (Panel panel = 0; panel < N_PANELS; panel++) {
        if (!overlay->curves->scene.show_panel[panel])
            continue;
        paint_rule(overlay, panel, x_of(overlay, panel, crosshair_get_home(crosshair)), 0.2);
        paint_rule(overlay, panel, x, panel == chosen ? 0.7 : 0.35);
        paint_dots(overlay, panel, x, reading);
    }
    if (overlay->frame->canvas.bold && overlay->curves->scene.show_panel[chosen])
        paint_callout(overlay, chosen, x, reading);
}

/* NULL if the panel has no offer. */
static PangoLayout *lay_out_offer(const Overlay *overlay, Panel panel, Box *box)
{
    if (!overlay->curves->left_axis[panel])
        return NULL;

    g_autofree char *markup = g_markup_printf_escaped(
        "%s\n<u>%s</u>", _("The curves have left the locked axis."), _("Fit the axis (L)"));
    const Box within = frame_box(overlay->frame, panel);
    PangoLayout *layout = lay_out(overlay, markup, box);
    pango_layout_set_alignment(layout, PANGO_ALIGN_CENTER);
    box->x = within.x + (within.width - box->width) / 2;
    box->y = within.y + (within.height - box->height) / 2;
    return layout;
}

void overlay_paint(GtkSnapshot *snapshot, GtkWidget *plot, const Frame *frame, Crosshair *crosshair)
{
    const Overlay overlay = {snapshot, plot, frame, curves_figure(frame->figure)->curves};
    const Scene *scene = &overlay.curves->scene;

    paint_crosshair(&overlay, crosshair);
    for (Panel panel = 0; panel < N_PANELS; panel++) {
        Box box;
        g_autoptr(PangoLayout) offer = lay_out_offer(&overlay, panel, &box);
        if (offer)
            paint_card(&overlay, offer, box, frame->canvas.theme->warning);
        if (scene->locked[panel] && scene->show_panel[panel] && !frame->canvas.bold)
            paint_icon(snapshot, plot, "changes-prevent-symbolic",
                       (Box){6, frame_box(frame, panel).y - 16, 16, 16},
                       frame->canvas.theme->muted);
    }
}

bool overlay_offers_fit(GtkWidget *plot, const Frame *frame, Position position)
{
    const Overlay overlay = {NULL, plot, frame, curves_figure(frame->figure)->curves};

    for (Panel panel = 0; panel < N_PANELS; panel++) {
        Box box;
        g_autoptr(PangoLayout) offer = lay_out_offer(&overlay, panel, &box);
        if (offer && box_contains(box, position))
            return true;
    }
    return false;
}
