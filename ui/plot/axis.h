/* Ticks, labels, titles and grid lines around a plot's box. */
#pragma once

#include "ui/plot/canvas.h"
#include "ui/plot/ticks.h"

/* The room that an axis takes beside its box. It never depends on the labels, so that a plot holds
 * still during a drag. */
enum { AXIS_LEFT = 76, AXIS_BOTTOM = 44 };

/* As many ticks as stand comfortably along the box. */
void axis_ticks_across(Ticks *ticks, Box box, Abscissa abscissa, Range range);
void axis_ticks_up(Ticks *ticks, Box box, Ordinate ordinate);

/* The room that these labels and a title need, for a figure that is not going to move. */
double axis_left_needed(const Ticks *ticks);

/* Upright lines at the ticks across, and level ones at the ticks up. */
void axis_draw_grid(const Canvas *canvas, Box box, const Ticks *across, const Ticks *up);

/* A title is markup, to which the axis adds the ticks' offset and decade. */
void axis_draw_bottom(const Canvas *canvas, Box box, const Ticks *ticks, const char *title);
void axis_draw_left(const Canvas *canvas, Box box, const Ticks *ticks, const char *title);

/* The title for the ticks of axis_ticks_across(). */
const char *axis_title(Abscissa abscissa, Range range);
