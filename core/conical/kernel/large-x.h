/* The hypergeometric series for large x, which also serves for large τ. */
#pragma once

#include "core/conical/kernel/argument.h"
#include "core/conical/kernel/parameters.h"
#include "core/conical/kernel/values.h"

/* All four values at order |m|, far above 1. */
#define large_x_directly ON_PATH(large_x_directly)
void large_x_directly(Values *values, const Argument *argument, Parameters *parameters);

/* Orders μ and μ + 1 of P and R, above 1. */
#define large_x_outside ON_PATH(large_x_outside)
void large_x_outside(const Argument *argument, Parameters *parameters, Orders *p, Orders *r);

/* Orders μ and μ + 1 of P, on (−1, 1). */
#define large_x_inside ON_PATH(large_x_inside)
Orders large_x_inside(const Argument *argument, Parameters *parameters);
