/* The forms in which values pass between the parts of the kernel. */
#pragma once

#include "core/conical/arithmetic/wide.h"
#include "core/conical/inspect.h"

/* P, P′, R and R′ at one point, indexed by ConicalFunction. On (−1, 1) the second solution is
 * P(−x), and takes the places of R. An undefined value is NaN, and one that is not wanted may be.
 */
typedef struct {
    Wide f[CONICAL_N_FUNCTIONS];
} Values;

/* Which solutions are to be computed, each with its derivative. */
typedef struct {
    bool p, r;
} Wanted;

/* One solution at two neighbouring orders, times 2^exponent. The recurrence adds the two, so they
 * share an exponent. */
typedef struct {
    Dd lower, upper;
    int64_t exponent;
} Orders;

static inline Wide wide_undefined(void)
{
    return (Wide){{NAN, 0}, 0};
}

static inline Values values_undefined(void)
{
    return (Values){{wide_undefined(), wide_undefined(), wide_undefined(), wide_undefined()}};
}
