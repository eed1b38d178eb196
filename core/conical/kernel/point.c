#include "core/conical/kernel/point.h"

#include "core/conical/kernel/chooser.h"
#include "core/conical/kernel/debye.h"
#include "core/conical/kernel/large-x.h"
#include "core/conical/kernel/recurrence.h"
#include "core/conical/kernel/series.h"

static void evaluate_by_recurrence(Point *point, Method method, const Argument *argument,
                                   Parameters *parameters, Wanted wanted)
{
    Orders p, r;
    if (method == METHOD_NEAR_ONE)
        series_near_one(argument, parameters, &p, wanted.r ? &r : NULL);
    else if (method == METHOD_NEAR_MINUS_ONE)
        p = series_near_minus_one(argument, parameters);
    else if (argument->x < 1)
        p = large_x_inside(argument, parameters);
    else
        large_x_outside(argument, parameters, &p, &r);

    recur(argument, parameters, wanted.p ? &p : NULL, wanted.r ? &r : NULL);
    if (wanted.p)
        differentiate(&point->f[CONICAL_P], p, argument, parameters->m);
    if (wanted.r)
        differentiate(&point->f[CONICAL_R], r, argument, parameters->m);
}

/* P is a multiple of |x − 1|^(m/2) here: its slope is infinite for m = 1, and jumps for m = 2. */
static void evaluate_at_one(Point *point, const Parameters *parameters)
{
    const int m = parameters->m;
    point->f[CONICAL_P].value = dd(m == 0);
    if (m == 0)
        point->f[CONICAL_DP].value = dd_scale(norm_with_tau(parameters, 0.5), -0.5);
    else if (m > 2)
        point->f[CONICAL_DP].value = dd(0);
}

/* P^-m = P^m / Π and R^-m = (−1)^m R^m / Π. */
static void negate_order(Point *point, Parameters *parameters)
{
    Wide factor = wide_inverse(order_product(parameters));
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
        if (f == CONICAL_R && parameters->m % 2)
            factor.value = dd_neg(factor.value);
        point->f[f] = wide_mul(point->f[f], factor);
    }
}

void point_evaluate(Point *point, double x, Parameters *parameters, Wanted wanted)
{
    *point = point_undefined();
    wanted.r &= x > 1;
    if (!x_in_domain(x) || !(wanted.p || wanted.r))
        return;
    if (x == 1) {
        evaluate_at_one(point, parameters);
        return;
    }

    const Argument argument = argument_of(x);
    const Method method = choose_method(&argument, parameters);
    if (method == METHOD_DEBYE)
        debye_evaluate(point, &argument, parameters);
    else if (method == METHOD_LARGE_X_DIRECTLY)
        large_x_directly(point, &argument, parameters);
    else
        evaluate_by_recurrence(point, method, &argument, parameters, wanted);
    if (parameters->negative_m)
        negate_order(point, parameters);
}
