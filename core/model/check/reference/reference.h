/* True values, and how far others are from them. Safe to call from any thread. docs/formulas.md
 * has the formulas. */
#pragma once

#include "core/conical/inspect.h"

/* The call of the library whose four values are meant. */
typedef enum {
    /* conical_inspect(): derivatives in x, and on (−1, 1) P(−x) in the place of R. */
    REFERENCE_AS_INSPECT,
    /* conical_eval(): derivatives in the argument, and no R on (−1, 1). */
    REFERENCE_AS_EVAL,
} ReferenceForm;

/* Members left out mean x, the paper's convention and conical_inspect(). */
typedef struct {
    ConicalPoint point;
    ConicalArgument argument;
    ConicalConvention convention;
    ReferenceForm form;
} ReferenceQuery;

/* Each true value is the sum of its two parts, to 2^-70 of itself. Undefined values are NaN, and
 * so are those for ξ > 3e8, whose exponents would not survive the error measure. */
typedef struct {
    ConicalValues nearest, rest;
} Truth;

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

/* The same three for a query of x and a whole order alone. */
Truth reference_truth(double x, int m, double tau);
void reference_measure(double x, int m, double tau, const Truth *truth, const ConicalValues *values,
                       double errors[CONICAL_N_FUNCTIONS]);
void reference_errors(double x, int m, double tau, const ConicalValues *values,
                      double errors[CONICAL_N_FUNCTIONS]);
