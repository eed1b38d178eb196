/* Arithmetic on values that may lie beyond a double's range. NaN and infinities pass through. */
#pragma once

#include <conical.h>
#include <stdbool.h>

ConicalScaled scaled_from_double(double value);
ConicalScaled scaled_exp10(double log10_value);

/* ±inf on overflow, the nearest double on underflow. */
double scaled_to_double(ConicalScaled a);
/* False if a double would lose digits of it: it is too large, or below the normal numbers. */
bool scaled_fits_double(ConicalScaled a);
/* log₁₀ |a| */
double scaled_log10(ConicalScaled a);

ConicalScaled scaled_add(ConicalScaled a, ConicalScaled b);
ConicalScaled scaled_sub(ConicalScaled a, ConicalScaled b);
ConicalScaled scaled_mul(ConicalScaled a, ConicalScaled b);
ConicalScaled scaled_div(ConicalScaled a, ConicalScaled b);
ConicalScaled scaled_times(ConicalScaled a, double factor);
ConicalScaled scaled_sqrt(ConicalScaled a);
ConicalScaled scaled_hypot(ConicalScaled a, ConicalScaled b);
bool scaled_is_below(ConicalScaled a, ConicalScaled b);
/* a / b as a double. */
double scaled_ratio(ConicalScaled a, ConicalScaled b);
