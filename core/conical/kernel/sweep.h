/* A sweep over τ: points that share the argument and m. */
#pragma once

#include "core/conical/kernel/request.h"

/* Stores elements begin … end − 1, which are in the domain. */
#define sweep_evaluate ON_PATH(sweep_evaluate)
ConicalStatus sweep_evaluate(const Request *request, const Argument *argument,
                             const ConicalPoint *points, size_t begin, size_t end);
