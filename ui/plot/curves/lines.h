/* One function of a trace as a line, and as a band where its waves are finer than pixels. */
#pragma once

#include "core/model/curves/heights.h"
#include "ui/plot/plot.h"
#include "ui/plot/stroke.h"

/* On a logarithmic axis, a curve of both signs is drawn with pen_for_negative() where it is
 * negative. */
void lines_draw(const Plot *plot, const Trace *trace, const Heights *heights, Pen pen);
void lines_draw_envelope(const Plot *plot, const Trace *trace, const Heights *heights, Pen pen);

Pen pen_for_negative(Pen pen);
