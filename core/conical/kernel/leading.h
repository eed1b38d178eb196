/* The leading terms at x = 1 of the solutions of order μ, where w = √|(x − 1) / (x + 1)|. */
#pragma once

#include "core/conical/kernel/parameters.h"

/* p = Π(μ) w^μ / Γ(1 + μ), which P starts with. Relative error: 2^-59. */
#define leading_p ON_PATH(leading_p)
Dd leading_p(Wide w, Parameters *parameters);

/* With C = cos πμ above 1 and C = 1 below it, and N = πμ / sin πμ: */
typedef struct {
    Dd regular; /* N C p */
    Dd q;       /* N w^-μ / Γ(1 − μ) */
    Dd r;       /* (q − regular) / 2μ, which R starts with; at μ = 0, its limit */
} Leading;

/* The three share a factor whose error is 2^-64. Their ratios keep nearly all the bits of
 * a double-double, for the sake of the series about −1. */
#define leading_terms ON_PATH(leading_terms)
Leading leading_terms(Wide w, double side, Parameters *parameters);
