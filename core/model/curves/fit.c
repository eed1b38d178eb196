#include "core/model/curves/fit.h"

#include "core/model/curves/heights.h"
#include "core/model/number/scaled.h"

#include <math.h>
#include <stdlib.h>

/* R has fallen from its singularity to the height of its waves once it has gained this much phase.
 */
static const double SETTLED = 0.5;
/* A linear axis lets a curve go this many decades above its median height. */
static const double HEADROOM[] = {
    [QUANTITY_P] = 0.95, [QUANTITY_DP] = 0.95, [QUANTITY_R] = 0.75, [QUANTITY_DR] = 0.95};
/* Along τ there is no singularity to leave out. Without waves, R is let go over this share of x. */
static const double HEADROOM_ALONG_TAU = 1.6, RUN_OFF_SHARE = 0.1;
/* A linear axis suits waves that fill this share of the width, … */
static const double LEAST_WAVES = 0.25;
/* … with no more than this share of them cut off, and none by more than these decades. */
static const double MOST_CUT = 0.2, DEEPEST_CUT = 3;
/* It suits curves without waves, and the peaks of a pinned family, within these decades. */
static const double SMOOTH_SPREAD = 1.5, FAMILY_SPREAD = 2.2;
/* On a logarithmic axis, the dips at zeros show for these decades below the envelope. */
static const double DIP = 1.5;
/* The axis is not fitted to this share of the width next to x = ±1, where the curves run off. */
static const double SINGULAR_SHARE = 0.025;
/* Curves have left a locked axis when less than this share of their width is on it. */
static const double LEAST_IN_SIGHT = 0.3;
static const double MARGIN = 0.07, NORMALISED_HEIGHT = 1.6;

/* What curves ask of the axis. Sizes are log₁₀ of magnitudes. */
typedef struct {
    bool waves;             /* they have waves that suit a linear axis */
    Range sizes;            /* for a logarithmic axis */
    ConicalScaled min, max; /* for a linear axis */
} Extent;

static const Extent NOTHING = {false, {INFINITY, -INFINITY}, {NAN, 0}, {NAN, 0}};

static int compare_doubles(const void *a, const void *b)
{
    const double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}

static void widen(Extent *extent, ConicalScaled value)
{
    if (isnan(extent->min.mantissa) || scaled_is_below(value, extent->min))
        extent->min = value;
    if (isnan(extent->max.mantissa) || scaled_is_below(extent->max, value))
        extent->max = value;
}

static double quantile(const double *sorted, size_t n, double share)
{
    return sorted[(size_t)(share * (n - 1))];
}

static double singular_position(const Scene *scene, double x)
{
    const double singular = abscissa_value(scene->abscissa, (Point){x});
    const double position = abscissa_fraction(scene->abscissa, scene_range(scene), singular);

    /* A range that stops short of it has chosen its own end. */
    return scene->abscissa != ABSCISSA_TAU && position > -1e-3 && position < 1 + 1e-3 ? position
                                                                                      : NAN;
}

Singularities fit_singularities(const Scene *scene)
{
    return (Singularities){{singular_position(scene, -1), singular_position(scene, 1)}};
}

bool fit_counts_node(Singularities singular, const Node *node)
{
    return node->on_column && !(fabs(node->position - singular.position[0]) < SINGULAR_SHARE) &&
           !(fabs(node->position - singular.position[1]) < SINGULAR_SHARE);
}

/* Sets `sizes` and `waves` from the evenly spread samples, so that each column counts once. Returns
 * the size at which a linear axis cuts the curve off. */
static double measure_sizes(Extent *extent, const Trace *trace, const Heights *heights,
                            const Scene *scene)
{
    const bool along_tau = scene->abscissa == ABSCISSA_TAU;
    const Singularities singular = fit_singularities(scene);
    g_autofree double *wavy = g_new(double, trace->n), *smooth = g_new(double, trace->n);
    size_t n_wavy = 0, n_smooth = 0;

    for (size_t i = 0; i < trace->n; i++) {
        const bool waves = trace->nodes[i].phase > SETTLED;
        const double size = !trace->nodes[i].on_column
                                ? NAN
                                : scaled_log10(waves ? heights->envelope[i] : heights->values[i]);
        if (!isfinite(size))
            continue;
        if (waves || fit_counts_node(singular, &trace->nodes[i])) {
            extent->sizes.from = MIN(extent->sizes.from, waves ? size - DIP : size);
            extent->sizes.to = MAX(extent->sizes.to, size);
        }
        *(waves ? &wavy[n_wavy++] : &smooth[n_smooth++]) = size;
    }

    const bool enough = n_wavy > LEAST_WAVES * (n_wavy + n_smooth);
    double *sizes = enough ? wavy : smooth;
    const size_t n = enough ? n_wavy : n_smooth;
    if (n == 0)
        return INFINITY;
    qsort(sizes, n, sizeof *sizes, compare_doubles);
    double cap =
        quantile(sizes, n, 0.5) + (along_tau ? HEADROOM_ALONG_TAU : HEADROOM[heights->quantity]);
    if (!enough && !along_tau && heights->quantity >= QUANTITY_R)
        cap = fmin(cap, quantile(sizes, n, 1 - RUN_OFF_SHARE) + log10(1.25));
    extent->waves =
        enough && quantile(sizes, n, 1 - MOST_CUT) <= cap && sizes[n - 1] <= cap + DEEPEST_CUT;
    return cap;
}

