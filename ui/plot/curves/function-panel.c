#include "ui/plot/curves/function-panel.h"

#include "ui/plot/curves/imported-points.h"
#include "ui/plot/curves/names.h"

#include <glib/gi18n.h>
#include <math.h>

/* R first: its waves are the higher, and P's lie on top. */
static const Quantity ORDER[] = {QUANTITY_R, QUANTITY_DR, QUANTITY_P, QUANTITY_DP};

static Pen pen_in(Colour colour, double width, Quantity quantity)
{
    return quantity < QUANTITY_R ? (Pen){colour, width} : (Pen){colour, width, 7, 4};
}

static Pen own_pen(const Theme *theme, Quantity quantity)
{
    return pen_in(theme_colour(theme, quantity), 1.8, quantity);
}

static Pen pin_pen(const Theme *theme, int pin, Quantity quantity)
{
    return pen_in(theme->pins[pin], 1.4, quantity);
}

Pen true_pen(const Theme *theme)
{
    return (Pen){colour_faded(theme->muted, 0.28), 4};
}

static Pen envelope_pen(Colour colour)
{
    return (Pen){colour, 1.5, 0.2, 3.6};
}

static void draw_function(const Plot *plot, const Scene *scene, const Trace *trace,
                          Quantity quantity, Pen pen, bool envelope)
{
    g_auto(Heights) heights = heights_new(trace, quantity, scene->scale, envelope);

    if (envelope)
        lines_draw_envelope(plot, trace, &heights, envelope_pen(pen.colour));
    lines_draw(plot, trace, &heights, pen);
}

void function_panel_draw(const Plot *plot, const Curves *curves, Panel panel)
{
    const Scene *scene = &curves->scene;
    const Theme *theme = plot->canvas->theme;
    Quantity shown[N_QUANTITIES];
    size_t n = 0;

    for (size_t i = 0; i < G_N_ELEMENTS(ORDER); i++)
        if (scene_shows(scene, panel, ORDER[i]))
            shown[n++] = ORDER[i];

    for (size_t i = 0; i < n; i++) {
        if (scene->method.expansion != CONICAL_AUTOMATIC)
            draw_function(plot, scene, &curves->fitted[0], shown[i], true_pen(theme), false);
        for (int pin = 0; pin < scene->n_pins; pin++)
            draw_function(plot, scene, &curves->fitted[1 + pin], shown[i],
                          pin_pen(theme, pin, shown[i]), false);
    }
    for (size_t i = 0; i < n; i++)
        draw_function(plot, scene, &curves->trace, shown[i], own_pen(theme, shown[i]),
                      scene->envelope);
}

static Range x_shown(const Scene *scene)
{
    return scene->abscissa == ABSCISSA_TAU ? (Range){scene->fixed_x, scene->fixed_x}
                                           : scene_range(scene);
}

static double band_share(const Trace *trace)
{
    double share = 0;

    for (size_t i = 0; i + 1 < trace->n; i++)
        share += trace->nodes[i].band * (trace->nodes[i + 1].position - trace->nodes[i].position);
    return share;
}

Legend function_panel_legend(const Theme *theme, const Curves *curves, Panel panel, bool imported)
{
    const Scene *scene = &curves->scene;
    const Range x = x_shown(scene);
    bool both_signs = false;
    Legend legend = {0};

    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++) {
        if (!scene_shows(scene, panel, quantity))
            continue;
        const Signs signs = curves->ordinate[panel].log ? trace_signs(&curves->trace, quantity) : 0;
        g_autoptr(GString) name = g_string_new(QUANTITIES[quantity].markup[x.from < 1]);
        if (quantity >= QUANTITY_R && x.from < 1 && x.to > 1)
            g_string_append_printf(name, " | %s", QUANTITIES[quantity].markup[false]);
        if (signs == SIGNS_NEGATIVE)
            g_string_append(name, " &lt; 0");
        both_signs |= signs == SIGNS_BOTH;
        legend_add(&legend, SYMBOL_LINE, own_pen(theme, quantity), name->str);
    }
    if (both_signs)
        legend_add_text(&legend, SYMBOL_LINE, pen_for_negative((Pen){theme->muted, 1.8}),
                        /* Translators: the key to the paler lines on a logarithmic axis */
                        _("negative"));
    if (panel == PANEL_VALUES && band_share(&curves->trace) > 0.02)
        /* Translators: the key to a solid band, where waves are too fine to tell apart */
        legend_add_text(&legend, SYMBOL_SQUARE, (Pen){colour_faded(theme->p, 0.78), 12},
                        _("dense waves"));
    if (imported && panel == PANEL_VALUES)
        legend_add_text(&legend, SYMBOL_RING, (Pen){theme->ink, IMPORTED_POINT_SIZE},
                        _("your values"));
    return legend;
}

char *function_panel_title(const Curves *curves, Panel panel)
{
    const Scene *scene = &curves->scene;
    const char *bar = curves->ordinate[panel].log ? "|" : "";
    const char *norm = scene->scale != SCALE_NORMALISED ? ""
                       : panel == PANEL_VALUES          ? "/<i>A</i>"
                                                        : " <i>δ</i>/<i>A</i>";
    GString *title = g_string_new(NULL);

    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++)
        if (scene_shows(scene, panel, quantity))
            g_string_append_printf(
                title, "%s%s%s%s%s", title->len ? ", " : "", bar,
                QUANTITIES[quantity].markup[x_shown(scene).from < 1 && x_shown(scene).to <= 1], bar,
                norm);
    if (curves->ordinate[panel].log) {
        /* Translators: short for logarithmic, on an axis */
        g_autofree char *note = g_markup_printf_escaped("   (%s)", _("log"));
        g_string_append(title, note);
    }
    return g_string_free(title, FALSE);
}

Legend pins_legend(const Theme *theme, const Scene *scene)
{
    Legend legend = {0};

    for (int pin = 0; pin < scene->n_pins; pin++) {
        g_autofree char *name = pin_markup(scene->abscissa, scene->pins[pin]);
        legend_add(&legend, SYMBOL_LINE, pin_pen(theme, pin, QUANTITY_P), name);
    }
    return legend;
}
