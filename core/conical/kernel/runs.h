/* An array of points, cut into runs that can share their work. */
#pragma once

#include "core/conical/kernel/request.h"

/* Stores the values at all n points. Any of the numbers may be outside the domain. */
#define runs_evaluate ON_PATH(runs_evaluate)
ConicalStatus runs_evaluate(const Request *request, const ConicalPoint *points, size_t n);
