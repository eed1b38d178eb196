/* True values, and how far others are from them. Safe to call from any thread. docs/formulas.md
 * derives the formulas. */
#pragma once

#include "core/model/check/reference/truth.h"

/* False in a build without Arb, where the library's own values are the reference. */
bool reference_is_arb(void);

/* With Arb, about 0.1 ms on the paper's domain and up to some 10 ms at the far corners of ours. */
Truth reference_evaluate(ReferenceQuery query);

/* The error of each of the values: |computed − g| / hypot(g, δ g′), which is the relative error
 * except near a zero. It is NaN where the function is undefined, and infinite where the function is
 * defined but the value is not finite. */
void reference_compare(ReferenceQuery query, const Truth *truth, const ConicalValues *values,
                       double errors[CONICAL_N_FUNCTIONS]);

/* reference_compare() with the result of reference_evaluate(). */
void reference_check(ReferenceQuery query, const ConicalValues *values,
                     double errors[CONICAL_N_FUNCTIONS]);
