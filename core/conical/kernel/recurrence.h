/* From orders μ and μ + 1 to orders m and m + 1. */
#pragma once

#include "core/conical/kernel/argument.h"
#include "core/conical/kernel/parameters.h"
#include "core/conical/kernel/values.h"

/* Whether the upward recurrence is accurate enough for P, so that Miller's is not needed. */
#define recurrence_p_goes_up ON_PATH(recurrence_p_goes_up)
bool recurrence_p_goes_up(const Argument *argument, const Parameters *parameters);

/* Replaces orders μ and μ + 1 of P and of R by orders |m| and |m| + 1. Either may be NULL. */
#define recurrence_run ON_PATH(recurrence_run)
void recurrence_run(const Argument *argument, Parameters *parameters, Orders *p, Orders *r);

/* From orders m and m + 1 to f^m and its derivative, by the paper's (4):
 * f′ = (m c f^m − f^(m+1)) / s. */
static inline void differentiate(Wide f[2], Orders orders, const Argument *argument, double m)
{
    const Dd slope = dd_sub(dd_mul(orders.lower, dd_times(argument->c, m)), orders.upper);
    f[0] = (Wide){orders.lower, orders.exponent};
    f[1] = (Wide){dd_mul(slope, argument->inverse_s), orders.exponent - argument->shift};
}
