#include "core/model/check/check.h"

#include "core/model/check/reference/reference.h"
#include "core/model/number/scaled.h"
#include "core/model/source/equation.h"

#include <glib/gi18n.h>
#include <math.h>

/* The Wronskian and the recurrence are both singular at x = 1. */
static bool has_identities(const Sample *sample)
{
    return equation_s(sample->point) != 0 && point_in_domain(sample->point);
}

static double as_result(const Sample *sample, double value)
{
    if (!has_identities(sample))
        return NAN;
    return isnan(value) ? INFINITY : value;
}

/* The middle one of the three orders that test order m. They lie on one side of 0, within the
 * domain: across 0 the recurrence could not fail at whole orders, and does not hold at others.
 * They are also exactly 1 apart, which may move m by a rounding. */
static double middle_order(double m)
{
    const double size = fabs(m);
    const double outermost = size < 1 ? size + 2 : size > CONICAL_MAX_M - 1 ? size : size + 1;

    return m < 0 ? 1 - outermost : outermost - 1;
}

/* The paper's two tests (24) and (25) of its recurrence (8), on R. Where there is no R they are
 * made on P, for which f^(m+1) has the opposite sign. */
static double recurrence_test(const Sample *below, const Sample *middle, const Sample *above,
                              ConicalConvention convention)
{
    const Point point = middle->point;
    const double m = point.m, weight = (m - 0.5) * (m - 0.5) + point.tau * point.tau;
    const bool is_whole = point_has_whole_order(point);
    const bool has_r = point_is_above_1(point) && (m > 0 || is_whole);
    const Quantity f = has_r ? QUANTITY_R : QUANTITY_P;
    const ConicalScaled x_over_s = equation_x_over_s(point);

    const ConicalScaled first = scaled_times(above->values.f[f], has_r ? 1 : -1);
    const ConicalScaled second = scaled_mul(middle->values.f[f], scaled_times(x_over_s, 2 * m));
    const ConicalScaled third = scaled_times(below->values.f[f], weight);
    const ConicalScaled defect = scaled_sub(scaled_sub(second, third), first);

    /* Each of the two tests fails at the zeros of its divisor, and these interlace. */
    const double result =
        fmin(fabs(scaled_ratio(defect, first)), fabs(scaled_ratio(defect, second)));

    /* Except at x = 0, where the second divisor is 0, and DLMF's P of a real order may be too. */
    if (convention == CONICAL_DLMF && !has_r && m > 0 && !is_whole)
        return fmin(result, fabs(scaled_ratio(defect, middle->values.f[f])) / sqrt(weight));
    return result;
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
        results[i] = as_result(
            &samples[i], recurrence_test(&below[i], &middle[i], &above[i], source.convention));
}

static ReferenceQuery query_at(Point point, ConicalConvention convention)
{
    return (ReferenceQuery){point_for_library(point), point.argument, convention};
}

static void errors_from_library(const double outputs[CONICAL_N_FUNCTIONS],
                                double errors[N_QUANTITIES])
{
    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++)
        errors[quantity] = outputs[QUANTITIES[quantity].output];
}

void check_errors(const Sample *sample, Source source, double errors[N_QUANTITIES])
{
    const ConicalValues values = values_for_library(&sample->values);
    double outputs[CONICAL_N_FUNCTIONS];

    reference_check(query_at(sample->point, source.convention), &values, outputs);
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
    const ConicalValues computed = values_for_library(values);
    double outputs[CONICAL_N_FUNCTIONS];

    /* The measure is the same in either convention. */
    reference_compare(query_at(truth->point, CONICAL_PAPER),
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
