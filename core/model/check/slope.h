/* Derivatives in θ and ξ, which samples hold only in x. */
#pragma once

#include "core/model/source/source.h"

/* dx/dθ or dx/dξ at the point; NaN on the side of x = 1 where that angle is not real. */
double slope_factor(Point point, ConicalArgument angle);

/* The library's dP and dR in the angle by which the points are given, which is one for all. They
 * are finite at x = 1 for orders at which those in x are not. */
void slopes_evaluate(ConicalConvention convention, const Sample *samples, size_t n,
                     ConicalScaled *dp, ConicalScaled *dr);
