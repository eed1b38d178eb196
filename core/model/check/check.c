#include "core/model/check/check.h"

#include "core/model/check/reference/reference.h"
#include "core/model/number/scaled.h"
#include "core/model/source/equation.h"

#include <glib/gi18n.h>
#include <math.h>

/* The Wronskian and the recurrence are both singular at x = 1. */
static bool has_identities(const Sample *sample)
{
    return point_x_minus_1(sample->point) != 0 && point_in_domain(sample->point);
}

static double as_result(const Sample *sample, double value)
{
    if (!has_identities(sample))
        return NAN;
    return isnan(value) ? INFINITY : value;
}

/* The middle one of the three orders that test order m. About 0 the recurrence only restates that
 * orders −1 and 1 are proportional, and could not fail; past the last order there is no value. */
static double middle_order(double m)
{
    return m == 0 ? 1 : CLAMP(m, 1 - CONICAL_MAX_M, CONICAL_MAX_M - 1);
}

/* The paper tests R. On (−1, 1), where there is none, P's recurrence has the opposite sign. */
static double recurrence_test(const Sample *below, const Sample *middle, const Sample *above)
{
    const double x = middle->point.x, m = middle->point.m, tau = middle->point.tau;
    const Quantity f = x > 1 ? QUANTITY_R : QUANTITY_P;
    const double x_over_s = x / equation_s(middle->point);

    const ConicalScaled first = scaled_times(above->values.f[f], x > 1 ? 1 : -1);
    const ConicalScaled second = scaled_times(middle->values.f[f], 2 * m * x_over_s);
    const ConicalScaled third = scaled_times(below->values.f[f], (m - 0.5) * (m - 0.5) + tau * tau);
    const ConicalScaled defect = scaled_sub(scaled_sub(second, third), first);

    /* Each of the paper's two forms fails at the zeros of its divisor, and these interlace. */
    return fmin(fabs(scaled_ratio(defect, first)), fabs(scaled_ratio(defect, second)));
}

static void test_recurrences(const Sample *samples, size_t n, Source source, double *results)
{
    g_autofree Sample *below = g_new(Sample, 3 * n);
    Sample *middle = below + n, *above = middle + n;
    bool shifted = false;

    for (size_t i = 0; i < n; i++) {
        below[i] = middle[i] = above[i] = samples[i];
        middle[i].point.m = middle_order(samples[i].point.m);
        below[i].point.m = middle[i].point.m - 1;
        above[i].point.m = middle[i].point.m + 1;
        shifted |= middle[i].point.m != samples[i].point.m;
    }
    source_evaluate(source, below, n);
    if (shifted)
        source_evaluate(source, middle, n);
    source_evaluate(source, above, n);
    for (size_t i = 0; i < n; i++)
        results[i] = as_result(&samples[i], recurrence_test(&below[i], &middle[i], &above[i]));
}

/* An order that is too large for an int is as far outside the domain as any. */
static int whole_order(Point point)
{
    return fabs(point.m) <= CONICAL_MAX_M ? (int)point.m : CONICAL_MAX_M + 1;
}

static void errors_from_library(const double outputs[CONICAL_N_FUNCTIONS],
                                double errors[N_QUANTITIES])
{
    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++)
        errors[quantity] = outputs[QUANTITIES[quantity].output];
}

void check_errors(const Sample *sample, Source source, double errors[N_QUANTITIES])
{
    const Point point = sample->point;
    const Values own = source.convention == CONICAL_DLMF ? values_swap_sign(point, sample->values)
                                                         : sample->values;
    const ConicalValues values = values_for_library(&own);
    double outputs[CONICAL_N_FUNCTIONS];

    reference_errors(point.x, whole_order(point), point.tau, &values, outputs);
    errors_from_library(outputs, errors);
}

static double true_error(const Sample *sample, Source source)
{
    double errors[N_QUANTITIES];

    check_errors(sample, source, errors);
    return check_largest(errors);
}

void check_samples(Check check, const Sample *samples, size_t n, Source source, double *results)
{
    if (check == CHECK_RECURRENCE) {
        test_recurrences(samples, n, source, results);
        return;
    }
    for (size_t i = 0; i < n; i++)
        results[i] = check == CHECK_ERROR ? true_error(&samples[i], source)
                                          : as_result(&samples[i], samples[i].residual);
}

double check_sample(Check check, const Sample *sample, Source source)
{
    double result;
    check_samples(check, sample, 1, source, &result);
    return result;
}

void check_against(const Sample *truth, const Values *values, double errors[N_QUANTITIES])
{
    const Point point = truth->point;
    const ConicalValues computed = values_for_library(values);
    double outputs[CONICAL_N_FUNCTIONS];

    reference_measure(point.x, whole_order(point), point.tau,
                      &(Truth){.nearest = values_for_library(&truth->values)}, &computed, outputs);
    errors_from_library(outputs, errors);
}

double check_largest(const double errors[N_QUANTITIES])
{
    double largest = NAN;
    for (int f = 0; f < N_QUANTITIES; f++)
        largest = fmax(largest, errors[f]);
    return largest;
}

const char *check_name(Check check)
{
    if (check == CHECK_RESIDUAL)
        return _("Wronskian residual");
    if (check == CHECK_RECURRENCE)
        return _("Recurrence test");
    /* Translators: Arb is a library; Automatic is the name of a method. */
    return reference_is_arb() ? _("Error against Arb") : _("Error against Automatic");
}
