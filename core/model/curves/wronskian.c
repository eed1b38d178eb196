#include "core/model/curves/wronskian.h"

#include "core/model/curves/fit.h"
#include "core/model/number/scaled.h"

#include <math.h>

/* Π/(1 − x²) above 1, and (2/π) cosh(πτ) times that inside: docs/methods.md. */
static ConicalScaled exact(Point point)
{
    const ConicalScaled above = scaled_div(
        conical_product(point.m, point.tau),
        scaled_times(scaled_from_double(-point_x_minus_1(point)), point_x_plus_1(point)));
    const double decades = G_PI * fabs(point.tau) / G_LN10;

    if (point_is_above_1(point))
        return above;
    return scaled_times(
        scaled_mul(above, scaled_add(scaled_exp10(decades), scaled_exp10(-decades))), 1 / G_PI);
}

ConicalScaled wronskian_value(const Scene *scene, const Sample *sample, WronskianCurve curve)
{
    const ConicalScaled *f = sample->values.f;
    const ConicalScaled first = scaled_mul(f[QUANTITY_P], f[QUANTITY_DR]);
    const ConicalScaled second = scaled_mul(f[QUANTITY_DP], f[QUANTITY_R]);
    const bool papers_pair = point_has_whole_order(sample->point) ||
                             (sample->point.m > 0 && scene->convention == CONICAL_PAPER);

    if (curve == WRONSKIAN_EXACT)
        return papers_pair ? exact(sample->point) : (ConicalScaled){NAN, 0};
    if (curve == WRONSKIAN_COMPUTED)
        return scaled_sub(first, second);
    return curve == WRONSKIAN_FIRST ? first : second;
}

Ordinate wronskian_ordinate(const Scene *scene, const Trace *trace)
{
    const Singularities singular = fit_singularities(scene);
    Range decades = {INFINITY, -INFINITY};

    for (size_t i = 0; i < trace->n && scene->show_panel[PANEL_WRONSKIAN]; i++) {
        const double size =
            scaled_log10(wronskian_value(scene, &trace->samples[i], WRONSKIAN_COMPUTED));
        if (isfinite(size) && fit_counts_node(singular, &trace->nodes[i]))
            decades = (Range){fmin(decades.from, size), fmax(decades.to, size)};
    }
    /* The room below is for the two products, which dip at each zero. */
    return (Ordinate){true, 0,
                      decades.from <= decades.to ? (Range){decades.from - 1.2, decades.to + 0.5}
                                                 : (Range){-1, 1}};
}
