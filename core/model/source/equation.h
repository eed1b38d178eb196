/* What follows from the differential equation alone, the paper's (1):
 *
 *     (1 − x²) w″ − 2x w′ − (τ² + ¼ + m²/(1 − x²)) w = 0.
 *
 * docs/formulas.md derives the WKB phase. */
#pragma once

#include "core/model/point.h"

/* Up to this ξ, the exponent of x⁴ fits an int. */
#define EQUATION_MAX_XI 3e8

/* s = √|x² − 1|, which is 0 only at x = ±1 exactly. */
double equation_s(Point point);
/* The same, and x/s, for a ξ so large that x and s are beyond a double. Past EQUATION_MAX_XI,
 * s is NaN. */
ConicalScaled equation_scaled_s(Point point);
ConicalScaled equation_x_over_s(Point point);

/* w″ of the solution that has this value and this derivative at the point. */
ConicalScaled equation_second_derivative(Point point, ConicalScaled w, ConicalScaled dw);

/* The x beyond which the solutions oscillate; infinite for τ = 0. */
double equation_turning_point(double m, double tau);

/* The WKB phase gained since the turning point; 0 wherever nothing oscillates. It grows with x and
 * with |τ|. */
double equation_phase(Point point);
