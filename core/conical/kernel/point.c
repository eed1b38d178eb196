#include "core/conical/kernel/point.h"

#include "core/conical/kernel/chooser.h"
#include "core/conical/kernel/debye.h"
#include "core/conical/kernel/large-x.h"
#include "core/conical/kernel/limit.h"
#include "core/conical/kernel/recurrence.h"
#include "core/conical/kernel/series.h"

static void evaluate_by_recurrence(Values *values, Method method, const Argument *argument,
                                   Parameters *parameters, Wanted wanted)
{
    Orders p, r;
    if (method == METHOD_NEAR_ONE)
        series_near_one(argument, parameters, &p, wanted.r ? &r : NULL);
    else if (method == METHOD_NEAR_MINUS_ONE)
        p = series_near_minus_one(argument, parameters);
    else if (argument->side < 0)
        p = large_x_inside(argument, parameters);
    else
        large_x_outside(argument, parameters, &p, &r);

    recurrence_run(argument, parameters, wanted.p ? &p : NULL, wanted.r ? &r : NULL);
    if (wanted.p)
        differentiate(&values->f[CONICAL_P], p, argument, parameters->m);
    if (wanted.r)
        differentiate(&values->f[CONICAL_R], r, argument, parameters->m);
}

/* On (−1, 1), this is asked for P alone. */
static inline void evaluate(Values *values, const Argument *argument, Parameters *parameters,
                            Wanted wanted)
{
    const Method method = choose_method(argument, parameters);
    if (method == METHOD_LIMIT)
        limit_evaluate(values, argument, parameters);
    else if (method == METHOD_DEBYE)
        debye_evaluate(values, argument, parameters);
    else if (method == METHOD_LARGE_X_DIRECTLY)
        large_x_directly(values, argument, parameters);
    else
        evaluate_by_recurrence(values, method, argument, parameters, wanted);
}

void point_evaluate(Values *values, const Argument *argument, Parameters *parameters, Wanted wanted)
{
    *values = values_undefined();
    const bool mirror = wanted.r && argument->side < 0;
    if (wanted.p || (wanted.r && !mirror))
        evaluate(values, argument, parameters, (Wanted){wanted.p, wanted.r && !mirror});
    if (mirror) {
        const Argument mirrored = argument_mirrored(argument);
        Values there;
        evaluate(&there, &mirrored, parameters, (Wanted){.p = true});
        values->f[CONICAL_R] = there.f[CONICAL_P];
        values->f[CONICAL_DR] = wide_neg(there.f[CONICAL_DP]);
    }
}

/* Here P ≈ Π (s/2)^m / Γ(m + 1), s ≈ √|2 (x − 1)| ≈ the angle, and P⁰ ≈ 1 − (τ² + ¼)(x − 1)/2. So
 * the slope in x is infinite for 0 < m < 2 and jumps for m = 2, and the slope in the angle is
 * infinite for 0 < m < 1. */
void point_evaluate_at_one(Values *values, const Parameters *parameters, bool in_angle)
{
    const double m = parameters->m;
    const Dd half_lambda = dd_scale(norm_with_tau(parameters, 0.5), 0.5);
    *values = values_undefined();
    values->f[CONICAL_P].value = dd(m == 0);

    Dd *slope = &values->f[CONICAL_DP].value;
    if (m == 0)
        *slope = in_angle ? dd(0) : dd_neg(half_lambda);
    else if (m == 1 && in_angle)
        *slope = half_lambda;
    else if (m > (in_angle ? 1 : 2))
        *slope = dd(0);
}
