#include "ui/plot/curves/function-panel.h"

#include "ui/plot/curves/imported-points.h"
#include "ui/plot/curves/names.h"
#include "ui/plot/curves/pens.h"

#include <glib/gi18n.h>
#include <math.h>

/* R first: its waves are the higher, and P's lie on top. */
static const Quantity ORDER[] = {QUANTITY_R, QUANTITY_DR, QUANTITY_P, QUANTITY_DP};

static Pen envelope_pen(Colour colour)
{
    return (Pen){colour, 1.5, 0.2, 3.6};
}

static double band_share(const Trace *trace)
{
    double share = 0;

    for (size_t i = 0; i + 1 < trace->n; i++)
        share += trace->nodes[i].band * (trace->nodes[i + 1].position - trace->nodes[i].position);
    return share;
}

static void draw_true(const Plot *plot, const Curves *curves, Quantity quantity)
{
    g_auto(Heights) heights = heights_new(&curves->truth[0], quantity, curves->scene.scale, false);
    lines_draw(plot, &curves->truth[0], &heights, pens_truth(plot->canvas->theme));
}

static void draw_pin(const Plot *plot, const Curves *curves, int pin, Quantity quantity)
{
    const Scene *scene = &curves->scene;
    const Trace *trace = &curves->truth[1 + pin];
    const Pen pen = pens_pin(plot->canvas->theme, scene, pin, quantity);
    g_auto(Heights) heights = heights_new(trace, quantity, scene->scale, false);

    lines_draw(plot, trace, &heights, pen);
    /* Under the live curves it has no key. */
    if (!scene_same_curves(scene, scene->pins[pin], scene_point(scene)))
        lines_draw_marks(plot, trace, &heights, pin, pen.colour);
}

static void draw_live(const Plot *plot, const Curves *curves, Quantity quantity)
{
    const Scene *scene = &curves->scene;
    const Pen pen = pens_live(plot->canvas->theme, quantity);
    g_auto(Heights) heights = heights_new(&curves->trace, quantity, scene->scale, scene->envelope);

    if (scene->envelope)
        lines_draw_envelope(plot, &curves->trace, &heights, envelope_pen(pen.colour));
    if (curves->source.program)
        lines_draw_samples(plot, &curves->trace, &heights, pen, curves_progress(curves) == 1);
    else
        lines_draw(plot, &curves->trace, &heights, pen);
}

void function_panel_draw(const Plot *plot, const Curves *curves, Panel panel)
{
    const Scene *scene = &curves->scene;

    for (size_t i = 0; i < G_N_ELEMENTS(ORDER); i++) {
        if (!scene_shows(scene, panel, ORDER[i]))
            continue;
        if (!source_is_library(curves->source))
            draw_true(plot, curves, ORDER[i]);
        for (int pin = 0; pin < scene->n_pins; pin++)
            draw_pin(plot, curves, pin, ORDER[i]);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(ORDER); i++)
        if (scene_shows(scene, panel, ORDER[i]))
            draw_live(plot, curves, ORDER[i]);
}

/* Which sides of x = 1 the curves lie on. */
static bool reaches_inside(const Curves *curves)
{
    const Trace *trace = &curves->trace;
    return fmin(point_x_minus_1(trace->samples[0].point),
                point_x_minus_1(trace->samples[trace->n - 1].point)) < 0;
}

static bool reaches_above(const Curves *curves)
{
    return point_is_above_1(curves->trace.samples[curves->trace.n - 1].point);
}

static bool has_values(const Curves *curves, Quantity quantity)
{
    for (int i = 0; i <= curves->scene.n_pins; i++)
        if (trace_signs(&curves->truth[i], quantity) != 0)
            return true;
    return false;
}

