/* One quantity of a trace as a line, and as a band where its waves are finer than pixels. */
#pragma once

#include "core/model/curves/heights.h"
#include "ui/plot/plot.h"
#include "ui/plot/stroke.h"

/* A band is a little paler than the line, as the closest waves beside it look. */
#define BAND_OPACITY 0.78

/* On a logarithmic axis, a curve of both signs is drawn with pens_negative() where it is
 * negative. */
void lines_draw(const Plot *plot, const Trace *trace, const Heights *heights, Pen pen);
void lines_draw_envelope(const Plot *plot, const Trace *trace, const Heights *heights, Pen pen);

/* A pin's marks along its line. */
void lines_draw_marks(const Plot *plot, const Trace *trace, const Heights *heights, int pin,
                      Colour colour);
/* For a program, of which only the samples are known. They are dots until all have come, and stay
 * dots where the waves are too fine for a line. */
void lines_draw_samples(const Plot *plot, const Trace *trace, const Heights *heights, Pen pen,
                        bool complete);
