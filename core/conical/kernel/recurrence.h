/* From orders 0 and 1 to orders m and m + 1. */
#pragma once

#include "core/conical/kernel/argument.h"
#include "core/conical/kernel/parameters.h"

/* Whether P loses so little on the way up that it need not come down. */
#define p_can_go_up ON_PATH(p_can_go_up)
bool p_can_go_up(const Argument *argument, const Parameters *parameters);

/* Replaces orders 0 and 1 of P and of R by orders |m| and |m| + 1. Either may be NULL. */
#define recur ON_PATH(recur)
void recur(const Argument *argument, Parameters *parameters, Orders *p, Orders *r);

/* From orders m and m + 1 to f^m and its derivative, (m c f^m − f^(m+1)) / s. */
static inline void differentiate(Wide f[2], Orders orders, const Argument *argument, int m)
{
    const Dd slope = dd_sub(dd_mul(orders.lower, dd_times(argument->c, m)), orders.upper);
    f[0] = (Wide){orders.lower, orders.exponent};
    f[1] = (Wide){dd_mul(slope, argument->inverse_s), orders.exponent - argument->shift};
}
