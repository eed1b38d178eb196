/* Orders 0 and 1 by the hypergeometric series for large x, which also serves for large τ. */
#pragma once

#include "core/conical/kernel/argument.h"
#include "core/conical/kernel/parameters.h"

/* P and R above 1. */
#define large_x_outside ON_PATH(large_x_outside)
void large_x_outside(const Argument *argument, Parameters *parameters, Orders *p, Orders *r);

/* P on (−1, 1). */
#define large_x_inside ON_PATH(large_x_inside)
Orders large_x_inside(const Argument *argument, Parameters *parameters);
