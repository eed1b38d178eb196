/* From orders 0 and 1 to orders m and m + 1. */
#pragma once

#include "core/conical/kernel/argument.h"
#include "core/conical/kernel/parameters.h"

/* Replaces orders 0 and 1 of P and of R by orders |m| and |m| + 1. Either may be NULL. */
#define recur ON_PATH(recur)
void recur(const Argument *argument, Parameters *parameters, Orders *p, Orders *r);
