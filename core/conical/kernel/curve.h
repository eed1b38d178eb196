/* A curve: points that share m and τ. */
#pragma once

#include "core/conical/kernel/request.h"
#include "core/conical/kernel/store.h"

/* Stores elements begin … end − 1. Any of the numbers may be outside the domain. */
#define curve_evaluate ON_PATH(curve_evaluate)
ConicalStatus curve_evaluate(const Request *request, Column at, size_t begin, size_t end, double m,
                             double tau);
