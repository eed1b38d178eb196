/* The library's own pair of solutions at one point. */
#pragma once

#include "core/conical/kernel/argument.h"
#include "core/conical/kernel/parameters.h"
#include "core/conical/kernel/values.h"

/* At order |m| in the paper's convention, with derivatives in x, for any x but 1. */
#define point_evaluate ON_PATH(point_evaluate)
void point_evaluate(Values *values, const Argument *argument, Parameters *parameters,
                    Wanted wanted);

/* The same at x = 1, where only P is defined. Its derivative is in x, or else in the angle. */
#define point_evaluate_at_one ON_PATH(point_evaluate_at_one)
void point_evaluate_at_one(Values *values, const Parameters *parameters, bool in_angle);
