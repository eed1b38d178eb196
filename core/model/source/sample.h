/* The values at one point, whichever source they came from. */
#pragma once

#include "core/model/point.h"
#include "core/model/quantity.h"

typedef struct {
    Point point;
    /* On (−1, 1), where there is no R, the library puts P(−x) and its derivative in the places of R
     * and R′. Derivatives are in x, whatever the point's argument. */
    Values values;
    double residual;
    bool lost; /* a user's program crashed or hung here, or printed no value */
} Sample;
