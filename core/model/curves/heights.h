/* From a trace's values to heights on a vertical axis. */
#pragma once

#include "core/model/curves/trace.h"

/* The values of one function along a trace, as the scene's scale shows them. NaN is a break. */
typedef struct {
    Quantity quantity;
    ConicalScaled *values;
    ConicalScaled
        *envelope; /* where the waves fill it and, if asked for, at each column with waves */
} Heights;

Heights heights_new(const Trace *trace, Quantity quantity, Scale scale, bool envelope);
void heights_clear(Heights *heights);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Heights, heights_clear)

/* The same for a single sample. */
ConicalScaled height_of(const Sample *sample, Quantity quantity, Scale scale);
