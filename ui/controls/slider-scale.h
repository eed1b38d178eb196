/* A slider's track, which gives small values more room than large ones and labels some of them.
 * It emits "moved" when the user has moved it. */
#pragma once

#include "core/model/number/range.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE(SliderScale, slider_scale, UI, SLIDER_SCALE, GtkScale)

/* Values are spread evenly up to about the knee, and logarithmically beyond it. With a knee of 0
 * they are even throughout, and there are no labels. */
void slider_scale_set_knee(SliderScale *self, double knee);
void slider_scale_set_span(SliderScale *self, Range span);
/* For the arrow keys, and for Page Up and Page Down. */
void slider_scale_set_steps(SliderScale *self, double step, double page);

double slider_scale_get_value(SliderScale *self);
/* Does not emit "moved". */
void slider_scale_set_value(SliderScale *self, double value);

/* Between a value and the fraction of the way along the track. */
double slider_scale_fraction(SliderScale *self, double value);
double slider_scale_value_at(SliderScale *self, double fraction);
