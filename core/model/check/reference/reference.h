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

/* The two halves of reference_errors(), for judging several sets of values at one point. */

/* Each true value is the sum of its two parts, to 2^-70 of itself. Undefined values are NaN. */
typedef struct {
    ConicalValues nearest, rest;
} Truth;

/* With Arb, about 0.1 ms on the paper's domain and up to some 10 ms at its far corners. */
Truth reference_truth(double x, int m, double tau);
void reference_measure(double x, int m, double tau, const Truth *truth, const ConicalValues *values,
                       double errors[CONICAL_N_FUNCTIONS]);
