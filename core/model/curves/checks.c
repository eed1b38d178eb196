#include "core/model/curves/checks.h"

#include "core/model/check/check.h"
#include "core/model/number/scaled.h"

#include <math.h>

/* A power of two, which the order of filling in needs. */
enum { MAX_EXPENSIVE_CHECKS = 512 };
enum { FIRST_MICROSECONDS = 2000, LATER_MICROSECONDS = 60000 };

static CheckMark mark_of(const Sample *sample)
{
    CheckMark mark = MARK_NONE;

    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++) {
        if (!isfinite(sample->values.f[quantity].mantissa))
            return fabs(sample->point.x) == 1 ? MARK_NONE : MARK_NOT_FINITE;
        if (!scaled_fits_double(sample->values.f[quantity]))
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

/* Counting with the bits reversed halves the gaps again and again: 0, ½, ¼, ¾, ⅛, … */
static size_t reverse_bits(size_t count)
{
    size_t reversed = 0;
    for (size_t bit = 1; bit < MAX_EXPENSIVE_CHECKS; bit *= 2)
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

    const bool all = scene->check == CHECK_RESIDUAL || n_columns <= MAX_EXPENSIVE_CHECKS;
    checks.n = all ? n_columns : MAX_EXPENSIVE_CHECKS;
    for (size_t k = 0; k < checks.n; k++)
        checks.points[k].index =
            columns[all ? k : reverse_bits(k) * (n_columns - 1) / (MAX_EXPENSIVE_CHECKS - 1)];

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
