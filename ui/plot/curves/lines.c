#include "ui/plot/curves/lines.h"

#include "core/model/number/scaled.h"

#include <math.h>

static const Position LIFT = {NAN, NAN};

/* On a logarithmic axis a zero is a bottomless notch. It is drawn this many decades deep. */
static const double NOTCH = 2;

Pen pen_for_negative(Pen pen)
{
    pen.colour = colour_faded(pen.colour, 0.6);
    pen.width *= 0.6;
    return pen;
}

static double decade_height(const Plot *plot)
{
    return plot->box.height / (plot->ordinate.range.to - plot->ordinate.range.from);
}

static Position *place(const Plot *plot, const Trace *trace, const ConicalScaled *values)
{
    g_autofree double *up = g_new(double, trace->n);
    Position *points = g_new(Position, trace->n);

    ordinate_place(plot->ordinate, values, trace->n, up);
    for (size_t i = 0; i < trace->n; i++)
        points[i] = plot_position(plot, trace->nodes[i].position, CLAMP(up[i], -1e6, 1e6));
    return points;
}

/* The top of the parabola through a peak and its neighbours, or else the point as it is. Without
 * this, the waves' heights would jitter with where the samples happen to fall. */
static Position sharpen(Position before, Position point, Position after)
{
    const double slope_in = (point.y - before.y) / (point.x - before.x);
    const double slope_out = (after.y - point.y) / (after.x - point.x);
    const double bend = (slope_out - slope_in) / (after.x - before.x);
    const double slope = slope_in + bend * (point.x - before.x);
    const Position top = {point.x - slope / (2 * bend), point.y - slope * slope / (4 * bend)};

    /* A failing method's spikes are no parabolas. */
    const double rise = fmin(fabs(point.y - before.y), fabs(point.y - after.y));
    const double fall = fmax(fabs(point.y - before.y), fabs(point.y - after.y));
    return slope_in * slope_out < 0 && fabs(top.y - point.y) < (rise + fall) / 4 ? top : point;
}

/* The stretches whose values have the given sign, or all of them for a sign of 0. */
static void draw_stretches(const Plot *plot, const Trace *trace, const ConicalScaled *values,
                           const Position *points, int sign, Pen pen)
{
    g_autofree Position *line = g_new(Position, 2 * trace->n);
    size_t n = 0;

    for (size_t i = 0; i < trace->n; i++) {
        const Node *node = &trace->nodes[i];
        const bool last = i + 1 == trace->n;
        const bool inner = i > 0 && !last && node->phase > 0 && !node->band && !node[-1].band;

        if (sign * values[i].mantissa < 0)
            line[n++] = LIFT;
        else
            line[n++] = inner ? sharpen(points[i - 1], points[i], points[i + 1]) : points[i];

        if (node->band) {
            line[n++] = LIFT;
        } else if (sign != 0 && !last && values[i].mantissa * values[i + 1].mantissa < 0) {
            const double share = 1 / (1 - scaled_ratio(values[i + 1], values[i]));
            line[n++] =
                (Position){points[i].x + share * (points[i + 1].x - points[i].x),
                           fmin(points[i].y, points[i + 1].y) + NOTCH * decade_height(plot)};
        }
    }
    stroke_line(plot->canvas, plot->box, line, n, pen);
}

/* The envelope's lower edge: its mirror image in the zero line. On a logarithmic axis, about as far
 * down as the notches of the waves beside it. */
static Position lower_edge(const Plot *plot, Position upper)
{
    const Range range = plot->ordinate.range;
    const double zero = plot_position(plot, 0, -range.from / (range.to - range.from)).y;
    return (Position){upper.x, plot->ordinate.log ? upper.y + (NOTCH + 0.5) * decade_height(plot)
                                                  : 2 * zero - upper.y};
}

static void band_to(const Plot *plot, Position point, double outward)
{
    if (!isnan(point.y))
        cairo_line_to(plot->canvas->cr, point.x,
                      CLAMP(point.y + outward, plot->box.y, plot->box.y + plot->box.height));
}

static void draw_bands(const Plot *plot, const Trace *trace, const Heights *heights, Pen pen)
{
    cairo_t *cr = plot->canvas->cr;
    g_autofree Position *upper = NULL;

    for (size_t start = 0, end = 0; start < trace->n; start = ++end) {
        while (trace->nodes[end].band)
            end++;
        if (end == start)
            continue;
        if (!upper)
            upper = place(plot, trace, heights->envelope);

        cairo_new_sub_path(cr);
        for (size_t i = start; i <= end; i++)
            band_to(plot, upper[i], -pen.width / 2);
        for (size_t i = end + 1; i-- > start;)
            band_to(plot, lower_edge(plot, upper[i]), pen.width / 2);
    }
    /* A little paler than the line, as the closest waves beside it look. */
    canvas_set_colour(plot->canvas,
                      colour_over(colour_faded(pen.colour, 0.78), plot->canvas->theme->paper));
    cairo_fill(cr);
}

void lines_draw(const Plot *plot, const Trace *trace, const Heights *heights, Pen pen)
{
    g_autofree Position *points = place(plot, trace, heights->values);

    draw_bands(plot, trace, heights, pen);
    if (plot->ordinate.log && trace_signs(trace, heights->quantity) == SIGNS_BOTH) {
        draw_stretches(plot, trace, heights->values, points, -1, pen_for_negative(pen));
        draw_stretches(plot, trace, heights->values, points, +1, pen);
    } else {
        draw_stretches(plot, trace, heights->values, points, 0, pen);
    }

    /* Zoomed in this far, the doubles themselves can be told apart. */
    if (trace->n * 10 * pen.width < plot->box.width)
        stroke_dots(plot->canvas, plot->box, points, trace->n, (Pen){pen.colour, 3 * pen.width});
}

void lines_draw_envelope(const Plot *plot, const Trace *trace, const Heights *heights, Pen pen)
{
    g_autofree Position *points = place(plot, trace, heights->envelope);
    size_t n = 0;

    for (size_t i = 0; i < trace->n; i++)
        if (trace->nodes[i].on_column)
            points[n++] = points[i];
    stroke_line(plot->canvas, plot->box, points, n, pen);
    if (plot->ordinate.log)
        return;
    for (size_t i = 0; i < n; i++)
        points[i] = lower_edge(plot, points[i]);
    stroke_line(plot->canvas, plot->box, points, n, pen);
}
