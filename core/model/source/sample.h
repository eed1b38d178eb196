/* The values at one point, whichever source they came from. */
#pragma once

#include "core/model/point.h"
#include "core/model/quantity.h"

/* Why a user's program gave no value. LOSS_CRASH is every reason but time. */
typedef enum { LOSS_NONE, LOSS_CRASH, LOSS_HANG } Loss;

typedef struct {
    Point point;
    /* On (−1, 1), where there is no R, the library puts P(−x) and its derivative in the places of R
     * and R′. Derivatives are in x, whatever the point's argument. */
    Values values;
    double residual;
    Loss lost;
} Sample;
