/* The functions at one point: the unit of every curve, map and table. */
#pragma once

#include "core/conical/inspect.h"

typedef struct {
    double x;
    int m;
    double tau;
    /* On (−1, 1), where there is no R, P(−x) and its derivative in x stand in for R and R′. */
    ConicalValues values;
    double residual;
} Sample;

#define METHOD_AUTOMATIC ((ConicalMethod){.expansion = CONICAL_AUTOMATIC})

static inline bool function_is_derivative(ConicalFunction function)
{
    return function == CONICAL_DP || function == CONICAL_DR;
}

/* Fills in the values and the residual from x, m and tau; NaN where they are undefined.
 * Neighbours that share m and tau share their work. The paper's methods are for x > 1: at other
 * points the library's own choice applies. */
void samples_evaluate(Sample *samples, size_t n, ConicalMethod method);

Sample sample_at(double x, int m, double tau, ConicalMethod method);
