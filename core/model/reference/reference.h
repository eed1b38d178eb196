/* True values, and how far others are from them. Safe to call from any thread. */
#pragma once

#include "core/conical/inspect.h"

/* False in a build without Arb, where the library's own values are the reference. */
bool reference_is_arb(void);

/* The error of each of the values at the point: |computed − g| / hypot(g, δ g′), which is the
 * relative error except near a zero. The true values keep more digits than a double.
 * On (−1, 1) the places of R and R′ hold P(−x) and its derivative in x. An error is NaN where the
 * function is undefined, and infinite where it is defined but the value is not finite. */
void reference_errors(double x, int m, double tau, const ConicalValues *values,
                      double errors[CONICAL_N_FUNCTIONS]);
