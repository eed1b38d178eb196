/* Choosing a panel's vertical axis, so that the picture shows the waves and not R's singularity. */
#pragma once

#include "core/model/curves/trace.h"

/* For PANEL_VALUES or PANEL_DERIVATIVES, over the quantities that the scene shows there. The axis
 * moves smoothly with m and τ; it is never rounded to a tick. */
Ordinate fit_ordinate(const Scene *scene, Panel panel, const Trace *traces, size_t n_traces);

/* True if little of the panel's curves lies on the axis that the scene has locked. */
bool fit_has_left_axis(const Scene *scene, Panel panel, const Trace *trace);

/* Where the scene's axis meets x = −1 and x = 1, as fractions of it; NaN where it does not. */
typedef struct {
    double position[2];
} Singularities;

Singularities fit_singularities(const Scene *scene);
/* True for the evenly spread samples, except those next to a singularity. */
bool fit_counts_node(Singularities singular, const Node *node);
