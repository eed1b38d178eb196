/* The recurrence in the order, in balls. */
#pragma once

#include "core/model/check/reference/ball-point.h"

/* Carries P or R from order m − ⌊m⌋ up to order m. */
void ball_recur(BallSolution f, const BallPoint *at, double m);
