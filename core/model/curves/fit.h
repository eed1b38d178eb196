/* Choosing a panel's vertical axis, so that the picture shows the waves and not R's pole. */
#pragma once

#include "core/model/curves/trace.h"

/* For PANEL_VALUES or PANEL_DERIVATIVES, over the functions that the scene shows there. The axis
 * moves smoothly with m and τ; it is never rounded to a tick. */
Ordinate fit_ordinate(const Scene *scene, Panel panel, const Trace *traces, size_t n_traces);
