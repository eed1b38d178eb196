/* A panel's box, with the axis along its height. */
#pragma once

#include "ui/plot/canvas.h"

typedef struct {
    const Canvas *canvas;
    Box box;
    Ordinate ordinate;
} Plot;

/* At fractions of the box, from bottom left. */
Position plot_position(const Plot *plot, double across, double up);
/* For a mark: a value that is off the axis comes just inside its end. */
Position plot_position_in_sight(const Plot *plot, double across, ConicalScaled value);

/* The dashed line at the tolerance, with its label in the margin to the right. */
void plot_draw_tolerance(const Plot *plot, double tolerance);
