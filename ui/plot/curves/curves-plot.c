#include "ui/plot/curves/curves-plot.h"

#include "core/model/curves/family.h"
#include "core/model/curves/wave.h"
#include "ui/plot/axis.h"
#include "ui/plot/check-text.h"
#include "ui/plot/curves/check-panel.h"
#include "ui/plot/curves/function-panel.h"
#include "ui/plot/curves/header.h"
#include "ui/plot/curves/imported-points.h"
#include "ui/plot/curves/method-strip.h"
#include "ui/plot/curves/wronskian-panel.h"
#include "ui/plot/text.h"

#include <glib/gi18n.h>
#include <math.h>

enum { MARGIN_TOP = 8, MARGIN_RIGHT = 22, HEADING = 27, STRIP = 16, TICK_ROOM = 26 };

/* Of the height. The check gets more once the user has turned to it. */
static double share_of(const Scene *scene, Panel panel)
{
    static const double SHARES[][N_PANELS] = {{5, 4, 2.7, 5}, {5, 3.3, 4.7, 4}};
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

    for (Panel panel = 0; panel < N_PANELS; panel++) {
        shares += scene->show_panel[panel] * share_of(scene, panel);
        room -= scene->show_panel[panel] * HEADING;
    }
    for (int i = 0; i < N_PANELS; i++) {
        const Panel panel = PANEL_ORDER[i];
        if (!scene->show_panel[panel])
            continue;
        area.height = round(fmax(room * share_of(scene, panel) / shares, 20));
        layout.panel[panel] = area;
        area.y += area.height + HEADING;
    }
    return layout;
}

/* The stretch of the axis, as fractions of it, where none of the curves oscillates. Along θ that is
 * all of it, which is not worth showing. */
static Range shaded_stretch(const Scene *scene)
{
    const Range range = scene_range(scene);
    double turning = wave_turning_point(scene->abscissa, scene_point(scene));

    if (!scene->show_shading || scene->abscissa == ABSCISSA_THETA ||
        scene->abscissa == ABSCISSA_DEGREES)
        return (Range){0};
    for (int pin = 0; pin < scene->n_pins; pin++)
        turning = fmin(turning, wave_turning_point(scene->abscissa, scene->pins[pin]));

    const double start = scene->abscissa == ABSCISSA_TAU ? -turning : -1;
    return (Range){abscissa_fraction(scene->abscissa, range, CLAMP(start, range.from, range.to)),
                   abscissa_fraction(scene->abscissa, range, CLAMP(turning, range.from, range.to))};
}

