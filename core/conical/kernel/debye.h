/* Order m directly, for large m, by the Liouville–Green expansion in Debye's form. */
#pragma once

#include "core/conical/kernel/argument.h"
#include "core/conical/kernel/parameters.h"
#include "core/conical/kernel/values.h"

/* ζ, roughly: how many radians, or factors of e, lie between x > 1 and the turning point. */
#define debye_distance ON_PATH(debye_distance)
double debye_distance(const Argument *argument, const Parameters *parameters);

/* P and P′ at order |m|, and above 1 also R and R′. */
#define debye_evaluate ON_PATH(debye_evaluate)
void debye_evaluate(Values *values, const Argument *argument, Parameters *parameters);
