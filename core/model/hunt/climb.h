/* A local search for the largest error. A step tries a line of points along each of x, m and τ,
 * moves to the worst, and narrows the lines, until they hold only neighbouring doubles. */
#pragma once

#include "core/model/hunt/plan.h"

typedef struct {
    Point point;
    double error;
    /* Half the length of the next line each way; for x, on the stretched scale. 0 when done. */
    double reach[N_DIRECTIONS];
} Climb;

Climb climb_start(const HuntPlan *plan, Point point, double error);
bool climb_is_done(const Climb *climb);

/* Appends the next step's points, about `count` of them, to an array of Point. */
void climb_propose(const Climb *climb, const HuntPlan *plan, size_t count, GArray *points);
/* Takes the step, given the errors at the n points that were proposed. NaN counts as no error. */
Climb climb_step(const Climb *climb, const HuntPlan *plan, const Point *points,
                 const double *errors, size_t n);
