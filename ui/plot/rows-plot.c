#include "ui/plot/rows-plot.h"

#include "core/model/curves/fit.h"
#include "core/model/error.h"
#include "core/model/number/numeral.h"
#include "core/model/number/scaled.h"
#include "ui/plot/axis.h"
#include "ui/plot/curves/check-panel.h"
#include "ui/plot/text.h"

#include <float.h>
#include <glib/gi18n.h>
#include <math.h>

enum { MARGIN_TOP = 38, MARGIN_RIGHT = 22, NEAR = 12, MOST_MARKS = 2000 };

typedef struct {
    Plot plot;
    RowsBy by;
    Abscissa abscissa;
    Range range;
} Axes;

static double along(RowsBy by, const Row *row)
{
    return by == ROWS_BY_X     ? row->point.x
           : by == ROWS_BY_M   ? row->point.m
           : by == ROWS_BY_TAU ? row->point.tau
                               : (double)row->line;
}

static Axes fit_axes(const Canvas *canvas, Box box, const Subject *subject)
{
    const Comparison *comparison = subject->comparison;
    const double worst = comparison_row(comparison, comparison_ranked(comparison, 0))->error;
    Range range = {INFINITY, -INFINITY};

    for (size_t i = 0; i < comparison_size(comparison); i++) {
        const ComparedRow *compared = comparison_row(comparison, i);
        const double value = along(subject->rows_by, &compared->row);
        if (!isnan(compared->error))
            range = (Range){fmin(range.from, value), fmax(range.to, value)};
    }

    if (!isfinite(range.to - range.from))
        range = (Range){0, 1};

    Axes axes = {{canvas, box, error_ordinate(subject->scene.tolerance, fmin(worst, 1e16))},
                 subject->rows_by};
    /* The wider margin on the right is for the threshold's label. */
    if (axes.by == ROWS_BY_X && range.from > 1 && range.to - 1 > 100 * (range.from - 1)) {
        axes.abscissa = ABSCISSA_LOG;
        axes.range = abscissa_reframe(ABSCISSA_LOG, range, (Range){-0.02, 1.08},
                                      abscissa_limits(ABSCISSA_LOG));
    } else {
        const double margin =
            range.to > range.from ? 0.02 * (range.to - range.from) : fmax(1, 0.01 * range.to);
        axes.range = (Range){range.from - margin, fmin(range.to + 4 * margin, DBL_MAX / 1.0001)};
    }
    return axes;
}

/* NaN for a row that has no error. */
static Position place(const Axes *axes, const ComparedRow *compared)
{
    const double across =
        abscissa_fraction(axes->abscissa, axes->range, along(axes->by, &compared->row));
    return plot_point_in_sight(&axes->plot, MIN(across, 1), scaled_from_double(compared->error));
}

static void draw_rows(const Axes *axes, const Subject *subject)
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

    /* A name may hold any character, and markup may not. */
    g_autofree char *name = error_excerpt(comparison_name(subject->comparison));
    Legend legend = {0};
    legend_add_text(&legend, SYMBOL_DOT, (Pen){good.colour, 6}, _("within the tolerance"));
    legend_add_text(&legend, SYMBOL_DOT, (Pen){bad.colour, 6}, _("beyond it"));
    if (n_above)
        legend_add_text(&legend, SYMBOL_ABOVE, cross, _("off the scale"));
    if (n_crosses)
        legend_add_text(&legend, SYMBOL_CROSS, cross, _("not finite"));
    const double end =
        legend_draw_before(canvas, &legend, (Position){canvas->width - MARGIN_RIGHT, 22});
    text_printf(canvas, (Position){AXIS_LEFT, 22},
                (TextStyle){TEXT_TITLE, canvas->theme->ink,
                            .max_width = end - AXIS_LEFT}, /* Translators: %s is a file's name */
                _("Errors in %s"), name);
}

Box rows_plot_draw(const Canvas *canvas, const Subject *subject)
{
    const Box box = {AXIS_LEFT, MARGIN_TOP, canvas->width - AXIS_LEFT - MARGIN_RIGHT,
                     canvas->height - MARGIN_TOP - AXIS_BOTTOM};
    const Axes axes = fit_axes(canvas, box, subject);
    g_autofree char *line = g_markup_escape_text(_("line of the file"), -1);
    g_autofree char *error = g_markup_escape_text(_("error"), -1);
    const char *const titles[] = {
        [ROWS_BY_LINE] = line,
        [ROWS_BY_X] = axis_title(axes.abscissa, axes.range),
        [ROWS_BY_M] = "<i>m</i>",
        [ROWS_BY_TAU] = "<i>τ</i>",
    };
    Ticks across, up;

    if (axes.by == ROWS_BY_LINE || axes.by == ROWS_BY_M)
        ticks_whole(&across, axes.range, 10);
    else
        axis_ticks_across(&across, box, axes.abscissa, axes.range);
    axis_ticks_up(&up, box, axes.plot.ordinate);
    axis_draw_grid(canvas, box, &across, &up);
    tolerance_draw(&axes.plot, subject->scene.tolerance);
    draw_rows(&axes, subject);
    canvas_outline(canvas, box, canvas->theme->rule);
    axis_draw_left(canvas, box, &up, error);
    axis_draw_bottom(canvas, box, &across, titles[axes.by]);
    return box;
}

const ComparedRow *rows_plot_pick(const Subject *subject, Box box, Position point)
{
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
