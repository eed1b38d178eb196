/* A vertical axis, and where values lie on it. */
#pragma once

#include "core/model/number/range.h"

#include <conical.h>
#include <stdbool.h>

/* Powers of ten over `range` if logarithmic, else range × 10^decade. */
typedef struct {
    bool log;
    int decade;
    Range range;
} Ordinate;

/* Bounds an ordinate's ends and its decade. No function value comes near 10 to this power. */
enum { ORDINATE_LIMIT = 1000000 };

/* The fraction of the way up the axis; on a logarithmic one, of the magnitude. */
double ordinate_fraction(Ordinate ordinate, ConicalScaled value);
void ordinate_place(Ordinate ordinate, const ConicalScaled *values, size_t n, double *fractions);

/* The axis that shows what now lies between two fractions of it, as far as labels can follow. */
Ordinate ordinate_reframe(Ordinate ordinate, Range fractions);

/* For errors: from below a double's rounding to above both the tolerance and the worst. */
Ordinate ordinate_for_errors(double tolerance, double worst);
