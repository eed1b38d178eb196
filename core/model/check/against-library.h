/* The errors of a source's values against the library's. That is hundreds of times quicker than
 * Arb, and as good for any error above 1e-15. A user's program is always judged in this way. */
#pragma once

#include "core/model/source/source.h"

typedef struct {
    /* By the measure of check_errors(). NaN for a quantity that the source does not give, or that
     * is undefined; infinite for a value that is lost or not finite. */
    double of[N_QUANTITIES];
    double largest;
} Errors;

/* The samples are the source's. A program may overflow or underflow where the true value is beyond
 * a double, and is not judged there. Neighbours share their work. */
void check_against_library(Source source, const Sample *samples, size_t n, Errors *errors);