static void add_key(Legend *legend, const Theme *theme, const Curves *curves, Quantity quantity,
                    bool negative)
{
    const Scene *scene = &curves->scene;
    const bool inside = reaches_inside(curves);
    g_autoptr(GString) name = g_string_new(names_quantity(scene, quantity, inside));

    if (QUANTITIES[quantity].solution == QUANTITY_R && inside && reaches_above(curves))
        g_string_append_printf(name, " | %s", names_quantity(scene, quantity, false));
    if (negative)
        g_string_append(name, " &lt; 0");
    if (!has_values(curves, quantity)) {
        /* Translators: %s is a function, such as R */
        g_autofree char *note = g_strdup_printf(_("%s is undefined"), name->str);
        legend_add(legend, SYMBOL_CROSS, (Pen){theme->muted, 6}, note);
    } else {
        Pen pen = pens_live(theme, quantity);
        /* Only the pins have it. */
        if (trace_signs(&curves->truth[0], quantity) == 0)
            pen.colour = theme->muted;
        legend_add(legend, SYMBOL_LINE, pen, name->str);
    }
}

Legend function_panel_legend(const Theme *theme, const Curves *curves, Panel panel, bool imported)
{
    const Scene *scene = &curves->scene;
    Signs all_signs = 0;
    bool both_signs = false;
    Legend legend = {0};

    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++) {
        if (!scene_shows(scene, panel, quantity))
            continue;
        const Signs signs =
            curves->ordinate[panel].log ? trace_signs(curves_readable_trace(curves), quantity) : 0;
        add_key(&legend, theme, curves, quantity, signs == SIGNS_NEGATIVE);
        both_signs |= signs == SIGNS_BOTH;
        all_signs |= signs;
        for (int pin = 1; pin <= scene->n_pins && signs != 0; pin++)
            both_signs |= trace_signs(&curves->truth[pin], quantity) == SIGNS_BOTH;
    }
    /* The axis names a lone quantity, and the family's key has its line. */
    if (legend.n == 1 && family_differences(scene) && all_signs != SIGNS_NEGATIVE)
        legend.n = 0;
    if (both_signs)
        legend_add_text(&legend, SYMBOL_LINE, pens_negative((Pen){theme->muted, 1.8}),
                        /* Translators: the key to the paler lines on a logarithmic axis */
                        _("negative"));
    if (panel == PANEL_VALUES && band_share(&curves->trace) > 0.02)
        legend_add_text(
            &legend, SYMBOL_SQUARE, (Pen){colour_faded(theme->p, BAND_OPACITY), 12},
            /* Translators: the key to a solid band, where waves are too fine to tell apart */
            _("dense waves"));
    if (imported && panel == PANEL_VALUES)
        legend_add_text(&legend, SYMBOL_RING, (Pen){theme->ink, IMPORTED_POINT_SIZE},
                        _("your values"));
    return legend;
}

static bool is_positive(const Curves *curves, Quantity quantity)
{
    for (int i = 0; i <= curves->scene.n_pins; i++)
        if (trace_signs(&curves->truth[i], quantity) & SIGNS_NEGATIVE)
            return false;
    return source_is_library(curves->source);
}

char *function_panel_title(const Curves *curves, Panel panel)
{
    const Scene *scene = &curves->scene;
    const bool log = curves->ordinate[panel].log;
    const char *norm = scene->scale != SCALE_NORMALISED ? ""
                       : panel == PANEL_VALUES          ? "/<i>A</i>"
                                                        : " <i>δ</i>/<i>A</i>";
    GString *title = g_string_new(NULL);

    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++) {
        if (!scene_shows(scene, panel, quantity))
            continue;
        const char *bar = log && !is_positive(curves, quantity) ? "|" : "";
        g_string_append_printf(
            title, "%s%s%s%s%s", title->len ? ", " : "", bar,
            names_quantity(scene, quantity, reaches_inside(curves) && !reaches_above(curves)), bar,
            norm);
    }
    if (log) {
        /* Translators: short for logarithmic, on an axis */
        g_autofree char *note = g_markup_printf_escaped("   (%s)", _("log"));
        g_string_append(title, note);
    }
    return g_string_free(title, FALSE);
}
