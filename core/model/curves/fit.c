#include "core/model/curves/fit.h"

#include "core/model/curves/heights.h"
#include "core/model/scaled.h"

#include <math.h>
#include <stdlib.h>

/* R has fallen from its pole to the height of its waves once it has gained this much phase. */
static const double SETTLED = 0.5;
/* A linear axis suits waves that fill this share of the width, … */
static const double LEAST_WAVES = 0.25;
/* … that it can cut off, in decades above their median height, … */
static const double HEADROOM[] = {[PANEL_VALUES] = 0.75, [PANEL_DERIVATIVES] = 0.95};
/* … with no more than this share of them cut, none by more than these decades. */
static const double MOST_CUT = 0.2, DEEPEST_CUT = 3;
/* Without waves, and between pinned curves, it suits magnitudes within these decades. */
static const double LINEAR_SPREAD = 1.5;
/* On a logarithmic axis, the dips at zeros show for these decades below the envelope. */
static const double DIP = 1.5;
static const double MARGIN = 0.07, NORMALISED_HEIGHT = 2.2;

/* What a function's curve asks of the axis. Sizes are log₁₀ of magnitudes. */
typedef struct {
    bool waves;             /* it suits a linear axis about zero */
    double cap;             /* the size above which a linear axis lets it go */
    Range sizes;            /* for a logarithmic axis */
    ConicalScaled min, max; /* for a linear axis */
} Extent;

static const Extent NOTHING = {true, -INFINITY, {INFINITY, -INFINITY}, {NAN, 0}, {NAN, 0}};

static int compare_doubles(const void *a, const void *b)
{
    const double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}

static bool is_below(ConicalScaled a, ConicalScaled b)
{
    return scaled_sub(a, b).mantissa < 0;
}

static void widen(Extent *extent, ConicalScaled value)
{
    if (isnan(extent->min.mantissa) || is_below(value, extent->min))
        extent->min = value;
    if (isnan(extent->max.mantissa) || is_below(extent->max, value))
        extent->max = value;
}

/* Sets `sizes`, `waves` and `cap` from the evenly spread samples, so that each pixel counts once.
 */
static void measure_sizes(Extent *extent, const Trace *trace, const Heights *heights, Panel panel)
{
    g_autofree double *waves = g_new(double, trace->n);
    size_t n_waves = 0, n_columns = 0;

    for (size_t i = 0; i < trace->n; i++) {
        if (!trace->nodes[i].on_column)
            continue;
        const bool wavy = trace->nodes[i].phase > SETTLED;
        const double size = scaled_log10(wavy ? heights->envelope[i] : heights->values[i]);
        if (!isfinite(size))
            continue;
        n_columns++;
        extent->sizes.from = fmin(extent->sizes.from, wavy ? size - DIP : size);
        extent->sizes.to = fmax(extent->sizes.to, size);
        if (wavy)
            waves[n_waves++] = size;
    }

    extent->waves = n_waves > LEAST_WAVES * n_columns;
    extent->cap = INFINITY;
    if (!extent->waves)
        return;
    qsort(waves, n_waves, sizeof *waves, compare_doubles);
    extent->cap = waves[n_waves / 2] + HEADROOM[panel];
    extent->waves = waves[(size_t)((1 - MOST_CUT) * (n_waves - 1))] <= extent->cap &&
                    waves[n_waves - 1] <= extent->cap + DEEPEST_CUT;
}

static Extent measure(const Scene *scene, Panel panel, const Trace *trace, ConicalFunction function)
{
    g_auto(Heights) heights = heights_new(trace, function, scene->scale);
    Extent extent = NOTHING;

    measure_sizes(&extent, trace, &heights, panel);
    for (size_t i = 0; i < trace->n; i++) {
        const Node *node = &trace->nodes[i];
        /* Among waves, P counts from x = 1 on, where it is bounded, and R once it has settled. */
        const bool counts = !isfinite(extent.cap) ? node->on_column
                            : function < CONICAL_R
                                ? trace->samples[i].x > 1 && (node->on_column || node->phase > 0)
                                : node->phase > SETTLED;
        if (!counts || isnan(heights.values[i].mantissa))
            continue;
        widen(&extent, node->band ? heights.envelope[i] : heights.values[i]);
    }

    /* Two half waves or more look best about a level zero line. */
    const double gained = fabs(trace->nodes[trace->n - 1].phase - trace->nodes[0].phase);
    if (isfinite(extent.cap) && gained > G_PI) {
        const ConicalScaled min = extent.min, max = extent.max;
        widen(&extent, scaled_times(min, -1));
        widen(&extent, scaled_times(max, -1));
    }
    if (scaled_log10(extent.max) > extent.cap)
        extent.max = scaled_times(scaled_exp10(extent.cap), copysign(1, extent.max.mantissa));
    if (scaled_log10(extent.min) > extent.cap)
        extent.min = scaled_times(scaled_exp10(extent.cap), copysign(1, extent.min.mantissa));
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
    all->waves &= one->waves;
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
        for (ConicalFunction function = 0; function <= CONICAL_DR; function++) {
            if (scene_shows(scene, panel, function)) {
                const Extent one = measure(scene, panel, &traces[i], function);
                merge(&pair, &one);
            }
        }
        lowest_peak = fmin(lowest_peak, peak_size(&pair));
        merge(&all, &pair);
    }

    const double spread = all.waves ? peak_size(&all) - lowest_peak : all.sizes.to - all.sizes.from;
    const bool log =
        scene->scale == SCALE_LOG || (scene->scale != SCALE_LINEAR && spread > LINEAR_SPREAD);
    if (log)
        return (Ordinate){true, 0,
                          all.sizes.from <= all.sizes.to ? padded(all.sizes, 1) : (Range){-1, 1}};
    if (scene->scale == SCALE_NORMALISED && all.waves) {
        widen(&all, scaled_from_double(NORMALISED_HEIGHT));
        widen(&all, scaled_from_double(-NORMALISED_HEIGHT));
    }
    return linear_over(&all);
}
