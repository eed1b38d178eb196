/* The quantities that can be plotted, read and compared, and what each is called. */
#pragma once

#include "core/conical/inspect.h"

typedef enum { QUANTITY_P, QUANTITY_DP, QUANTITY_R, QUANTITY_DR, N_QUANTITIES } Quantity;

/* Names come in pairs. The second is for (−1, 1), where P(−x) takes the place of R. */
typedef struct {
    const char *name[2];   /* in tables and copied text */
    const char *markup[2]; /* in figures and the window */
    Quantity solution;     /* QUANTITY_P or QUANTITY_R: the one that it is, or is derived from */
    bool is_derivative;
    ConicalFunction output; /* where the library puts it */
} QuantityInfo;

extern const QuantityInfo QUANTITIES[N_QUANTITIES];

/* Each quantity at one point. An undefined value is NaN. */
typedef struct {
    ConicalScaled f[N_QUANTITIES];
} Values;

Values values_from_library(const ConicalValues *outputs);
ConicalValues values_for_library(const Values *values);
