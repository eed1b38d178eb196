/* Which method takes a point. */
#pragma once

#include "core/conical/kernel/argument.h"
#include "core/conical/kernel/parameters.h"

typedef enum {
    /* Orders μ and μ + 1, for the recurrence. */
    METHOD_NEAR_ONE,
    METHOD_NEAR_MINUS_ONE,
    METHOD_LARGE_X,
    /* Order m itself. */
    METHOD_LARGE_X_DIRECTLY,
    METHOD_DEBYE,
    METHOD_LIMIT,
} Method;

#define choose_method ON_PATH(choose_method)
Method choose_method(const Argument *argument, const Parameters *parameters);

/* conical_route() and conical_route_direction() of inspect.h. */
#define choose_route ON_PATH(choose_route)
ConicalRoute choose_route(double x, double m, double tau);
#define choose_direction ON_PATH(choose_direction)
int choose_direction(double x, double m, double tau);
