/* The three ways to judge computed values. */
#pragma once

#include "core/model/source/source.h"

typedef enum { CHECK_RESIDUAL, CHECK_RECURRENCE, CHECK_ERROR } Check;

/* The check of a sample that the source computed; for CHECK_ERROR, the largest of the four errors.
 * NaN where the check is undefined, infinite where the source gave no finite value. */
double check_sample(Check check, const Sample *sample, Source source);
/* The same for n samples. Neighbours that share m and tau share their work. */
void check_samples(Check check, const Sample *samples, size_t n, Source source, double *results);

/* The true error of each of the sample's values, by the measure of reference_compare(), less those
 * that check_excuse() takes out. */
void check_errors(const Sample *sample, Source source, double errors[N_QUANTITIES]);
/* The error of each of `values` against `truth`, by the same measure. */
void check_against(const Sample *truth, const Values *values, double errors[N_QUANTITIES]);
/* Sets to NaN the errors that a user's program is not to blame for: of what it does not print, of
 * P(−x), and of a true value beyond a double where it printed what a double would hold. */
void check_excuse(const Sample *sample, Source source, const Values *truth,
                  double errors[N_QUANTITIES]);
/* The largest of the errors that are defined; NaN if none is. */
double check_largest(const double errors[N_QUANTITIES]);

/* Translated plain text: "Wronskian residual". */
const char *check_name(Check check);
