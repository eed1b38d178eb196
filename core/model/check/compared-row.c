#include "core/model/check/compared-row.h"

#include "core/model/check/check.h"
#include "core/model/check/slope.h"
#include "core/model/number/scaled.h"
#include "core/model/source/equation.h"

#include <math.h>

/* For a vote on the convention, near is enough: the values may be poor as well. */
static const double NEAR = 0.01, FAR = 0.1;
/* The effects of the roundings are added as if they were independent. This covers the rest. */
static const double MARGIN = 1.02;

static const Quantity QUANTITY_OF[VALUE_ROLES] = {QUANTITY_P,  QUANTITY_DP, QUANTITY_R,
                                                  QUANTITY_DR, QUANTITY_DP, QUANTITY_DR};

/* How far the rounding of a row's point can move each true value, in the measure of errors. */
typedef struct {
    double of[N_QUANTITIES];
    double of_s; /* relative, of the factor between derivatives in x and in an angle */
} Reach;

/* Of one row, in one convention, from ROLE_P on. */
typedef struct {
    double plain[VALUE_ROLES], as_printed[VALUE_ROLES];
    ConicalScaled truth[VALUE_ROLES];
} EntryErrors;

static double largest(const double errors[VALUE_ROLES])
{
    return fmax(check_largest(errors), fmax(errors[VALUE_ROLES - 2], errors[VALUE_ROLES - 1]));
}

static double error_of(const Sample *truth, Quantity quantity, ConicalScaled value)
{
    Values values = truth->values;
    double errors[N_QUANTITIES];

    values.f[quantity] = value;
    check_against(truth, &values, errors);
    return errors[quantity];
}

static double error_of_offset(const Sample *truth, Quantity quantity, ConicalScaled offset)
{
    return offset.mantissa == 0
               ? 0
               : error_of(truth, quantity, scaled_add(truth->values.f[quantity], offset));
}

/* Adds to the error of an entry's real part what its other parts mean. The reach may be NULL. */
static void settle(const RowEntry *entry, const Sample *truth, int index, double error,
                   const Reach *reach, EntryErrors *errors)
{
    const Quantity quantity = QUANTITY_OF[index];

    if (!entry->given || !sample_defines(truth, quantity))
        return;
    if (entry->imaginary.mantissa != 0)
        error = hypot(error, error_of_offset(truth, quantity, entry->imaginary));
    errors->plain[index] = errors->as_printed[index] = error;
    if (reach && isfinite(error)) {
        const double explained = reach->of[quantity] + (index >= N_QUANTITIES ? reach->of_s : 0) +
                                 error_of_offset(truth, quantity, entry->rounding);
        errors->as_printed[index] =
            isfinite(explained) ? fmax(error - MARGIN * explained, 0) : error;
    }
}

/* A derivative in θ or ξ is judged as the one in x, except at x = 1, which has its own. */
static void measure_slope(const ParsedRow *row, Sample truth, ConicalConvention convention,
                          int index, const Reach *reach, EntryErrors *errors)
{
    const Quantity quantity = QUANTITY_OF[index];
    const ConicalArgument angle = quantity == QUANTITY_DP ? row->p_slope_in : CONICAL_XI;
    double factor = slope_factor(row->point, angle);
    RowEntry entry = row->entries[index];

    if (factor == 0 && quantity == QUANTITY_DP) {
        const Sample at_1 = {point_new(angle, 0, row->point.m, row->point.tau)};
        slopes_evaluate(convention, &at_1, 1, &truth.values.f[quantity], NULL);
        factor = 1;
    }
    if (!isfinite(factor) || factor == 0)
        return;
    const ConicalScaled divisor = scaled_from_double(factor);
    entry = (RowEntry){true, scaled_div(entry.value, divisor), scaled_div(entry.imaginary, divisor),
                       scaled_div(entry.rounding, divisor)};
    errors->truth[index] = scaled_times(truth.values.f[quantity], factor);
    settle(&entry, &truth, index, error_of(&truth, quantity, entry.value), reach, errors);
}

