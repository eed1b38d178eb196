#include "ui/plot/curves/check-panel.h"

#include "core/model/check/check.h"
#include "core/model/check/reference/reference.h"
#include "core/model/number/scaled.h"
#include "ui/plot/curves/names.h"
#include "ui/plot/text.h"
#include "ui/plot/typeset.h"

#include <glib/gi18n.h>
#include <math.h>

enum { MARK_SIZE = 6, MARK_SPACING = 10 };

static Position place(const Plot *plot, const Curves *curves, const Checked *point, double value)
{
    return plot_position_in_sight(plot, curves->trace.nodes[point->index].position,
                                  scaled_from_double(value));
}

static bool is_above(const Plot *plot, double value)
{
    return log10(value) > plot->ordinate.range.to;
}

static void draw_dots(const Plot *plot, const Curves *curves, Quantity quantity, Pen pen)
{
    const Checks *checks = &curves->checks;
    g_autofree Position *points = g_new(Position, checks->n_done);
    size_t n = 0;

    for (const Checked *point = checks->points; point < checks->points + checks->n_done; point++)
        if (point->values[quantity] > 0 && !is_above(plot, point->values[quantity]))
            points[n++] = place(plot, curves, point, point->values[quantity]);
    stroke_dots(plot->canvas, plot->box, points, n, pen);
}

/* The true error of each function in its curve's colour, a derivative's larger and paler. */
static void draw_errors(const Plot *plot, const Curves *curves, Legend *legend)
{
    const Theme *theme = plot->canvas->theme;

    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++) {
        const Colour colour = theme_colour(theme, quantity);
        const Pen pen = QUANTITIES[quantity].is_derivative ? (Pen){colour_faded(colour, 0.35), 4.5}
                                                           : (Pen){colour, 2.4};
        if (!curves->scene.show_quantity[quantity])
            continue;
        draw_dots(plot, curves, quantity, pen);
        legend_add(legend, SYMBOL_DOT, (Pen){pen.colour, pen.width + 2},
                   names_quantity(&curves->scene, quantity, false));
    }
}

typedef enum { ROW_ZERO, ROW_OVERFLOW, ROW_ABOVE, ROW_NOT_FINITE } MarkRow;

static bool belongs(const Plot *plot, const Scene *scene, const Checked *point, MarkRow row)
{
    const double value = checked_value(scene, point);

    if (row == ROW_NOT_FINITE)
        return point->mark == MARK_NOT_FINITE || isinf(value);
    if (row == ROW_ABOVE)
        return isfinite(value) && point->mark != MARK_NOT_FINITE && is_above(plot, value);
    if (row == ROW_OVERFLOW)
        return point->mark == MARK_OVERFLOW;
    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++)
        if (point->values[quantity] == 0)
            return true;
    return false;
}

/* A row of marks along the floor or the ceiling, thinned so that each can be made out. */
static void draw_marks(const Plot *plot, const Curves *curves, MarkRow row, Legend *legend)
{
    const Theme *theme = plot->canvas->theme;
    const struct {
        Symbol symbol;
        Colour colour;
        double value;
        const char *name;
    } kinds[] = {
        [ROW_ZERO] = {SYMBOL_RING, theme->muted, 0, _("exactly 0")},
        [ROW_OVERFLOW] = {SYMBOL_SQUARE, theme->rule, INFINITY, _("beyond a double")},
        [ROW_ABOVE] = {SYMBOL_ABOVE, theme->warning, INFINITY, _("off the scale")},
        [ROW_NOT_FINITE] = {SYMBOL_CROSS, theme->warning, INFINITY, _("not finite")},
    };
    const Pen pen = {kinds[row].colour, MARK_SIZE};
    const int n_slots = MAX((int)(plot->box.width / MARK_SPACING), 1);
    g_autofree bool *taken = g_new0(bool, n_slots);
    bool any = false;

    for (size_t i = 0; i < curves->checks.n_done; i++) {
        const Checked *point = &curves->checks.points[i];
        const int slot =
            MIN((int)(curves->trace.nodes[point->index].position * n_slots), n_slots - 1);
        if (taken[slot] || !belongs(plot, &curves->scene, point, row))
            continue;
        any = taken[slot] = true;
        const Position centre = {plot_position(plot, (slot + 0.5) / n_slots, 0).x,
                                 place(plot, curves, point, kinds[row].value).y};
        symbol_draw(plot->canvas, kinds[row].symbol, centre, pen);
    }
    if (any)
        legend_add_text(legend, kinds[row].symbol, pen, kinds[row].name);
}

Legend check_panel_draw(const Plot *plot, const Curves *curves)
{
    const Theme *theme = plot->canvas->theme;
    const Checked *worst = checks_worst(&curves->checks, &curves->scene);
    Legend legend = {0};

    plot_draw_tolerance(plot, curves->scene.tolerance);
    if (curves->scene.check == CHECK_ERROR)
        draw_errors(plot, curves, &legend);
    else
        draw_dots(plot, curves, 0,
                  (Pen){colour_faded(theme->check, 0.8), curves->checks.n < 200 ? 4 : 2.2});
    for (MarkRow row = ROW_ZERO; row <= ROW_NOT_FINITE; row++)
        draw_marks(plot, curves, row, &legend);
    if (worst)
        symbol_draw(plot->canvas, SYMBOL_RING,
                    place(plot, curves, worst, checked_value(&curves->scene, worst)),
                    (Pen){theme->ink, 8});
    return legend;
}

char *check_panel_heading(const Curves *curves, double width)
{
    const Scene *scene = &curves->scene;
    const Checked *worst = checks_worst(&curves->checks, scene);
    const bool without_arb = scene->check == CHECK_ERROR && !reference_is_arb();
    g_autofree char *name =
        g_markup_escape_text(curves->source.program ? _("Your program’s error")
                             : without_arb ? _("Error against Automatic (built without Arb)")
                                           : check_name(scene->check),
                             -1);

    if (!worst)
        return g_steal_pointer(&name);
    const double where = curves->trace.nodes[worst->index].value;
    g_autofree char *at =
        names_place(scene->abscissa, abscissa_tidy(scene->abscissa, scene_range(scene), where));
    /* Translators: "worst 3×10⁻¹⁶ at x = 2.5", as Pango markup */
    g_autofree char *value = g_strdup_printf(
        _("worst <b>%s</b> at %s"), typeset_number(checked_value(scene, worst), 2).text, at);
    g_autofree char *whole = g_strconcat(name, ": ", value, NULL);
    return text_width(TEXT_BODY, whole) <= width ? g_steal_pointer(&whole)
                                                 : g_steal_pointer(&value);
}
