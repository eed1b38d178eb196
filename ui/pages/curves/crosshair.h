/* Marks the place on the curves that is being read. It follows the pointer; without one it
 * rests where it was last put by a click, a key or a typed value. Emits "changed". */
#pragma once

#include "core/model/curves/reading.h"
#include "ui/plot/frame.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE(Crosshair, crosshair, UI, CROSSHAIR, GObject)

/* A frame of the curves, or NULL while another page is on the screen. */
void crosshair_set_frame(Crosshair *self, Frame *frame);

void crosshair_hover(Crosshair *self, Position point, bool snap);
void crosshair_leave(Crosshair *self);

/* Rests at the place it reads now, or at a value along the axis. */
void crosshair_rest(Crosshair *self);
void crosshair_rest_at(Crosshair *self, double value);
/* False if it was not resting. */
bool crosshair_release(Crosshair *self);

/* By steps to the right and upward. An upward step chooses the panel. */
void crosshair_step(Crosshair *self, int across, int up);
/* To that panel's next landmark, on the right for +1. */
void crosshair_jump(Crosshair *self, int direction);
Panel crosshair_get_panel(Crosshair *self);

/* While it follows the pointer, the value that it will go back to; else NaN. */
double crosshair_get_home(Crosshair *self);
/* NULL while there is nothing to read. */
const Reading *crosshair_get_reading(Crosshair *self);
