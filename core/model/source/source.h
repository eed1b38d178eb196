/* Where values come from: the library, one of the paper's methods, or a user's program. Curves,
 * maps and tables all take theirs from here. */
#pragma once

#include "core/model/source/program.h"

typedef struct {
    ConicalMethod method;
    ConicalConvention convention;
    /* If not NULL, it stands in for the method. Whoever keeps the source holds the reference. */
    Program *program;
} Source;

/* The library's own choice of method, in the paper's convention. */
#define SOURCE_LIBRARY ((Source){0})

bool source_is_library(Source source);
/* The library, in the convention of the source that it is to be compared with. */
Source source_truth(Source source);

/* The paper's methods are for x > 1 and whole orders. Elsewhere the library's own choice applies.
 */
bool source_takes_method(Source source, Point point);

/* False for a quantity that a program does not print. */
bool source_gives(Source source, Quantity quantity);
/* The convention of its values at a point. That is the one asked for, except from a program at an
 * order that is not whole: there the two differ by more than a sign, and the program's own stays.
 */
ConicalConvention source_convention_at(Source source, Point point);

/* How many points to ask for at a time, to show progress without wasting a program's starts. */
size_t source_batch_size(Source source);

/* Fills in the values and the residual at each sample's point; NaN where they are undefined.
 * Neighbours share their work. */
void source_evaluate(Source source, Sample *samples, size_t n);
/* The same, but it may stop early, and returns how many samples from the first are done. It stops
 * when cancelled, and when a program is slow or fails at a point. The cancellable may be NULL. */
size_t source_evaluate_some(Source source, Sample *samples, size_t n, GCancellable *cancellable);
/* All of them; false if cancelled. */
bool source_evaluate_all(Source source, Sample *samples, size_t n, GCancellable *cancellable);
/* All of them, or false if a program does not manage that within the few hundredths of a second
 * that a first frame can spare. A slow one is not even started. */
bool source_evaluate_quickly(Source source, Sample *samples, size_t n);
Sample source_sample(Source source, Point point);

/* Translated plain text: "Kummer expansion, 7 terms, by recurrence", or a program's name. */
char *source_describe(Source source);

/* False for R and R′ up to x = 1, even where the sample holds P(−x) in their place, and at a
 * negative order that is not whole. */
bool sample_defines(const Sample *sample, Quantity quantity);

/* Between the paper's convention and DLMF's, either way, at a whole order. */
Values values_swap_sign(Point point, Values values);
