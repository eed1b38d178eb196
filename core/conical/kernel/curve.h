/* What the entry points call. */
#pragma once

#include "core/conical/path.h"

#define curve_evaluate ON_PATH(curve_evaluate)
ConicalStatus curve_evaluate(const double *x, size_t n, int m, double tau,
                             const ConicalOutputs *outputs);
