/* The Wronskian, as a check. No value of the library is derived from it. */
#pragma once

#include "core/conical/path.h"

/* conical_product() and conical_residuals() of inspect.h. */
#define wronskian_product ON_PATH(wronskian_product)
ConicalScaled wronskian_product(double m, double tau);

#define wronskian_residuals ON_PATH(wronskian_residuals)
void wronskian_residuals(const double *x, const ConicalValues *values, size_t n, double m,
                         double tau, double *residuals);

/* The same at any points. Where m is negative and not whole, the values are those of order |m|. */
#define wronskian_residuals_at ON_PATH(wronskian_residuals_at)
void wronskian_residuals_at(const ConicalPoint *points, ConicalArgument kind,
                            const ConicalValues *values, size_t n, double *residuals);
