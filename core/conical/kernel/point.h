/* All four values at one point. */
#pragma once

#include "core/conical/kernel/argument.h"
#include "core/conical/kernel/parameters.h"

/* Indexed by ConicalFunction. An undefined value is NaN, and one that is not wanted may be. */
typedef struct {
    Wide f[CONICAL_N_FUNCTIONS];
} Point;

typedef struct {
    bool p, r; /* each with its derivative */
} Wanted;

static inline Point point_undefined(void)
{
    const Wide nan = {{NAN, 0}, 0};
    return (Point){{nan, nan, nan, nan}};
}

/* Takes any x. */
#define point_evaluate ON_PATH(point_evaluate)
void point_evaluate(Point *point, double x, Parameters *parameters, Wanted wanted);
