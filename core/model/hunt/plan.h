/* What a hunt is asked to do. */
#pragma once

#include "core/model/hunt/region.h"

#include <glib.h>

typedef struct {
    Region region;
    bool real_orders;
    double tolerance;
    guint32 seed;
    double seconds;
    size_t
        points; /* how many to try; 0 for as many as a quick source manages well within the time */
} HuntPlan;
