#include "core/model/check/check.h"

#include "core/model/check/reference/reference.h"
#include "core/model/number/scaled.h"
#include "core/model/source/equation.h"

#include <glib/gi18n.h>
#include <math.h>

/* A user's program is given x, however the point was chosen, and is judged there. */
static Point point_as_given(Source source, Point point)
{
    return source.program ? (Point){point.x, point.m, point.tau} : point;
}

/* The Wronskian and the recurrence are both singular at x = 1. */
static bool has_identities(Point point)
{
    return point_in_domain(point) && equation_s(point) != 0;
}

static bool has_r(Point point)
{
    return point_is_above_1(point) && (point.m > 0 || point_has_whole_order(point));
}

static double infinite_if_nan(double result)
{
    return isnan(result) ? INFINITY : result;
}

/* A program has a residual only if it prints the whole of the paper's pair, up to a sign. */
static bool has_residual(Source source, Point point)
{
    if (!source.program)
        return has_identities(point);
    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++) {
        if (!source_gives(source, quantity))
            return false;
    }
    return has_identities(point) && has_r(point) &&
           (point_has_whole_order(point) || source_convention_at(source, point) == CONICAL_PAPER);
}

static double residual(const Sample *sample, Source source)
{
    /* Our own residual is a number only where there is one. */
    if (!source.program && !isnan(sample->residual))
        return sample->residual;
    return has_residual(source, point_as_given(source, sample->point))
               ? infinite_if_nan(sample->residual)
               : NAN;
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

/* The paper's two tests (24) and (25) of its recurrence (8), on R or, where the source has no R, on
 * P. docs/formulas.md has the signs for P below 1, at negative orders and in DLMF's convention. */
static double recurrence_test(const Sample *below, const Sample *middle, const Sample *above,
                              Source source)
{
    const Point point = point_as_given(source, middle->point);
    const Quantity f = has_r(point) && source_gives(source, QUANTITY_R) ? QUANTITY_R : QUANTITY_P;

    if (!has_identities(point) || !source_gives(source, f))
        return NAN;

    const double m = point.m, weight = (m - 0.5) * (m - 0.5) + point.tau * point.tau;
    const bool is_dlmf = m > 0 && source_convention_at(source, point) == CONICAL_DLMF;
    const bool above_1 = point_is_above_1(point);
    const bool alternates = above_1 && f == QUANTITY_P && (m < 0 || is_dlmf);
    const ConicalScaled first = scaled_times(above->values.f[f], above_1 ? 1 : -1);
    const ConicalScaled second = scaled_mul(
        middle->values.f[f], scaled_times(equation_x_over_s(point), alternates ? -2 * m : 2 * m));
    const ConicalScaled third = scaled_times(below->values.f[f], weight);
    const ConicalScaled defect = scaled_sub(scaled_sub(second, third), first);

    /* Each of the two tests fails at the zeros of its divisor, and these interlace. */
    double result = fmin(fabs(scaled_ratio(defect, first)), fabs(scaled_ratio(defect, second)));

    /* But the second divisor is also 0 at x = 0, and DLMF's P of a real order can be 0 there. */
    if (is_dlmf && !above_1 && !point_has_whole_order(point))
        result = fmin(result, fabs(scaled_ratio(defect, middle->values.f[f])) / sqrt(weight));
    return infinite_if_nan(result);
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
        results[i] = point_in_domain(samples[i].point)
                         ? recurrence_test(&below[i], &middle[i], &above[i], source)
                         : NAN;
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

/* A program in doubles can do no better than 0, a subnormal number, an infinity or a NaN. One that
 * prints a larger exponent is judged as usual. */
static bool is_beyond_doubles(ConicalScaled value, ConicalScaled truth)
{
    return !scaled_fits_double(truth) &&
           (!isnormal(value.mantissa) || fpclassify(scaled_to_double(value)) == FP_SUBNORMAL);
}

void check_excuse(const Sample *sample, Source source, const Values *truth,
                  double errors[N_QUANTITIES])
{
    for (Quantity f = 0; source.program && f < N_QUANTITIES; f++) {
        const bool is_stand_in = QUANTITIES[f].solution == QUANTITY_R && !(sample->point.x > 1);

        if (!source_gives(source, f) || is_stand_in ||
            (!sample->lost && is_beyond_doubles(sample->values.f[f], truth->f[f])))
            errors[f] = NAN;
    }
}

void check_errors(const Sample *sample, Source source, double errors[N_QUANTITIES])
{
    const Point point = point_as_given(source, sample->point);
    const ReferenceQuery query = query_at(point, source_convention_at(source, point));
    const Truth truth = reference_evaluate(query);
    const Values nearest = values_from_library(&truth.nearest);
    const ConicalValues values = values_for_library(&sample->values);
    double outputs[CONICAL_N_FUNCTIONS];

    reference_compare(query, &truth, &values, outputs);
    errors_from_library(outputs, errors);
    check_excuse(sample, source, &nearest, errors);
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
        results[i] =
            check == CHECK_ERROR ? true_error(&samples[i], source) : residual(&samples[i], source);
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
