#include "core/model/source/source.h"

#include <glib/gi18n.h>
#include <math.h>

/* Long enough to amortise a curve's set-up, short enough to stay in the cache. */
enum { LONGEST_RUN = 8192 };

static const double SECONDS_OF_A_FRAME = 0.06;

bool source_is_library(Source source)
{
    return !source.program && source.method.expansion == CONICAL_AUTOMATIC;
}

Source source_truth(Source source)
{
    return (Source){.convention = source.convention};
}

bool source_gives(Source source, Quantity quantity)
{
    return !source.program || program_gives(source.program, quantity);
}

ConicalConvention source_convention_at(Source source, Point point)
{
    return source.program && !point_has_whole_order(point) ? program_convention(source.program)
                                                           : source.convention;
}

size_t source_batch_size(Source source)
{
    return source.program ? program_batch_size(source.program) : LONGEST_RUN;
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
        samples[i].lost = LOSS_NONE;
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
        samples[i].lost = LOSS_NONE;
        if (source.convention == CONICAL_DLMF)
            samples[i].values = values_swap_sign(samples[i].point, samples[i].values);
    }
}

/* The residual is that of the paper's pair, and needs all four values. */
static void adopt_from_program(Source source, Sample *sample)
{
    const Point point = sample->point;
    const ConicalConvention own = program_convention(source.program);
    const Values swapped = values_swap_sign(point, sample->values);
    bool has_residual = point.x > 1 && (own == CONICAL_PAPER || point_has_whole_order(point));

    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++)
        has_residual &= source_gives(source, quantity);
    if (has_residual && point_in_domain(point)) {
        const ConicalValues pair =
            values_for_library(own == CONICAL_PAPER ? &sample->values : &swapped);
        conical_residuals(&point.x, &pair, 1, point.m, point.tau, &sample->residual);
    }
    if (own != source.convention)
        sample->values = swapped;
}

static size_t evaluate_by_program(Source source, Sample *samples, size_t n,
                                  GCancellable *cancellable)
{
    const size_t done = program_evaluate(source.program, samples, n, cancellable);

    for (size_t i = 0; i < done; i++)
        adopt_from_program(source, &samples[i]);
    return done;
}

bool source_takes_method(Source source, Point point)
{
    return !source.program && !source_is_library(source) && point.x > 1 && isfinite(point.x) &&
           point_in_domain(point) && point_has_whole_order(point);
}

static bool same_run(Source source, Point a, Point b)
{
    if (source_is_library(source))
        return a.argument == b.argument;
    if (source_takes_method(source, a))
        return source_takes_method(source, b) && a.m == b.m && a.tau == b.tau;
    return !source_takes_method(source, b) && a.argument == b.argument;
}

size_t source_evaluate_some(Source source, Sample *samples, size_t n, GCancellable *cancellable)
{
    size_t done = 0;

    if (source.program)
        return evaluate_by_program(source, samples, n, cancellable);
    while (done < n && !g_cancellable_is_cancelled(cancellable)) {
        Sample *run = samples + done;
        size_t count = 1;

        while (count < MIN(n - done, LONGEST_RUN) && same_run(source, run->point, run[count].point))
            count++;
        if (source_takes_method(source, run->point))
            evaluate_by_method(source, run, count);
        else
            evaluate_by_library(source, run, count);
        done += count;
    }
    return done;
}

bool source_evaluate_all(Source source, Sample *samples, size_t n, GCancellable *cancellable)
{
    size_t done = 0;

    while (done < n && !g_cancellable_is_cancelled(cancellable))
        done += source_evaluate_some(source, samples + done, n - done, cancellable);
    return done == n;
}

void source_evaluate(Source source, Sample *samples, size_t n)
{
    source_evaluate_all(source, samples, n, NULL);
}

bool source_evaluate_quickly(Source source, Sample *samples, size_t n)
{
    if (!source.program)
        return source_evaluate_all(source, samples, n, NULL);
    if (program_estimate(source.program, n) > SECONDS_OF_A_FRAME ||
        !program_try(source.program, samples, n, 1.5 * SECONDS_OF_A_FRAME))
        return false;
    for (size_t i = 0; i < n; i++)
        adopt_from_program(source, &samples[i]);
    return true;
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

    if (source.program)
        return g_strdup(program_name(source.program));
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
        return point_in_domain(sample->point) &&
               (QUANTITIES[quantity].solution == QUANTITY_P || sample->point.m >= 0 ||
                point_has_whole_order(sample->point));
    return QUANTITIES[quantity].solution == QUANTITY_P &&
           !isnan(sample->values.f[quantity].mantissa);
}

/* The two conventions differ in P and P′, by (−1)^m, for x > 1 and m > 0. */
Values values_swap_sign(Point point, Values values)
{
    if (point_is_above_1(point) && fmod(point.m, 2) == 1) {
        values.f[QUANTITY_P].mantissa *= -1;
        values.f[QUANTITY_DP].mantissa *= -1;
    }
    return values;
}
