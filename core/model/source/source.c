#include "core/model/source/source.h"

#include <glib/gi18n.h>
#include <math.h>

/* Long enough to spread a curve's set-up, short enough to stay in the cache. */
enum { LONGEST_RUN = 8192 };

bool source_is_library(Source source)
{
    return source.method.expansion == CONICAL_AUTOMATIC;
}

Source source_truth(Source source)
{
    return (Source){.convention = source.convention};
}

static void evaluate_by_library(Source source, Sample *samples, size_t n)
{
    g_autofree ConicalPoint *points = g_new(ConicalPoint, n);
    g_autofree ConicalValues *values = g_new(ConicalValues, n);
    g_autofree double *residuals = g_new(double, n);

    for (size_t i = 0; i < n; i++)
        points[i] = point_for_library(samples[i].point);
    conical_inspect(points, n, samples[0].point.argument, source.convention, values, residuals);
    for (size_t i = 0; i < n; i++) {
        samples[i].values = values_from_library(&values[i]);
        samples[i].residual = residuals[i];
    }
}

/* The samples share m and τ, and so the exact Wronskian. */
static void evaluate_by_method(Source source, Sample *samples, size_t n)
{
    const Point first = samples[0].point;
    g_autofree double *x = g_new(double, n);
    g_autofree ConicalValues *values = g_new(ConicalValues, n);
    g_autofree double *residuals = g_new(double, n);

    for (size_t i = 0; i < n; i++) {
        x[i] = samples[i].point.x;
        values[i] = conical_by_method(source.method, x[i], (int)first.m, first.tau);
    }
    conical_residuals(x, values, n, first.m, first.tau, residuals);
    for (size_t i = 0; i < n; i++) {
        samples[i].values = values_from_library(&values[i]);
        samples[i].residual = residuals[i];
        if (source.convention == CONICAL_DLMF)
            samples[i].values = values_swap_sign(samples[i].point, samples[i].values);
    }
}

bool source_takes_method(Source source, Point point)
{
    return !source_is_library(source) && point.x > 1 && isfinite(point.x) &&
           point_in_domain(point) && point_has_whole_order(point);
}

static bool same_run(Source source, Point a, Point b)
{
    if (source_takes_method(source, a))
        return source_takes_method(source, b) && a.m == b.m && a.tau == b.tau;
    return !source_takes_method(source, b) && a.argument == b.argument;
}

void source_evaluate(Source source, Sample *samples, size_t n)
{
    for (size_t start = 0, end = 0; start < n; start = end) {
        do
            end++;
        while (end < n && end - start < LONGEST_RUN &&
               same_run(source, samples[start].point, samples[end].point));
        if (source_takes_method(source, samples[start].point))
            evaluate_by_method(source, samples + start, end - start);
        else
            evaluate_by_library(source, samples + start, end - start);
    }
}

Sample source_sample(Source source, Point point)
{
    Sample sample = {point};

    source_evaluate(source, &sample, 1);
    return sample;
}

char *source_describe(Source source)
{
    const ConicalMethod method = source.method;
    const int n = method.terms;

    switch (method.expansion) {
    case CONICAL_SERIES:
        return g_strdup(method.recur ? _("Series near 1, by recurrence") : _("Series near 1"));
    case CONICAL_KUMMER:
        if (method.recur)
            return g_strdup_printf(ngettext("Kummer expansion, %d term, by recurrence",
                                            "Kummer expansion, %d terms, by recurrence", n),
                                   n);
        return g_strdup_printf(
            ngettext("Kummer expansion, %d term", "Kummer expansion, %d terms", n), n);
    case CONICAL_LARGE_X:
        return g_strdup(method.recur ? _("Large-x series, by recurrence") : _("Large-x series"));
    default:
        return g_strdup(_("Automatic"));
    }
}

bool sample_defines(const Sample *sample, Quantity quantity)
{
    /* Above 1, a NaN may be a method's failure. Up to 1, the values are the library's own. */
    if (point_is_above_1(sample->point))
        return point_in_domain(sample->point);
    return QUANTITIES[quantity].solution == QUANTITY_P &&
           !isnan(sample->values.f[quantity].mantissa);
}

/* They differ in P and P′, by (−1)^m, for x > 1 and m > 0. */
Values values_swap_sign(Point point, Values values)
{
    if (point_is_above_1(point) && fmod(point.m, 2) == 1) {
        values.f[QUANTITY_P].mantissa *= -1;
        values.f[QUANTITY_DP].mantissa *= -1;
    }
    return values;
}
