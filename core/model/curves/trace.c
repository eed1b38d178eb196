#include "core/model/curves/trace.h"

#include "core/model/source/equation.h"

#include <math.h>

/* Twelve samples a wave, with the peaks interpolated when drawn, look smooth. */
static const double LARGEST_STEP = 2 * G_PI / 12;
/* A line two columns thick, going up and down, fills a wave that is under four columns long. */
static const double FINEST_WAVE = 2 * G_PI / 4;
/* The envelope overshoots the first wave, so that one is always traced. */
static const double FIRST_WAVE = 2 * G_PI;

enum { CHUNK = 4096, CHUNK_OF_POINTS = 64 };

typedef struct {
    double value, phase;
} Station;

typedef struct {
    Abscissa abscissa;
    Range range;
    Point pin;
    GArray *samples, *nodes;
} Sampler;

Point trace_point(Abscissa abscissa, Point pin, double value)
{
    return abscissa == ABSCISSA_TAU ? (Point){pin.x, pin.m, value} : (Point){value, pin.m, pin.tau};
}

double trace_value(Abscissa abscissa, const Sample *sample)
{
    return abscissa == ABSCISSA_TAU ? sample->point.tau : sample->point.x;
}

static Station place_at(const Sampler *sampler, double value)
{
    return (Station){value, equation_phase(trace_point(sampler->abscissa, sampler->pin, value))};
}

static void add(Sampler *sampler, Station place, bool band)
{
    const Sample sample = {trace_point(sampler->abscissa, sampler->pin, place.value)};
    const Node node = {abscissa_fraction(sampler->abscissa, sampler->range, place.value),
                       place.phase, band};

    g_array_append_val(sampler->samples, sample);
    g_array_append_val(sampler->nodes, node);
}

/* Halfway in phase, roughly: the waves are even in τ and in arccosh x. */
static double halfway(const Sampler *sampler, double from, double to)
{
    const Abscissa even = sampler->abscissa == ABSCISSA_TAU ? ABSCISSA_TAU : ABSCISSA_ANGLE;
    return abscissa_at(even, (Range){from, to}, 0.5);
}

/* Adds `from`, and what the waves need between there and `to`. */
// NOLINTNEXTLINE(misc-no-recursion): halving, no deeper than a double has bits
static void divide(Sampler *sampler, Station from, Station to, bool crowded)
{
    if (fabs(to.phase - from.phase) <= LARGEST_STEP) {
        add(sampler, from, false);
        return;
    }
    const double middle = halfway(sampler, from.value, to.value);
    if (crowded && MIN(from.phase, to.phase) > FIRST_WAVE) {
        add(sampler, from, true);
    } else if (middle <= from.value || middle >= to.value) {
        add(sampler, from, false);
    } else {
        const Station place = place_at(sampler, middle);
        divide(sampler, from, place, crowded);
        divide(sampler, place, to, crowded);
    }
}

/* The same, next to a pole at ±1. R is undefined there and would stop a column short of it, so
 * one more sample goes to within a hundredth of the way. */
static void approach_poles(Sampler *sampler, Station from, Station to, bool crowded)
{
    const Range range = {from.value, to.value};
    const double after = abscissa_at(sampler->abscissa, range, 0.01);
    const double before = abscissa_at(sampler->abscissa, range, 0.99);

    if (fabs(from.value) == 1 && after > from.value && after < to.value) {
        const Station near = place_at(sampler, after);
        divide(sampler, from, near, crowded);
        from = near;
    }
    if (to.value == 1 && before > from.value && before < to.value) {
        const Station near = place_at(sampler, before);
        divide(sampler, from, near, crowded);
        from = near;
    }
    divide(sampler, from, to, crowded);
}

/* The same for one column, which may hold a point that must not be stepped over: the pole at x = 1,
 * or τ = 0, where the phase turns back. */
static void sample_column(Sampler *sampler, Station from, Station to)
{
    const bool along_x = sampler->abscissa != ABSCISSA_TAU;
    const double special = along_x ? 1 : 0;
    const bool crosses = from.value < special && to.value > special;
    const bool crowded = fabs(to.phase - (crosses ? -from.phase : from.phase)) > FINEST_WAVE;
    void (*const sample)(Sampler *, Station, Station, bool) = along_x ? approach_poles : divide;

    if (crosses) {
        const Station middle = place_at(sampler, special);
        sample(sampler, from, middle, crowded);
        from = middle;
    }
    sample(sampler, from, to, crowded);
}

static void sample_axis(Sampler *sampler, int columns)
{
    Station from = place_at(sampler, sampler->range.from);

    for (int column = 1; column <= columns; column++) {
        const double value =
            abscissa_at(sampler->abscissa, sampler->range, (double)column / columns);
        if (value <= from.value)
            continue;

        const Station to = place_at(sampler, value);
        const guint first = sampler->nodes->len;
        sample_column(sampler, from, to);
        g_array_index(sampler->nodes, Node, first).on_column = true;
        from = to;
    }
    add(sampler, from, false);
    g_array_index(sampler->nodes, Node, sampler->nodes->len - 1).on_column = true;
}

Trace trace_new(const Scene *scene, Point pin, Source source, int columns,
                GCancellable *cancellable)
{
    Sampler sampler = {scene->abscissa, scene_range(scene), pin,
                       g_array_sized_new(FALSE, FALSE, sizeof(Sample), 2 * columns),
                       g_array_sized_new(FALSE, FALSE, sizeof(Node), 2 * columns)};
    sample_axis(&sampler, columns);

    Trace trace = {sampler.samples->len};
    trace.samples = (Sample *)g_array_free(sampler.samples, FALSE);
    trace.nodes = (Node *)g_array_free(sampler.nodes, FALSE);

    /* Along x the points share their work, so they go in long chunks. */
    const size_t chunk = scene->abscissa == ABSCISSA_TAU ? CHUNK_OF_POINTS : CHUNK;
    for (size_t i = 0; i < trace.n && !g_cancellable_is_cancelled(cancellable); i += chunk)
        source_evaluate(source, trace.samples + i, MIN(chunk, trace.n - i));
    return trace;
}

void trace_clear(Trace *trace)
{
    g_free(trace->samples);
    g_free(trace->nodes);
    *trace = (Trace){0};
}

Signs trace_signs(const Trace *trace, Quantity quantity)
{
    Signs signs = 0;

    for (size_t i = 0; i < trace->n && signs != SIGNS_BOTH; i++) {
        const double mantissa = trace->samples[i].values.f[quantity].mantissa;
        signs |= (mantissa > 0 ? SIGNS_POSITIVE : 0) | (mantissa < 0 ? SIGNS_NEGATIVE : 0);
    }
    return signs;
}
