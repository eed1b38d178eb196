/* Orders μ and μ + 1 by the power series about x = 1 and x = −1. */
#pragma once

#include "core/conical/kernel/argument.h"
#include "core/conical/kernel/parameters.h"
#include "core/conical/kernel/values.h"

/* P on either side of 1, and R above it unless r is NULL. */
#define series_near_one ON_PATH(series_near_one)
void series_near_one(const Argument *argument, Parameters *parameters, Orders *p, Orders *r);

/* P just above −1. */
#define series_near_minus_one ON_PATH(series_near_minus_one)
Orders series_near_minus_one(const Argument *argument, Parameters *parameters);
