#include "ui/plot/curves/curves-plot.h"

#include "core/model/check/check.h"
#include "core/model/curves/wave.h"
#include "ui/plot/axis.h"
#include "ui/plot/check-text.h"
#include "ui/plot/curves/check-panel.h"
#include "ui/plot/curves/function-panel.h"
#include "ui/plot/curves/imported-points.h"
#include "ui/plot/curves/method-strip.h"
#include "ui/plot/curves/names.h"
#include "ui/plot/text.h"

#include <glib/gi18n.h>
#include <math.h>

enum { MARGIN_TOP = 8, MARGIN_RIGHT = 22, TITLE_ROW = 28, HEADING = 27, STRIP = 16 };

/* Of the height. The check gets more once the user has turned to it. */
static double share_of(const Scene *scene, Panel panel)
{
    static const double SHARES[][N_PANELS] = {{5, 4, 2.7}, {5, 3.3, 4.7}};
    const bool hunting =
        scene->method.expansion != CONICAL_AUTOMATIC || scene->check != CHECK_RESIDUAL;

    return SHARES[hunting][panel];
}

static double panel_width(const Canvas *canvas)
{
    return fmax(canvas->width - AXIS_LEFT - MARGIN_RIGHT, 16);
}

int curves_plot_columns(const Canvas *canvas)
{
    return (int)ceil(panel_width(canvas));
}

/* Shares the area among the shown panels, with a heading's room between them. */
static Panels lay_out(const Scene *scene, Box area)
{
    Panels layout = {0};
    double shares = 0, room = area.height + HEADING;

    for (Panel panel = 0; panel <= PANEL_CHECK; panel++) {
        shares += scene->show_panel[panel] * share_of(scene, panel);
        room -= scene->show_panel[panel] * HEADING;
    }
    for (Panel panel = 0; panel <= PANEL_CHECK; panel++) {
        if (!scene->show_panel[panel])
            continue;
        area.height = round(fmax(room * share_of(scene, panel) / shares, 20));
        layout.panel[panel] = area;
        area.y += area.height + HEADING;
    }
    return layout;
}

/* The stretch of the axis, as fractions of it, where nothing oscillates. */
static Range monotonic_stretch(const Scene *scene)
{
    const Range range = scene_range(scene);
    const double turning = wave_turning_point(scene);
    const double start = scene->abscissa == ABSCISSA_TAU ? -turning : -1;

    return (Range){abscissa_fraction(scene->abscissa, range, CLAMP(start, range.from, range.to)),
                   abscissa_fraction(scene->abscissa, range, CLAMP(turning, range.from, range.to))};
}

static void draw_backdrop(const Plot *plot, const Scene *scene, const Ticks *across,
                          const Ticks *up)
{
    const Canvas *canvas = plot->canvas;
    const Box box = plot->box;
    const Range still = monotonic_stretch(scene), range = scene_range(scene);

    canvas_fill(canvas,
                (Box){box.x + still.from * box.width, box.y, (still.to - still.from) * box.width,
                      box.height},
                colour_over(canvas->theme->shade, canvas->theme->paper));
    axis_draw_grid(canvas, box, across, up);

    const double zero = ordinate_fraction(plot->ordinate, (ConicalScaled){0});
    if (zero > 0 && zero < 1)
        canvas_rule(canvas, plot_position(plot, 0, zero), plot_position(plot, 1, zero),
                    canvas->theme->rule);
    if (scene->abscissa != ABSCISSA_TAU && range.from < 1 && range.to > 1) {
        const double pole = abscissa_fraction(scene->abscissa, range, 1);
        canvas_rule(canvas, plot_position(plot, pole, 0), plot_position(plot, pole, 1),
                    canvas->theme->rule);
    }
}

/* The title, and under it what else the panels share. Returns where they end. */
static double draw_header(const Canvas *canvas, const Curves *curves, double title_end)
{
    const Scene *scene = &curves->scene;
    const Theme *theme = canvas->theme;
    g_autofree char *title = pin_markup(scene->abscissa, scene_point(scene));
    Box rest = {AXIS_LEFT, MARGIN_TOP + TITLE_ROW, panel_width(canvas)};

    text_draw(canvas, (Position){AXIS_LEFT, MARGIN_TOP + TITLE_ROW / 2.0},
              (TextStyle){TEXT_TITLE, theme->ink, .max_width = title_end - AXIS_LEFT}, title);
    if (scene->method.expansion != CONICAL_AUTOMATIC) {
        g_autofree char *method = source_describe(scene_source(scene));
        const double y = rest.y + LEGEND_ROW / 2.0 - 2;
        Legend truth = {0};
        if (scene->show_panel[PANEL_VALUES] || scene->show_panel[PANEL_DERIVATIVES])
            legend_add_text(&truth, SYMBOL_LINE, true_pen(theme), _("true curves"));
        const double end = legend_draw_before(canvas, &truth, (Position){rest.x + rest.width, y});
        text_printf(canvas, (Position){rest.x, y},
                    (TextStyle){TEXT_BODY, theme->warning, .max_width = end - rest.x},
                    /* Translators: %s is a method, such as "Kummer expansion, 7 terms" */
                    _("%s (in plain doubles)"), method);
        rest.y += LEGEND_ROW;
    }
    const Legend legend = pins_legend(theme, scene);
    return rest.y + legend_draw_within(canvas, &legend, rest);
}

