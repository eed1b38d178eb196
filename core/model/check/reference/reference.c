#include "core/model/check/reference/reference.h"

#include "core/model/number/scaled.h"
#include "core/model/source/equation.h"

#include <math.h>

#ifdef HAVE_ARB
#include "core/model/check/reference/balls.h"
#endif

static Point point_of(ReferenceQuery query)
{
    return point_new(query.argument, query.point.at, query.point.m, query.point.tau);
}

#ifdef HAVE_ARB

bool reference_is_arb(void)
{
    return true;
}

Truth reference_evaluate(ReferenceQuery query)
{
    return balls_evaluate(point_of(query), query.convention, query.form);
}

#else

bool reference_is_arb(void)
{
    return false;
}

Truth reference_evaluate(ReferenceQuery query)
{
    Truth truth = {0};
    ConicalScaled *f = truth.nearest.f;

    if (query.form == REFERENCE_AS_EVAL)
        conical_eval_scaled(&query.point, 1, query.argument, query.convention, &f[CONICAL_P],
                            &f[CONICAL_DP], &f[CONICAL_R], &f[CONICAL_DR]);
    else
        conical_inspect(&query.point, 1, query.argument, query.convention, &truth.nearest, NULL);
    return truth;
}

#endif

/* The derivative of x in the variable of the query's derivatives. */
static ConicalScaled chain_factor(ReferenceQuery query, Point point)
{
    if (query.form == REFERENCE_AS_EVAL && query.argument == CONICAL_THETA)
        return scaled_times(equation_scaled_s(point), -1);
    if (query.form == REFERENCE_AS_EVAL && query.argument == CONICAL_XI)
        return equation_scaled_s(point);
    return scaled_from_double(1);
}

/* How much a solution g[0] and its derivative g[1] change over the distance δ, in either direction.
 * δ = s² / √((τ² + ¼) s² + m² + 1) is 0 at x = 1. */
static void find_changes(ReferenceQuery query, const ConicalScaled g[2], ConicalScaled change[2])
{
    const Point point = point_of(query);
    const ConicalScaled s = equation_scaled_s(point), s2 = scaled_mul(s, s);

    if (s.mantissa == 0) {
        change[0] = change[1] = s;
        return;
    }
    const ConicalScaled delta =
        scaled_div(s2, scaled_sqrt(scaled_add(scaled_times(s2, point.tau * point.tau + 0.25),
                                              scaled_from_double(point.m * point.m + 1))));
    const ConicalScaled chain = chain_factor(query, point), slope = scaled_div(g[1], chain);

    change[0] = scaled_mul(delta, slope);
    change[1] =
        scaled_mul(scaled_mul(delta, chain), equation_second_derivative(point, g[0], slope));
}

static double error_of(ConicalScaled computed, ConicalScaled nearest, ConicalScaled rest,
                       ConicalScaled change)
{
    if (!isfinite(nearest.mantissa))
        return NAN;
    if (!isfinite(computed.mantissa))
        return INFINITY;
    const ConicalScaled difference = scaled_sub(scaled_sub(computed, nearest), rest);
    if (difference.mantissa == 0)
        return 0;
    return fabs(scaled_ratio(difference, scaled_hypot(nearest, change)));
}

void reference_compare(ReferenceQuery query, const Truth *truth, const ConicalValues *values,
                       double errors[CONICAL_N_FUNCTIONS])
{
    ConicalScaled change[CONICAL_N_FUNCTIONS];

    find_changes(query, &truth->nearest.f[CONICAL_P], &change[CONICAL_P]);
    find_changes(query, &truth->nearest.f[CONICAL_R], &change[CONICAL_R]);
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++)
        errors[f] = error_of(values->f[f], truth->nearest.f[f], truth->rest.f[f], change[f]);
}

void reference_check(ReferenceQuery query, const ConicalValues *values,
                     double errors[CONICAL_N_FUNCTIONS])
{
    const Truth truth = reference_evaluate(query);

    reference_compare(query, &truth, values, errors);
}
