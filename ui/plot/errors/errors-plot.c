#include "ui/plot/errors/errors-plot.h"

#include "core/model/error.h"
#include "core/model/errors/errors-axis.h"
#include "core/model/number/numeral.h"
#include "core/model/number/scaled.h"
#include "ui/plot/axis.h"
#include "ui/plot/legend.h"
#include "ui/plot/plot.h"
#include "ui/plot/text.h"

#include <glib/gi18n.h>
#include <math.h>

enum { MARGIN_TOP = 38, MARGIN_RIGHT = 22, NEAR = 12, MOST_MARKS = 2000 };

typedef struct {
    Plot plot;
    ErrorsAxis across;
} Axes;

static Axes fit_axes(const Canvas *canvas, Box box, const Subject *subject)
{
    const Comparison *comparison = subject->comparison;
    const double worst = comparison_row(comparison, comparison_ranked(comparison, 0))->error;

    return (Axes){{canvas, box, ordinate_for_errors(subject->scene.tolerance, fmin(worst, 1e16))},
                  errors_axis_fit(subject)};
}

/* NaN for a row that has no error. */
static Position place(const Axes *axes, const ComparedRow *compared)
{
    const double across = errors_axis_fraction(&axes->across, &compared->row);
    return plot_position_in_sight(&axes->plot, MIN(across, 1), scaled_from_double(compared->error));
}

/* Returns the legend of what it drew. */
static Legend draw_rows(const Axes *axes, const Subject *subject)
{
    const Canvas *canvas = axes->plot.canvas;
    const size_t n = comparison_size(subject->comparison);
    const double width = n < 2000 ? 5 : 2.5;
    const Pen good = {colour_faded(canvas->theme->check, 0.85), width};
    const Pen bad = {canvas->theme->warning, width}, cross = {canvas->theme->warning, 7};
    const double ceiling = pow(10, axes->plot.ordinate.range.to);
    g_autofree Position *points = g_new(Position, n);
    size_t n_good = 0, n_bad = 0, n_crosses = 0, n_above = 0;

    for (size_t i = 0; i < n; i++) {
        const ComparedRow *compared = comparison_row(subject->comparison, i);
        if (isinf(compared->error) && n_crosses++ < MOST_MARKS)
            symbol_draw(canvas, SYMBOL_CROSS, place(axes, compared), cross);
        else if (compared->error > ceiling && n_above++ < MOST_MARKS)
            symbol_draw(canvas, SYMBOL_ABOVE, place(axes, compared), cross);
        else if (compared->error > subject->scene.tolerance)
            points[n - ++n_bad] = place(axes, compared);
        else if (!isnan(compared->error))
            points[n_good++] = place(axes, compared);
    }
    stroke_dots(canvas, axes->plot.box, points, n_good, good);
    stroke_dots(canvas, axes->plot.box, points + n - n_bad, n_bad, bad);

    Legend legend = {0};
    legend_add_text(&legend, SYMBOL_DOT, (Pen){good.colour, 6}, _("within the tolerance"));
    legend_add_text(&legend, SYMBOL_DOT, (Pen){bad.colour, 6}, _("beyond it"));
    if (n_above)
        legend_add_text(&legend, SYMBOL_ABOVE, cross, _("off the scale"));
    if (n_crosses)
        legend_add_text(&legend, SYMBOL_CROSS, cross, _("not finite"));
    return legend;
}

static void draw_heading(const Canvas *canvas, const Subject *subject, const Legend *legend)
{
    /* A name may hold any character, and markup may not. */
    g_autofree char *name = error_excerpt(comparison_name(subject->comparison));
    const double end =
        legend_draw_before(canvas, legend, (Position){canvas->width - MARGIN_RIGHT, 22});
    const TextStyle style = {TEXT_TITLE, canvas->theme->ink, .max_width = fmax(end - AXIS_LEFT, 1)};

    if (!subject->scene.show_title)
        return;
    if (comparison_settings(subject->comparison)->meant.convention == CONICAL_DLMF)
        /* Translators: %s is a file's name. */
        text_printf(canvas, (Position){AXIS_LEFT, 22}, style,
                    _("Errors in %s, in DLMF’s convention"), name);
    else
        /* Translators: %s is a file's name. */
        text_printf(canvas, (Position){AXIS_LEFT, 22}, style, _("Errors in %s"), name);
}

static void draw_without_rows(const Canvas *canvas, Box box, const Subject *subject)
{
    draw_heading(canvas, subject, &(Legend){0});
    canvas_outline(canvas, box, canvas->theme->rule);
    text_printf(canvas, (Position){box.x + box.width / 2, box.y + box.height / 2},
                (TextStyle){TEXT_TITLE, canvas->theme->muted, ALIGN_CENTRE, .max_width = box.width},
                "%s",
                comparison_problem(subject->comparison) ? _("The file has not been checked")
                                                        : _("Checking…"));
}

Box errors_plot_draw(const Canvas *canvas, const Subject *subject)
{
    const Box box = {AXIS_LEFT, MARGIN_TOP, canvas->width - AXIS_LEFT - MARGIN_RIGHT,
                     canvas->height - MARGIN_TOP - AXIS_BOTTOM};
    if (comparison_size(subject->comparison) == 0) {
        draw_without_rows(canvas, box, subject);
        return box;
    }

    const Axes axes = fit_axes(canvas, box, subject);
    const bool as_printed = comparison_settings(subject->comparison)->meant.as_printed;
    g_autofree char *line = g_markup_escape_text(_("line of the file"), -1);
    g_autofree char *error =
        g_markup_escape_text(as_printed ? _("error beyond the printed digits") : _("error"), -1);
    const char *const titles[] = {
        [ERRORS_BY_LINE] = line,
        [ERRORS_BY_X] = axis_title(axes.across.abscissa, axes.across.range),
        [ERRORS_BY_M] = "<i>m</i>",
        [ERRORS_BY_TAU] = "<i>τ</i>",
    };
    Ticks across, up;

    if (axes.across.by == ERRORS_BY_LINE ||
        (axes.across.by == ERRORS_BY_M &&
         comparison_summary(subject->comparison, 0).real_orders == 0))
        ticks_whole(&across, axes.across.range, 10);
    else
        axis_ticks_across(&across, box, axes.across.abscissa, axes.across.range);
    axis_ticks_up(&up, box, axes.plot.ordinate);
    axis_draw_grid(canvas, box, &across, &up);
    plot_draw_tolerance(&axes.plot, subject->scene.tolerance);
    const Legend legend = draw_rows(&axes, subject);
    draw_heading(canvas, subject, &legend);
    canvas_outline(canvas, box, canvas->theme->rule);
    axis_draw_left(canvas, box, &up, error);
    axis_draw_bottom(canvas, box, &across, titles[axes.across.by]);
    return box;
}

const ComparedRow *errors_plot_pick(const Subject *subject, Box box, Position point)
{
    if (comparison_size(subject->comparison) == 0)
        return NULL;

    const Axes axes = fit_axes(NULL, box, subject);
    const ComparedRow *nearest = NULL;
    double least = NEAR;

    for (size_t i = 0; i < comparison_size(subject->comparison); i++) {
        const ComparedRow *compared = comparison_row(subject->comparison, i);
        const Position at = place(&axes, compared);
        const double distance = hypot(at.x - point.x, at.y - point.y);
        if (distance < least) {
            least = distance;
            nearest = compared;
        }
    }
    return nearest;
}
