/* The three ways to judge computed values. */
#pragma once

#include "core/model/sample.h"
#include "core/model/scene.h"

/* The check of a sample that `method` computed; for CHECK_ERROR, the largest of the four errors.
 * NaN where the check is undefined, infinite where the method gave no finite value. */
double check_sample(Check check, const Sample *sample, ConicalMethod method);
/* The same for n samples. Neighbours that share m and tau share their work. */
void check_samples(Check check, const Sample *samples, size_t n, ConicalMethod method,
                   double *results);

/* The error of each of `values` against `truth`, by the measure of reference_errors(). */
void check_against(const Sample *truth, const ConicalValues *values,
                   double errors[CONICAL_N_FUNCTIONS]);
/* The largest of the errors that are defined; NaN if none is. */
double check_largest(const double errors[CONICAL_N_FUNCTIONS]);

/* Translated plain text: "Wronskian residual", "Kummer expansion, 7 terms, by recurrence". */
const char *check_name(Check check);
char *method_describe(ConicalMethod method);
