/* Which method takes a point. */
#pragma once

#include "core/conical/kernel/argument.h"
#include "core/conical/kernel/parameters.h"

/* The three series give orders 0 and 1, for the recurrence. Debye's expansion gives order m. */
typedef enum { METHOD_NEAR_ONE, METHOD_NEAR_MINUS_ONE, METHOD_LARGE_X, METHOD_DEBYE } Method;

#define choose_method ON_PATH(choose_method)
Method choose_method(const Argument *argument, const Parameters *parameters);

/* conical_route() of inspect.h. */
#define choose_route ON_PATH(choose_route)
ConicalRoute choose_route(double x, int m, double tau);
