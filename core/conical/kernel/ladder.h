/* A ladder: points that share the argument and τ, with orders that rise or fall by ones. */
#pragma once

#include "core/conical/kernel/request.h"

/* Stores elements begin … end − 1, of which there are at least two. The points are in the domain,
 * their orders have one sign, and the argument is neither 1 nor in the range of limit.c. */
#define ladder_evaluate ON_PATH(ladder_evaluate)
ConicalStatus ladder_evaluate(const Request *request, const Argument *argument,
                              const ConicalPoint *points, size_t begin, size_t end);