static Values values_of(const ParsedRow *row)
{
    Values values;
    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++)
        values.f[quantity] = row->entries[quantity].value;
    return values;
}

static EntryErrors measure(const ParsedRow *row, const Sample *truth, ConicalConvention convention,
                           const Reach *reach)
{
    const Values values = values_of(row);
    double of_real_parts[N_QUANTITIES];
    EntryErrors errors;

    check_against(truth, &values, of_real_parts);
    for (int i = 0; i < VALUE_ROLES; i++) {
        errors.plain[i] = errors.as_printed[i] = NAN;
        errors.truth[i] = truth->values.f[QUANTITY_OF[i]];
        if (i < N_QUANTITIES)
            settle(&row->entries[i], truth, i, of_real_parts[i], reach, &errors);
        else if (row->entries[i].given)
            measure_slope(row, *truth, convention, i, reach, &errors);
    }
    return errors;
}

/* One coordinate moved by its rounding, and on to the next double. */
static Point moved(const ParsedRow *row, Role role, int side)
{
    const ConicalPoint point = point_for_library(row->point);
    double at[POINT_ROLES] = {point.at, point.m, point.tau};

    at[role] = nextafter(at[role] + side * row->rounding[role], side * (double)INFINITY);
    return point_new(row->point.argument, at[ROLE_ARGUMENT], at[ROLE_M], at[ROLE_TAU]);
}

/* Adds the effect of one coordinate's rounding, for the rows that are wanted. A parabola is
 * furthest from its middle value at an end of the interval, so the two ends are enough. */
static void add_reach(const ParsedRow *rows, const Sample *truths, const bool *wanted, size_t n,
                      Source source, Role role, Reach *reaches)
{
    g_autofree Sample *ends = g_new(Sample, 2 * n);
    size_t count = 0;

    for (size_t i = 0; i < n; i++) {
        for (int side = -1; wanted[i] && rows[i].rounding[role] > 0 && side <= 1; side += 2)
            ends[count++].point = moved(&rows[i], role, side);
    }
    source_evaluate(source, ends, count);
    for (size_t i = 0, next = 0; i < n; i++) {
        Reach most = {0};
        for (int side = -1; wanted[i] && rows[i].rounding[role] > 0 && side <= 1; side += 2) {
            const Sample *end = &ends[next++];
            double errors[N_QUANTITIES];
            check_against(&truths[i], &end->values, errors);
            for (Quantity f = 0; f < N_QUANTITIES; f++)
                most.of[f] = fmax(most.of[f], sample_defines(end, f) ? errors[f] : 0);
            most.of_s =
                fmax(most.of_s, fabs(equation_s(end->point) / equation_s(rows[i].point) - 1));
        }
        for (Quantity f = 0; f < N_QUANTITIES; f++)
            reaches[i].of[f] += most.of[f];
        reaches[i].of_s += most.of_s;
    }
}

/* At a whole order the conventions differ by a sign at most, and at a negative one not at all. */
static void evaluate_in_other(const Sample *truths, size_t n, ConicalConvention other,
                              Sample *others)
{
    g_autofree Sample *anew = g_new(Sample, n);
    size_t count = 0;

    for (size_t i = 0; i < n; i++) {
        if (truths[i].point.m > 0 && !point_has_whole_order(truths[i].point))
            anew[count++] = truths[i];
    }
    source_evaluate((Source){.convention = other}, anew, count);
    for (size_t i = 0, next = 0; i < n; i++) {
        const Point point = truths[i].point;
        others[i] = point.m > 0 && !point_has_whole_order(point)
                        ? anew[next++]
                        : (Sample){point, values_swap_sign(point, truths[i].values)};
    }
}

static double largest_of_p(const EntryErrors *errors)
{
    return fmax(fmax(errors->plain[QUANTITY_P], errors->plain[QUANTITY_DP]),
                errors->plain[ROLE_P_SLOPE - ROLE_P]);
}

static bool only_first_is_near(const EntryErrors *first, const EntryErrors *second)
{
    return largest_of_p(first) < NEAR && largest_of_p(second) > FAR;
}

