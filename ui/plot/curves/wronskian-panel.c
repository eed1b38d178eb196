#include "ui/plot/curves/wronskian-panel.h"

#include "core/model/curves/wronskian.h"
#include "ui/plot/curves/pens.h"

#include <glib/gi18n.h>
#include <math.h>

/* False if it has no value anywhere. */
static bool draw_curve(const Plot *plot, const Curves *curves, WronskianCurve curve, Pen pen)
{
    const Trace *trace = &curves->trace;
    g_autofree Position *line = g_new(Position, trace->n);
    const bool has_waves = curve == WRONSKIAN_FIRST || curve == WRONSKIAN_SECOND;
    bool any = false;

    for (size_t i = 0; i < trace->n; i++) {
        const ConicalScaled value = wronskian_value(&curves->scene, &trace->samples[i], curve);
        const bool lifted = !isfinite(value.mantissa) || (has_waves && trace->nodes[i].band);
        line[i] = plot_position(plot, trace->nodes[i].position,
                                lifted ? NAN : ordinate_fraction(plot->ordinate, value));
        any |= !lifted;
    }
    stroke_line(plot->canvas, plot->box, line, trace->n, pen);
    return any;
}

static char *product_name(const Scene *scene, Quantity first, Quantity second)
{
    const Point end = abscissa_point(scene->abscissa, scene_point(scene), scene_range(scene).to);
    const bool inside = !point_is_above_1(end);

    return g_strdup_printf("|%s · %s|", QUANTITIES[first].markup[inside],
                           QUANTITIES[second].markup[inside]);
}

Legend wronskian_panel_draw(const Plot *plot, const Curves *curves)
{
    const Theme *theme = plot->canvas->theme;
    g_autofree char *first = product_name(&curves->scene, QUANTITY_P, QUANTITY_DR);
    g_autofree char *second = product_name(&curves->scene, QUANTITY_DP, QUANTITY_R);
    /* Translators: the key to the Wronskian by its closed formula */
    g_autofree char *exact = g_markup_escape_text(_("exact"), -1);
    const struct {
        WronskianCurve curve;
        Pen pen;
        const char *name;
    } lines[] = {
        {WRONSKIAN_FIRST, {theme->p, 1}, first},
        {WRONSKIAN_SECOND, {theme->r, 1, 5, 3}, second},
        {WRONSKIAN_EXACT, {pens_truth(theme).colour, 6}, exact},
        {WRONSKIAN_COMPUTED, {theme->check, 2}, "|<i>W</i>|"},
    };
    Legend legend = {0};

    for (size_t i = 0; i < G_N_ELEMENTS(lines); i++)
        if (draw_curve(plot, curves, lines[i].curve, lines[i].pen))
            legend_add(&legend, SYMBOL_LINE, lines[i].pen, lines[i].name);
    return legend;
}
