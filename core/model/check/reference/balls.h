/* True values by Arb's ball arithmetic, in a build that has it. */
#pragma once

#include "core/model/check/reference/reference.h"

/* For a point of the domain other than x = 1. */
Truth balls_truth(double x, int m, double tau);