/* Beside waves, P counts from x = 1 on, where it is bounded, and R once it has settled. */
static bool counts_among_waves(const Trace *trace, size_t i, Quantity quantity)
{
    return quantity < QUANTITY_R ? trace->samples[i].point.x > 1 &&
                                       (trace->nodes[i].on_column || trace->nodes[i].phase > 0)
                                 : trace->nodes[i].phase > SETTLED;
}

static ConicalScaled capped(ConicalScaled value, double size)
{
    return scaled_log10(value) > size
               ? scaled_times(scaled_exp10(size), copysign(1, value.mantissa))
               : value;
}

static Extent measure(const Scene *scene, const Trace *trace, Quantity quantity)
{
    g_auto(Heights) heights = heights_new(trace, quantity, scene->scale, true);
    Extent extent = NOTHING;
    Range phases = {INFINITY, 0};
    const double cap = measure_sizes(&extent, trace, &heights, scene);

    for (size_t i = 0; i < trace->n; i++) {
        const Node *node = &trace->nodes[i];
        phases = (Range){MIN(phases.from, node->phase), MAX(phases.to, node->phase)};
        if ((extent.waves ? counts_among_waves(trace, i, quantity) : node->on_column) &&
            !isnan(heights.values[i].mantissa))
            widen(&extent, node->band ? heights.envelope[i] : heights.values[i]);
    }
    extent.min = capped(extent.min, cap);
    extent.max = capped(extent.max, cap);

    /* A half wave or more looks best about a zero line in the middle. */
    if (phases.to - phases.from > G_PI) {
        const ConicalScaled min = extent.min, max = extent.max;
        widen(&extent, scaled_times(min, -1));
        widen(&extent, scaled_times(max, -1));
    }
    return extent;
}

static double peak_size(const Extent *extent)
{
    return fmax(scaled_log10(extent->min), scaled_log10(extent->max));
}

static void merge(Extent *all, const Extent *one)
{
    if (isnan(one->min.mantissa))
        return;
    all->waves |= one->waves;
    all->sizes =
        (Range){fmin(all->sizes.from, one->sizes.from), fmax(all->sizes.to, one->sizes.to)};
    widen(all, one->min);
    widen(all, one->max);
}

static Range padded(Range range, double least_width)
{
    const double width = range.to - range.from;
    const double margin = fmax(MARGIN * width, (least_width - width) / 2);
    return (Range){range.from - margin, range.to + margin};
}

static Ordinate linear_over(const Extent *extent)
{
    if (!isfinite(peak_size(extent)))
        return (Ordinate){.range = {-1, 1}};

    const int decade = (int)floor(peak_size(extent));
    const ConicalScaled unit = scaled_exp10(decade);
    Range range = {scaled_ratio(extent->min, unit), scaled_ratio(extent->max, unit)};

    /* Zero is worth showing if it costs little room. */
    if (fmin(fabs(range.from), fabs(range.to)) < (range.to - range.from) / 2)
        range = (Range){fmin(range.from, 0), fmax(range.to, 0)};
    return (Ordinate){false, decade, padded(range, range.from == range.to ? 1 : 1e-13)};
}

Ordinate fit_ordinate(const Scene *scene, Panel panel, const Trace *traces, size_t n_traces)
{
    Extent all = NOTHING;
    double lowest_peak = INFINITY;

    for (size_t i = 0; i < n_traces; i++) {
        Extent pair = NOTHING;
        for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++) {
            if (scene_shows(scene, panel, quantity)) {
                const Extent one = measure(scene, &traces[i], quantity);
                merge(&pair, &one);
            }
        }
        lowest_peak = fmin(lowest_peak, peak_size(&pair));
        merge(&all, &pair);
    }

    const bool spread = all.waves ? peak_size(&all) - lowest_peak > FAMILY_SPREAD
                                  : all.sizes.to - all.sizes.from > SMOOTH_SPREAD;
    const bool log = scene->scale == SCALE_LOG || (scene->scale != SCALE_LINEAR && spread);
    if (log)
        return (Ordinate){true, 0,
                          all.sizes.from <= all.sizes.to ? padded(all.sizes, 1) : (Range){-1, 1}};
    if (scene->scale == SCALE_NORMALISED && all.waves) {
        widen(&all, scaled_from_double(NORMALISED_HEIGHT));
        widen(&all, scaled_from_double(-NORMALISED_HEIGHT));
    }
    return linear_over(&all);
}
bool fit_has_left_axis(const Scene *scene, Panel panel, const Trace *trace)
{
    size_t n = 0, in_sight = 0;

    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++) {
        if (!scene_shows(scene, panel, quantity))
            continue;
        g_auto(Heights) heights = heights_new(trace, quantity, scene->scale, false);
        g_autofree double *up = g_new(double, trace->n);
        ordinate_place(scene->ordinate[panel], heights.values, trace->n, up);
        for (size_t i = 0; i < trace->n; i++) {
            n += trace->nodes[i].on_column && !isnan(up[i]);
            in_sight += trace->nodes[i].on_column && up[i] >= 0 && up[i] <= 1;
        }
    }
    return in_sight < LEAST_IN_SIGHT * n;
}