static ComparedRow conclude(const ParsedRow *row, Meant meant, const EntryErrors *own,
                            const EntryErrors *other)
{
    const double *errors = meant.as_printed ? own->as_printed : own->plain;
    ComparedRow compared = {
        .row = {row->line, row->point, .values = values_of(row)},
        .errors = {NAN, NAN, NAN, NAN},
        .error = largest(errors),
        .worst = {ROLE_NONE},
        .error_as_printed = largest(own->as_printed),
        .error_in_other_convention = largest(meant.as_printed ? other->as_printed : other->plain),
        .error_in_both = largest(other->as_printed),
        .convention_vote =
            (signed char)(only_first_is_near(own, other) - only_first_is_near(other, own)),
    };

    if (meant.convention == CONICAL_DLMF)
        compared.row.values = values_swap_sign(row->point, compared.row.values);
    for (int i = VALUE_ROLES - 1; i >= 0; i--) {
        const Role role = ROLE_P + i;
        compared.row.given[QUANTITY_OF[i]] = row->entries[QUANTITY_OF[i]].given;
        compared.errors[QUANTITY_OF[i]] = fmax(compared.errors[QUANTITY_OF[i]], errors[i]);
        if (errors[i] == compared.error) {
            compared.worst = (Meaning){role, role == ROLE_P_SLOPE   ? row->p_slope_in
                                             : role == ROLE_R_SLOPE ? CONICAL_XI
                                                                    : CONICAL_X};
            compared.value = row->entries[i].value;
            compared.truth = own->truth[i];
        }
    }
    return compared;
}

/* A NaN for a point is no choice of the user's: something failed on the way. */
static void fail_lost_point(ComparedRow *compared)
{
    const Point point = compared->row.point;
    const double at = point_for_library(point).at;

    if (!isnan(at) && !isnan(point.m) && !isnan(point.tau))
        return;
    compared->worst = isnan(at) ? (Meaning){ROLE_ARGUMENT, point.argument}
                                : (Meaning){isnan(point.m) ? ROLE_M : ROLE_TAU};
    compared->value = compared->truth = (ConicalScaled){NAN, 0};
    compared->error = compared->error_as_printed = INFINITY;
    compared->error_in_other_convention = compared->error_in_both = INFINITY;
}

void compared_rows_measure(const ParsedRow *rows, size_t n, Meant meant, double good_enough,
                           ComparedRow *compared)
{
    const Source source = {.convention = meant.convention};
    const ConicalConvention other = meant.convention == CONICAL_DLMF ? CONICAL_PAPER : CONICAL_DLMF;
    g_autofree Sample *truths = g_new(Sample, n), *others = g_new(Sample, n);
    g_autofree EntryErrors *errors = g_new(EntryErrors, n);
    g_autofree Reach *reaches = g_new0(Reach, n);
    g_autofree bool *wanted = g_new(bool, n);

    for (size_t i = 0; i < n; i++)
        truths[i] = (Sample){rows[i].point};
    source_evaluate(source, truths, n);
    evaluate_in_other(truths, n, other, others);
    for (size_t i = 0; i < n; i++) {
        errors[i] = measure(&rows[i], &truths[i], meant.convention, NULL);
        wanted[i] = largest(errors[i].plain) > good_enough;
    }
    for (Role role = 0; role < ROLE_P; role++)
        add_reach(rows, truths, wanted, n, source, role, reaches);

    for (size_t i = 0; i < n; i++) {
        const Point point = rows[i].point;
        const Reach *reach = wanted[i] ? &reaches[i] : NULL;
        const bool conventions_differ = point.m > 0 && fmod(point.m, 2) != 0;
        const EntryErrors own =
            reach ? measure(&rows[i], &truths[i], meant.convention, reach) : errors[i];
        const EntryErrors in_other =
            conventions_differ ? measure(&rows[i], &others[i], other, reach) : own;

        compared[i] = conclude(&rows[i], meant, &own, &in_other);
        compared[i].in_domain = sample_defines(&truths[i], QUANTITY_P);
        fail_lost_point(&compared[i]);
    }
}
