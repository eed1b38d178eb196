/* Where values come from: the library, or one of the paper's methods. Curves, maps and tables all
 * take theirs from here. */
#pragma once

#include "core/model/point.h"
#include "core/model/quantity.h"

typedef struct {
    Point point;
    /* On (−1, 1), where there is no R, P(−x) and its derivative stand in for R and R′. Derivatives
     * are in x, whatever the point's argument. */
    Values values;
    double residual;
} Sample;

typedef struct {
    ConicalMethod method;
    ConicalConvention convention;
} Source;

/* The library's own choice of method, in the paper's convention. */
#define SOURCE_LIBRARY ((Source){0})

bool source_is_library(Source source);
/* The library, in the convention of the source that it is to be compared with. */
Source source_truth(Source source);

/* The paper's methods are for x > 1 and whole orders. Elsewhere the library's own choice applies.
 */
bool source_takes_method(Source source, Point point);

/* Fills in the values and the residual at each sample's point; NaN where they are undefined.
 * Neighbours share their work. */
void source_evaluate(Source source, Sample *samples, size_t n);
Sample source_sample(Source source, Point point);

/* Translated plain text: "Kummer expansion, 7 terms, by recurrence". */
char *source_describe(Source source);

/* False for R and R′ up to x = 1, even where the sample holds their stand-ins. */
bool sample_defines(const Sample *sample, Quantity quantity);

/* Between the paper's convention and DLMF's, either way, at a whole order. */
Values values_swap_sign(Point point, Values values);
