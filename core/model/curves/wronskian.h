/* The Wronskian W = P R′ − P′ R as a curve. On (−1, 1), P(−x) takes the place of R. */
#pragma once

#include "core/model/curves/trace.h"

typedef enum {
    WRONSKIAN_FIRST,    /* P R′ */
    WRONSKIAN_SECOND,   /* P′ R */
    WRONSKIAN_COMPUTED, /* their difference */
    WRONSKIAN_EXACT,    /* by the closed formula; NaN for a pair that is not the paper's */
    N_WRONSKIAN_CURVES,
} WronskianCurve;

/* Its magnitude is what counts: the sign of the exact one is that of the paper's convention. */
ConicalScaled wronskian_value(const Scene *scene, const Sample *sample, WronskianCurve curve);

/* A logarithmic axis that holds it along the trace. */
Ordinate wronskian_ordinate(const Scene *scene, const Trace *trace);
