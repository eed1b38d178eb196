/* All four values at one point. */
#pragma once

#include "core/conical/kernel/parameters.h"

/* Indexed by ConicalFunction. A value that is undefined, or was not asked for, is NaN. */
typedef struct {
    Wide f[CONICAL_N_FUNCTIONS];
} Point;

typedef struct {
    bool p, r; /* each with its derivative */
} Wanted;

static inline bool x_in_domain(double x)
{
    return x > -1 && x <= DBL_MAX;
}

/* Takes any x. */
#define point_evaluate ON_PATH(point_evaluate)
void point_evaluate(Point *point, double x, Parameters *parameters, Wanted wanted);

#define point_route ON_PATH(point_route)
ConicalRoute point_route(double x, int m, double tau);
