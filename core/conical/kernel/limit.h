/* Order m directly, so close to x = 1 or x = −1 that only the leading terms count. */
#pragma once

#include "core/conical/kernel/argument.h"
#include "core/conical/kernel/parameters.h"
#include "core/conical/kernel/values.h"

/* P and P′ at order |m|, and above 1 also R and R′, for an argument whose shift is negative. */
#define limit_evaluate ON_PATH(limit_evaluate)
void limit_evaluate(Values *values, const Argument *argument, Parameters *parameters);
