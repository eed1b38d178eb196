#include "ui/plot/curves/lines.h"

#include "core/model/number/scaled.h"
#include "ui/plot/curves/pens.h"

#include <math.h>

static const Position LIFT = {NAN, NAN};

/* On a logarithmic axis a zero is a bottomless notch. It is drawn this many decades deep. */
static const double NOTCH = 2;
static const double MARK_SPACING = 70;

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

/* Adds the envelope's outline from one node to another, as wide as the pen's lines would reach. */
static void outline_band(const Plot *plot, const Position *upper, size_t start, size_t end, Pen pen)
{
    cairo_new_sub_path(plot->canvas->cr);
    for (size_t i = start; i <= end; i++)
        band_to(plot, upper[i], -pen.width / 2);
    for (size_t i = end + 1; i-- > start;)
        band_to(plot, lower_edge(plot, upper[i]), pen.width / 2);
}

/* The band's colour over a stretch, as opaque at each place as the waves there fill it. */
static void fill_fading(const Plot *plot, const Trace *trace, size_t start, size_t end,
                        Colour colour)
{
    enum { STOPS = 12 };
    const double from = trace->nodes[start].position, to = trace->nodes[end].position;
    cairo_pattern_t *fade = cairo_pattern_create_linear(plot_position(plot, from, 0).x, 0,
                                                        plot_position(plot, to, 0).x, 0);

    for (size_t k = 0; k <= STOPS; k++) {
        const Node *node = &trace->nodes[start + (end - start) * k / STOPS];
        cairo_pattern_add_color_stop_rgba(fade, (node->position - from) / (to - from), colour.red,
                                          colour.green, colour.blue, node->fill);
    }
    cairo_set_source(plot->canvas->cr, fade);
    cairo_fill(plot->canvas->cr);
    cairo_pattern_destroy(fade);
}

/* The band covers the lines more and more as they crowd, until it takes their place. */
static void draw_bands(const Plot *plot, const Trace *trace, const Heights *heights, Pen pen)
{
    const Colour colour =
        colour_over(colour_faded(pen.colour, BAND_OPACITY), plot->canvas->theme->paper);
    const Node *nodes = trace->nodes;
    g_autofree Position *upper = NULL;
    bool any_band = false;

    for (size_t i = 0; i < trace->n; i++)
        any_band |= nodes[i].band;
    if (any_band)
        upper = place(plot, trace, heights->envelope);
    for (size_t start = 0, end = 0; upper && start + 1 < trace->n; start = end) {
        do
            end++;
        while (end + 1 < trace->n && nodes[end].band == nodes[start].band &&
               (nodes[end].fill > 0) == (nodes[start].fill > 0));
        if (nodes[start].fill == 0 || nodes[end].position == nodes[start].position)
            continue;

        /* A little into the band, or a hairline would show between the two. */
        const size_t before = start > 0 && nodes[start - 1].band ? start - 1 : start;
        const size_t after = nodes[end].band ? end + 1 : end;
        if (nodes[start].band) {
            outline_band(plot, upper, start, end, pen);
            canvas_set_colour(plot->canvas, colour);
            cairo_fill(plot->canvas->cr);
        } else {
            outline_band(plot, upper, before, after, pen);
            fill_fading(plot, trace, before, after, colour);
        }
    }
}

static void draw_lines(const Plot *plot, const Trace *trace, const Heights *heights,
                       const Position *points, Pen pen)
{
    if (plot->ordinate.log && trace_signs(trace, heights->quantity) == SIGNS_BOTH) {
        draw_stretches(plot, trace, heights->values, points, -1, pens_negative(pen));
        draw_stretches(plot, trace, heights->values, points, +1, pen);
    } else {
        draw_stretches(plot, trace, heights->values, points, 0, pen);
    }
}

void lines_draw(const Plot *plot, const Trace *trace, const Heights *heights, Pen pen)
{
    g_autofree Position *points = place(plot, trace, heights->values);

    draw_lines(plot, trace, heights, points, pen);
    draw_bands(plot, trace, heights, pen);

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

void lines_draw_marks(const Plot *plot, const Trace *trace, const Heights *heights, int pin,
                      Colour colour)
{
    /* Each pin starts at another place, so that their marks do not pile up where curves meet. */
    const double spacing = fmax(MARK_SPACING / plot->box.width, 1.0 / 9);
    double next = spacing * (0.2 + fmod(pin * 0.382, 1));

    for (size_t i = 0; i < trace->n; i++) {
        const Node *node = &trace->nodes[i];
        if (node->position < next)
            continue;
        const double up = ordinate_fraction(plot->ordinate, heights->values[i]);
        next += spacing;
        if (up > 0.01 && up < 0.99 && node->position < 0.99 && node->fill == 0)
            symbol_draw(plot->canvas, pens_pin_mark(pin), plot_position(plot, node->position, up),
                        (Pen){colour, LINE_MARK_SIZE});
    }
}

void lines_draw_samples(const Plot *plot, const Trace *trace, const Heights *heights, Pen pen,
                        bool complete)
{
    g_autofree Position *points = place(plot, trace, heights->values);
    size_t n = 0;

    if (complete)
        draw_lines(plot, trace, heights, points, pen);
    for (size_t i = 0; i < trace->n; i++)
        if (!complete || trace->nodes[i].band)
            points[n++] = points[i];
    stroke_dots(plot->canvas, plot->box, points, n, (Pen){pen.colour, 1.7 * pen.width});
}
