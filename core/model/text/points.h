/* What a table says of a point: where each function is defined, and with which sign. */
#pragma once

#include "core/model/sample.h"
#include "core/model/text/reader.h"

/* Evaluates at the rows' points. Outside the domain a sample's m need not be its row's. */
void points_evaluate(const Row *rows, size_t n, ConicalMethod method, Sample *samples);

/* False for R and R′ up to x = 1, even where the sample holds their stand-ins. */
bool point_defines(const Sample *sample, ConicalFunction function);

/* Between our sign and DLMF's, either way. They differ in P and P′, for x > 1 and odd m > 0. */
ConicalValues point_swap_sign(double x, double m, ConicalValues values);
