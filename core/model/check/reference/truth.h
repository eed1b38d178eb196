/* What the reference is asked, and what it answers. */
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
