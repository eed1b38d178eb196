/* x, and what every method needs of it. */
#pragma once

#include "core/conical/arithmetic/wide.h"

#include <stdbool.h>

typedef struct {
    /* The point is x · 2^shift. From 2^66 on, x² − 1 is x² to all our digits, so a power of two can
     * be set aside and nothing overflows. The shift is even, for the sake of √s. */
    double x;
    int shift;
    double side;  /* the sign of x² − 1 */
    Dd s;         /* √|x² − 1| */
    Dd inverse_s; /* 1 / s */
    Dd c;         /* side · x / s: coth ξ where x = cosh ξ, and −cot θ where x = cos θ */
} Argument;

/* A solution at two neighbouring orders, times 2^exponent. */
typedef struct {
    Dd lower, upper;
    int exponent;
} Orders;

static inline bool x_in_domain(double x)
{
    return x > -1 && x <= DBL_MAX;
}

/* For x in the domain, other than 1. */
static inline Argument argument_of(double x)
{
    Argument a = {.x = x, .side = x > 1 ? 1 : -1};
    if (x >= 0x1p66) {
        a.shift = (exponent_of(x) - 64) / 2 * 2;
        a.x *= power_of_two(-a.shift);
    }
    a.s = dd_sqrt(dd_scale(dd_plus(dd_product(a.x, a.x), -1), a.side));
    a.inverse_s = dd_inverse(a.s);
    a.c = dd_times(a.inverse_s, a.side * a.x);
    return a;
}