static Position heading_end(Box box)
{
    return (Position){box.x + box.width, box.y - 12};
}

static void draw_check_panel(const Plot *plot, const Curves *curves)
{
    const Canvas *canvas = plot->canvas;
    const Legend legend = check_panel_draw(plot, curves);
    const double end = legend_draw_before(canvas, &legend, heading_end(plot->box));
    g_autofree char *heading = check_panel_heading(curves, end - plot->box.x);

    text_draw(canvas, (Position){plot->box.x, heading_end(plot->box).y},
              (TextStyle){TEXT_BODY, canvas->theme->ink, .max_width = end - plot->box.x}, heading);
}

static void name_shading(const Canvas *canvas, const Scene *scene, Box box)
{
    const double pole = abscissa_fraction(scene->abscissa, scene_range(scene), 1);
    Range still = monotonic_stretch(scene);

    /* To the wider side of the pole, up which the curves run. */
    if (scene->abscissa != ABSCISSA_TAU && pole > still.from && pole < still.to)
        *(pole - still.from > still.to - pole ? &still.to : &still.from) = pole;
    g_autofree char *name = g_markup_escape_text(
        scene->abscissa == ABSCISSA_TAU || scene->tau == 0 || scene_range(scene).from < 1
            ? _("no waves")
            : _("monotonic"),
        -1);

    if (text_width(TEXT_SMALL, name) + 12 < (still.to - still.from) * box.width)
        text_draw(canvas, (Position){box.x + (still.from + still.to) / 2 * box.width, box.y + 10},
                  (TextStyle){TEXT_SMALL, canvas->theme->muted, ALIGN_CENTRE}, name);
}

static void draw_panel(const Plot *plot, const Curves *curves, Panel panel, const Ticks *across,
                       const GArray *imported)
{
    const Scene *scene = &curves->scene;
    g_autofree char *title = NULL;
    Ticks up;

    axis_ticks_up(&up, plot->box, plot->ordinate);
    draw_backdrop(plot, scene, across, &up);
    if (panel == PANEL_CHECK) {
        draw_check_panel(plot, curves);
        title = g_markup_escape_text(check_word(scene->check), -1);
    } else {
        if (panel == PANEL_VALUES)
            name_shading(plot->canvas, scene, plot->box);
        function_panel_draw(plot, curves, panel);
        imported_points_draw(plot, scene, panel, imported);
        title = function_panel_title(curves, panel);
    }
    canvas_outline(plot->canvas, plot->box, plot->canvas->theme->rule);
    axis_draw_left(plot->canvas, plot->box, &up, title);
}

/* Draws the legend of a panel of functions to end at the anchor, and returns where it starts. */
static double draw_legend(const Canvas *canvas, const Curves *curves, Panel panel, bool imported,
                          Position anchor)
{
    const Legend legend = function_panel_legend(canvas->theme, curves, panel, imported);
    return legend_draw_before(canvas, &legend, anchor);
}

Panels curves_plot_draw(const Canvas *canvas, const Curves *curves, const GArray *imported)
{
    const Scene *scene = &curves->scene;
    const Range range = scene_range(scene);
    const bool strip =
        scene->show_panel[PANEL_CHECK] && scene->method.expansion == CONICAL_AUTOMATIC;
    Box area = {AXIS_LEFT, 0, panel_width(canvas)};

    /* The first panel's legend shares the title's row. */
    Position title_end = {area.x + area.width, MARGIN_TOP + TITLE_ROW / 2.0};
    if (scene->show_panel[PANEL_VALUES])
        title_end.x = draw_legend(canvas, curves, PANEL_VALUES, imported, title_end);
    area.y =
        draw_header(canvas, curves, title_end.x) + (scene->show_panel[PANEL_VALUES] ? 2 : HEADING);
    area.height = canvas->height - area.y - AXIS_BOTTOM - strip * STRIP;

    const Panels layout = lay_out(scene, area);
    Box last = area;
    Ticks across;
    axis_ticks_across(&across, area, scene->abscissa, range);
    for (Panel panel = 0; panel <= PANEL_CHECK; panel++) {
        if (!scene->show_panel[panel])
            continue;
        last = layout.panel[panel];
        draw_panel(&(Plot){canvas, last, curves->ordinate[panel]}, curves, panel, &across,
                   imported);
        if (panel == PANEL_DERIVATIVES)
            draw_legend(canvas, curves, panel, imported, heading_end(last));
    }

    if (strip) {
        last = (Box){last.x, last.y + last.height, last.width, STRIP};
        method_strip_draw(canvas, last, &curves->trace);
    }
    axis_draw_bottom(canvas, last, &across, axis_title(scene->abscissa, range));
    return layout;
}
