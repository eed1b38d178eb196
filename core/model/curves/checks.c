#include "core/model/curves/checks.h"

#include "core/model/accuracy/check.h"
#include "core/model/reference/reference.h"
#include "core/model/scaled.h"

#include <math.h>

/* A power of two, which the order of filling in needs. */
enum { DEAR_POINTS = 512 };
enum { FIRST_MICROSECONDS = 2000, LATER_MICROSECONDS = 60000 };

static CheckMark mark_of(const Sample *sample)
{
    CheckMark mark = MARK_NONE;

    for (ConicalFunction function = 0; function <= CONICAL_DR; function++) {
        if (!isfinite(sample->values.f[function].mantissa))
            return fabs(sample->x) == 1 ? MARK_NONE : MARK_NOT_FINITE;
        if (!scaled_fits_double(sample->values.f[function]))
            mark = MARK_OVERFLOW;
    }
    return mark;
}

Checked checked_at(const Scene *scene, const Sample *sample)
{
    Checked point = {.values = {NAN, NAN, NAN, NAN}, .mark = mark_of(sample)};

    if (scene->check == CHECK_ERROR)
        reference_errors(sample->x, sample->m, sample->tau, &sample->values, point.values);
    else
        point.values[0] = check_sample(scene->check, sample, scene->method);
    return point;
}

double checked_value(const Scene *scene, const Checked *point)
{
    double value = NAN;

    for (ConicalFunction function = 0; function <= CONICAL_DR; function++)
        if (scene->check != CHECK_ERROR || scene->show_function[function])
            value = fmax(value, point->values[function]);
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

/* Counting with the bits reversed halves the gaps again and again: 0, ½, ¼, ¾, ⅛, … */
static size_t reverse_bits(size_t count)
{
    size_t reversed = 0;
    for (size_t bit = 1; bit < DEAR_POINTS; bit *= 2)
        reversed = 2 * reversed + ((count & bit) != 0);
    return reversed;
}

Checks checks_new(const Scene *scene, const Trace *trace)
{
    Checks checks = {.points = g_new(Checked, trace->n)};
    g_autofree size_t *columns = g_new(size_t, trace->n);
    size_t n_columns = 0;

    for (size_t i = 0; i < trace->n; i++)
        if (trace->nodes[i].on_column)
            columns[n_columns++] = i;

    const bool all = scene->check == CHECK_RESIDUAL || n_columns <= DEAR_POINTS;
    checks.n = all ? n_columns : DEAR_POINTS;
    for (size_t k = 0; k < checks.n; k++)
        checks.points[k].index =
            columns[all ? k : reverse_bits(k) * (n_columns - 1) / (DEAR_POINTS - 1)];

    /* A single point of Arb's can take longer than a frame. */
    if (scene->check != CHECK_ERROR)
        fill(&checks, scene, trace, FIRST_MICROSECONDS, NULL);
    return checks;
}

Checks checks_advance(const Checks *checks, const Scene *scene, const Trace *trace,
                      GCancellable *cancellable)
{
    Checks copy = *checks;

    copy.points = g_memdup2(checks->points, checks->n * sizeof *checks->points);
    fill(&copy, scene, trace, LATER_MICROSECONDS, cancellable);
    return copy;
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
        if (value > largest) {
            largest = value;
            worst = point;
        }
    }
    return worst;
}
