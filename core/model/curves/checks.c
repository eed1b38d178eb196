#include "core/model/curves/checks.h"

#include "core/model/check/against-library.h"
#include "core/model/check/check.h"
#include "core/model/number/scaled.h"

#include <math.h>
#include <string.h>

enum { MAX_EXPENSIVE_CHECKS = 512 };
enum { FIRST_MICROSECONDS = 2000, LATER_MICROSECONDS = 60000 };

static CheckMark mark_of(const Sample *sample)
{
    CheckMark mark = MARK_NONE;

    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++) {
        const ConicalScaled value = sample->values.f[quantity];
        if (!isfinite(value.mantissa) && sample_defines(sample, quantity))
            return MARK_NOT_FINITE;
        if (!scaled_fits_double(value))
            mark = MARK_OVERFLOW;
    }
    return mark;
}

Checked checked_at(const Scene *scene, const Sample *sample)
{
    Checked point = {.values = {NAN, NAN, NAN, NAN}, .mark = mark_of(sample)};

    if (scene->check == CHECK_ERROR)
        check_errors(sample, scene_source(scene), point.values);
    else
        point.values[0] = check_sample(scene->check, sample, scene_source(scene));
    return point;
}

double checked_value(const Scene *scene, const Checked *point)
{
    double value = NAN;

    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++)
        if (scene->check != CHECK_ERROR || scene->show_quantity[quantity])
            value = fmax(value, point->values[quantity]);
    return value;
}

static void fill(Checks *checks, const Scene *scene, const Trace *trace, gint64 microseconds,
                 GCancellable *cancellable)
{
    const gint64 deadline = g_get_monotonic_time() + microseconds;

    while (checks->n_done < checks->n && !g_cancellable_is_cancelled(cancellable)) {
        Checked *point = &checks->points[checks->n_done++];
        const size_t index = point->index;
        *point = checked_at(scene, &trace->samples[index]);
        point->index = index;
        if (scene->check != CHECK_RESIDUAL && g_get_monotonic_time() > deadline)
            break;
    }
}

/* Puts n indices into the order that halves the gaps again and again: 0, ½, ¼, ¾, ⅛, … */
static Checks in_halving_order(const size_t *indices, size_t n)
{
    Checks checks = {.points = g_new(Checked, n)};
    size_t stride = 1;

    while (stride < n)
        stride *= 2;
    checks.points[checks.n++].index = indices[0];
    for (; stride > 1; stride /= 2)
        for (size_t i = stride / 2; i < n; i += stride)
            checks.points[checks.n++].index = indices[i];
    return checks;
}

Checks checks_new(const Scene *scene, const Trace *trace)
{
    g_autofree size_t *columns = g_new0(size_t, trace->n);
    size_t n = 0;

    for (size_t i = 0; i < trace->n; i++)
        if (trace->nodes[i].on_column)
            columns[n++] = i;
    if (scene->check != CHECK_RESIDUAL && n > MAX_EXPENSIVE_CHECKS) {
        for (size_t k = 0; k < MAX_EXPENSIVE_CHECKS; k++)
            columns[k] = columns[k * (n - 1) / (MAX_EXPENSIVE_CHECKS - 1)];
        n = MAX_EXPENSIVE_CHECKS;
    }

    Checks checks = in_halving_order(columns, n);
    /* A single point of Arb's can take longer than a frame. */
    if (scene->check != CHECK_ERROR)
        fill(&checks, scene, trace, FIRST_MICROSECONDS, NULL);
    return checks;
}

Checks checks_for_program(const Trace *trace)
{
    g_autofree size_t *all = g_new0(size_t, trace->n);

    for (size_t i = 0; i < trace->n; i++)
        all[i] = i;
    return in_halving_order(all, trace->n);
}

Checks checks_copy(const Checks *checks)
{
    return (Checks){checks->n, checks->n_done,
                    g_memdup2(checks->points, checks->n * sizeof(Checked))};
}

void checks_advance(Checks *checks, const Scene *scene, const Trace *trace,
                    GCancellable *cancellable)
{
    fill(checks, scene, trace, LATER_MICROSECONDS, cancellable);
}

/* The points that come next, not yet evaluated. */
static Sample *next_samples(const Checks *checks, const Trace *trace, size_t n)
{
    Sample *samples = g_new(Sample, n);

    for (size_t i = 0; i < n; i++)
        samples[i] = trace->samples[checks->points[checks->n_done + i].index];
    return samples;
}

static void take_samples(Checks *checks, Source source, Trace *trace, const Sample *samples,
                         size_t n)
{
    g_autofree Errors *errors = g_new(Errors, n);

    check_against_library(source, samples, n, errors);
    for (size_t i = 0; i < n; i++) {
        Checked *point = &checks->points[checks->n_done++];
        trace->samples[point->index] = samples[i];
        memcpy(point->values, errors[i].of, sizeof point->values);
        point->mark = isinf(errors[i].largest) ? MARK_NOT_FINITE : MARK_NONE;
    }
}

void checks_try_program(Checks *checks, Source source, Trace *trace)
{
    const size_t n = checks->n - checks->n_done;
    g_autofree Sample *samples = next_samples(checks, trace, n);

    if (source_evaluate_quickly(source, samples, n))
        take_samples(checks, source, trace, samples, n);
}

void checks_run_program(Checks *checks, Source source, Trace *trace, GCancellable *cancellable)
{
    const size_t n = MIN(source_batch_size(source), checks->n - checks->n_done);
    g_autofree Sample *samples = next_samples(checks, trace, n);

    take_samples(checks, source, trace, samples,
                 source_evaluate_some(source, samples, n, cancellable));
}

void checks_clear(Checks *checks)
{
    g_free(checks->points);
    *checks = (Checks){0};
}

const Checked *checks_worst(const Checks *checks, const Scene *scene)
{
    const Checked *worst = NULL;
    double largest = -1;

    for (const Checked *point = checks->points; point < checks->points + checks->n_done; point++) {
        const double value = checked_value(scene, point);
        if (value > largest || (worst && value == largest && point->index < worst->index)) {
            largest = value;
            worst = point;
        }
    }
    return worst;
}
