#include "core/model/curves/trace.h"

#include "core/model/source/equation.h"

#include <math.h>

/* Twelve samples a wave, with the peaks interpolated when drawn, look smooth. */
static const double LARGEST_STEP = 2 * G_PI / 12;
/* A line two columns thick, going up and down, fills a wave that is under four columns long. */
static const double FINEST_WAVE = 2 * G_PI / 4;
/* The band starts to show through waves of this length, so that it does not begin with a seam. */
static const double FADING_WAVE = 2 * G_PI / 12;
/* The envelope overshoots the first wave, so that one is always traced. */
static const double FIRST_WAVE = 2 * G_PI;

/* Samples between two looks at the cancellable. */
enum { CHUNK = 4096 };

/* A value along the axis at which a sample may be taken. */
typedef struct {
    double value, phase;
} Station;

typedef struct {
    Abscissa abscissa;
    Range range;
    Point parameters;
    GArray *samples, *nodes;
    float fill; /* of the column in hand */
} Sampler;

static Station station_at(const Sampler *sampler, double value)
{
    return (Station){value,
                     equation_phase(abscissa_point(sampler->abscissa, sampler->parameters, value))};
}

static void add(Sampler *sampler, Station station, bool band)
{
    const Sample sample = {abscissa_point(sampler->abscissa, sampler->parameters, station.value)};
    const Node node = {station.value,
                       abscissa_fraction(sampler->abscissa, sampler->range, station.value),
                       station.phase,
                       band                         ? 1
                       : station.phase > FIRST_WAVE ? sampler->fill
                                                    : 0,
                       band};

    g_array_append_val(sampler->samples, sample);
    g_array_append_val(sampler->nodes, node);
}

/* Halfway in phase, roughly: the waves are even in τ and in arccosh x. */
static double halfway(const Sampler *sampler, double from, double to)
{
    const Abscissa even = abscissa_is_x(sampler->abscissa) ? ABSCISSA_ANGLE : sampler->abscissa;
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
        const Station station = station_at(sampler, middle);
        divide(sampler, from, station, crowded);
        divide(sampler, station, to, crowded);
    }
}

static bool is_singular(const Sampler *sampler, double value)
{
    return abscissa_is_x(sampler->abscissa) ? fabs(value) == 1 : value == 0;
}

/* The same, next to a singularity at ±1. R is undefined there and would stop a column short of it,
 * so one more sample goes to within a hundredth of the way. */
static void approach_singularity(Sampler *sampler, Station from, Station to, bool crowded)
{
    const Range range = {from.value, to.value};
    const double after = abscissa_at(sampler->abscissa, range, 0.01);
    const double before = abscissa_at(sampler->abscissa, range, 0.99);

    if (is_singular(sampler, from.value) && after > from.value && after < to.value) {
        const Station near = station_at(sampler, after);
        divide(sampler, from, near, crowded);
        from = near;
    }
    if (is_singular(sampler, to.value) && before > from.value && before < to.value) {
        const Station near = station_at(sampler, before);
        divide(sampler, from, near, crowded);
        from = near;
    }
    divide(sampler, from, to, crowded);
}

/* The same for one column, which may hold a value that must not be stepped over: x = 1, or τ = 0,
 * where the phase turns back. */
static void sample_column(Sampler *sampler, Station from, Station to)
{
    const double special = abscissa_is_x(sampler->abscissa) ? 1 : 0;
    const bool crosses = from.value < special && to.value > special;
    const double gain = fabs(to.phase - (crosses ? -from.phase : from.phase));
    const bool crowded = gain > FINEST_WAVE;
    void (*const sample)(Sampler *, Station, Station, bool) =
        sampler->abscissa == ABSCISSA_TAU ? divide : approach_singularity;

    sampler->fill = (float)CLAMP((gain - FADING_WAVE) / (FINEST_WAVE - FADING_WAVE), 0, 1);
    if (crosses) {
        const Station middle = station_at(sampler, special);
        sample(sampler, from, middle, crowded);
        from = middle;
    }
    sample(sampler, from, to, crowded);
}

static void sample_axis(Sampler *sampler, int columns)
{
    Station from = station_at(sampler, sampler->range.from);

    for (int column = 1; column <= columns; column++) {
        const double value =
            abscissa_at(sampler->abscissa, sampler->range, (double)column / columns);
        if (value <= from.value)
            continue;

        const Station to = station_at(sampler, value);
        const guint first = sampler->nodes->len;
        sample_column(sampler, from, to);
        g_array_index(sampler->nodes, Node, first).on_column = true;
        from = to;
    }
    add(sampler, from, false);
    g_array_index(sampler->nodes, Node, sampler->nodes->len - 1).on_column = true;
}

static void evaluate(Source source, Sample *samples, size_t n, GCancellable *cancellable)
{
    for (size_t i = 0; i < n && !g_cancellable_is_cancelled(cancellable); i += CHUNK)
        source_evaluate(source, samples + i, MIN(CHUNK, n - i));
}

Trace trace_new(const Scene *scene, Point parameters, Source source, int columns,
                GCancellable *cancellable)
{
    Sampler sampler = {scene->abscissa, scene_range(scene), parameters,
                       g_array_sized_new(FALSE, FALSE, sizeof(Sample), 2 * columns),
                       g_array_sized_new(FALSE, FALSE, sizeof(Node), 2 * columns)};
    sample_axis(&sampler, columns);

    Trace trace = {sampler.samples->len};
    trace.samples = (Sample *)g_array_free(sampler.samples, FALSE);
    trace.nodes = (Node *)g_array_free(sampler.nodes, FALSE);

    evaluate(source, trace.samples, trace.n, cancellable);
    if (!point_has_whole_order(parameters) &&
        (parameters.m < 0 || source.convention == CONICAL_DLMF)) {
        trace.pair = g_memdup2(trace.samples, trace.n * sizeof(Sample));
        for (size_t i = 0; i < trace.n; i++)
            trace.pair[i].point.m = fabs(parameters.m);
        evaluate(SOURCE_LIBRARY, trace.pair, trace.n, cancellable);
    }
    return trace;
}

void trace_clear(Trace *trace)
{
    g_free(trace->samples);
    g_free(trace->nodes);
    g_free(trace->pair);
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
