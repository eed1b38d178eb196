/* The Wronskian, as a check. No value of the library is derived from it. */
#pragma once

#include "core/conical/path.h"

/* conical_product() and conical_residuals() of inspect.h. */
#define wronskian_product ON_PATH(wronskian_product)
ConicalScaled wronskian_product(int m, double tau);

#define wronskian_residuals ON_PATH(wronskian_residuals)
void wronskian_residuals(const double *x, const ConicalValues *values, size_t n, int m, double tau,
                         double *residuals);
