/* The argument, in the forms that the methods need. */
#pragma once

#include "core/conical/arithmetic/wide.h"
#include "core/conical/path.h"

typedef struct {
    Dd x, x_minus_1, x_plus_1; /* each to its own relative precision */
    double side;               /* the sign of x² − 1 */
    Dd s;                      /* √|x² − 1| */
    Dd inverse_s;              /* 1 / s */
    Dd c; /* side · x / s: coth ξ where x = cosh ξ, −cot θ where x = cos θ */

    /* The true s is s · 2^shift, so that nothing overflows or underflows.
     *
     * From x = 2^66 on, x² − 1 equals x² to all our digits. The shift is then positive, applies to
     * x as well, and is even for the sake of √s.
     *
     * Below s = 2^-64 the shift is negative, x is ±1, and only limit.c takes the point. */
    int64_t shift;
} Argument;

static inline bool is_angle(ConicalArgument kind)
{
    return kind == CONICAL_THETA || kind == CONICAL_XI;
}

/* x − at, for a kind that is not an angle. */
static inline double argument_offset(ConicalArgument kind)
{
    return kind == CONICAL_X_MINUS_1 ? 1 : kind == CONICAL_X_PLUS_1 ? -1 : 0;
}

static inline bool argument_in_domain(double at, ConicalArgument kind)
{
    switch (kind) {
    case CONICAL_X:
    case CONICAL_X_MINUS_1:
    case CONICAL_X_PLUS_1:
        return at > -1 - argument_offset(kind) && at <= DBL_MAX;
    case CONICAL_THETA:
        return at >= 0 && at <= M_PI; /* that double is just below π */
    case CONICAL_XI:
        return at >= 0 && at <= DBL_MAX;
    }
    return false;
}

/* For `at` in the domain. */
#define argument_init ON_PATH(argument_init)
void argument_init(Argument *argument, double at, ConicalArgument kind);

/* Then s is 0, and neither inverse_s nor c is set. */
static inline bool argument_is_one(const Argument *argument)
{
    return argument->s.hi == 0;
}

/* −x, for x in (−1, 1). */
static inline Argument argument_mirrored(const Argument *argument)
{
    Argument mirrored = *argument;
    mirrored.x = dd_neg(argument->x);
    mirrored.x_minus_1 = dd_neg(argument->x_plus_1);
    mirrored.x_plus_1 = dd_neg(argument->x_minus_1);
    mirrored.c = dd_neg(argument->c);
    return mirrored;
}

/* dx/dθ = −s, or dx/dξ = s. */
static inline Wide argument_dx_dangle(const Argument *argument)
{
    return (Wide){dd_scale(argument->s, argument->side), argument->shift};
}