static void draw_backdrop(const Plot *plot, const Scene *scene, const Ticks *across,
                          const Ticks *up)
{
    const Canvas *canvas = plot->canvas;
    const Box box = plot->box;
    const Range shaded = shaded_stretch(scene), range = scene_range(scene);

    canvas_fill(canvas,
                (Box){box.x + shaded.from * box.width, box.y, (shaded.to - shaded.from) * box.width,
                      box.height},
                colour_over(canvas->theme->shade, canvas->theme->paper));
    axis_draw_grid(canvas, box, across, up);

    const double zero = ordinate_fraction(plot->ordinate, (ConicalScaled){0});
    if (zero > 0 && zero < 1)
        canvas_rule(canvas, plot_position(plot, 0, zero), plot_position(plot, 1, zero),
                    canvas->theme->rule);
    if (abscissa_is_x(scene->abscissa) && range.from < 1 && range.to > 1) {
        const double at_1 = abscissa_fraction(scene->abscissa, range, 1);
        canvas_rule(canvas, plot_position(plot, at_1, 0), plot_position(plot, at_1, 1),
                    canvas->theme->rule);
    }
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

/* The paper's P and R are, from x = 1 to the turning point. With τ = 0 that point never comes, but
 * P has a maximum. */
static bool is_monotonic(const Scene *scene)
{
    bool monotonic = scene->abscissa == ABSCISSA_XI ||
                     (abscissa_is_x(scene->abscissa) && scene_range(scene).from >= 1);

    for (int pin = FAMILY_LIVE; pin < scene->n_pins; pin++) {
        const Point member = family_member(scene, pin);
        monotonic &= member.tau != 0 &&
                     (scene->convention == CONICAL_PAPER || point_has_whole_order(member));
    }
    return monotonic;
}

static void name_shading(const Canvas *canvas, const Scene *scene, Box box)
{
    const double at_1 = abscissa_fraction(scene->abscissa, scene_range(scene), 1);
    Range shaded = shaded_stretch(scene);

    /* To the wider side of x = 1, up which the curves run. */
    if (abscissa_is_x(scene->abscissa) && at_1 > shaded.from && at_1 < shaded.to)
        *(at_1 - shaded.from > shaded.to - at_1 ? &shaded.to : &shaded.from) = at_1;
    g_autofree char *name =
        g_markup_escape_text(is_monotonic(scene) ? _("monotonic") : _("no waves"), -1);

    if (text_width(TEXT_SMALL, name) + 12 < (shaded.to - shaded.from) * box.width)
        text_draw(canvas, (Position){box.x + (shaded.from + shaded.to) / 2 * box.width, box.y + 10},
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
    } else if (panel == PANEL_WRONSKIAN) {
        const Legend legend = wronskian_panel_draw(plot, curves);
        legend_draw_before(plot->canvas, &legend, heading_end(plot->box));
        title = g_markup_escape_text(_("Wronskian"), -1);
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

/* The panels' heights are not yet known, so this allows for ticks of any spacing. */
static double left_margin(const Canvas *canvas, const Curves *curves)
{
    double margin = 0;
    Ticks ticks;

    for (Panel panel = 0; panel < N_PANELS; panel++) {
        for (int parts = 1; parts <= 8 && curves->scene.show_panel[panel]; parts *= 2) {
            axis_ticks_up(&ticks, (Box){.height = canvas->height / parts}, curves->ordinate[panel]);
            margin = fmax(margin, axis_left_needed(&ticks));
        }
    }
    return margin > 0 ? margin : AXIS_LEFT;
}

/* An axis of x that meets x = 1 always names it. */
static void find_ticks(Ticks *ticks, Box box, const Scene *scene)
{
    const Range range = scene_range(scene);

    axis_ticks_across(ticks, box, scene->abscissa, range);
    if (scene->abscissa != ABSCISSA_X || range.from > 1 || range.to < 1 || ticks->offset != 0 ||
        ticks->decade != 0)
        return;

    const Tick one = {abscissa_fraction(ABSCISSA_X, range, 1), typeset("1")};
    for (int i = 0; i < ticks->n; i++)
        if (fabs(ticks->tick[i].fraction - one.fraction) < 1e-9)
            return;
    ticks_insert(ticks, one, TICK_ROOM / box.width);
}

Panels curves_plot_draw(const Canvas *canvas, const Curves *curves, const GArray *imported)
{
    const Scene *scene = &curves->scene;
    const bool strip =
        scene->show_methods && scene->show_panel[PANEL_CHECK] && source_is_library(curves->source);
    const Legend keys = function_panel_legend(canvas->theme, curves, PANEL_VALUES,
                                              imported && scene->show_panel[PANEL_VALUES]);
    const double left = canvas->even_text ? left_margin(canvas, curves) : AXIS_LEFT;
    Box area = {left, canvas->even_text ? MARGIN_TOP / 2.0 : MARGIN_TOP,
                panel_width(canvas) + AXIS_LEFT - left};

    area.y =
        header_draw(canvas, area, curves, &keys) + (scene->show_panel[PANEL_VALUES] ? 2 : HEADING);
    area.height = canvas->height - area.y - AXIS_BOTTOM - strip * STRIP;

    const Panels layout = lay_out(scene, area);
    Box last = area;
    Ticks across;
    find_ticks(&across, area, scene);
    for (int i = 0; i < N_PANELS; i++) {
        const Panel panel = PANEL_ORDER[i];
        if (!scene->show_panel[panel])
            continue;
        last = layout.panel[panel];
        draw_panel(&(Plot){canvas, last, curves->ordinate[panel]}, curves, panel, &across,
                   imported);
        if (panel == PANEL_DERIVATIVES) {
            const Legend legend = function_panel_legend(canvas->theme, curves, panel, imported);
            legend_draw_before(canvas, &legend, heading_end(last));
        }
    }

    if (strip) {
        last = (Box){last.x, last.y + last.height, last.width, STRIP};
        method_strip_draw(canvas, last, &curves->trace);
    }
    axis_draw_bottom(canvas, last, &across, axis_title(scene->abscissa, scene_range(scene)));
    return layout;
}
