/* Writes values where the caller asked for them. Each function returns their status. */
#pragma once

#include "core/conical/kernel/taylor.h"

static inline ConicalStatus worse(ConicalStatus a, ConicalStatus b)
{
    return a > b ? a : b;
}

static inline bool asks_for(const ConicalOutputs *outputs, int f)
{
    return outputs->plain[f] || outputs->scaled[f];
}

#define store_point ON_PATH(store_point)
ConicalStatus store_point(const ConicalOutputs *outputs, size_t i, const Point *point);

/* The patch's values at x[begin] … x[end − 1]. */
#define store_patch ON_PATH(store_patch)
ConicalStatus store_patch(const ConicalOutputs *outputs, const double *x, size_t begin, size_t end,
                          const Patch *patch);
