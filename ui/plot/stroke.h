/* Lines and dots in their thousands. */
#pragma once

#include "ui/plot/canvas.h"

typedef struct {
    Colour colour;
    double width;
    double dash, gap; /* lengths; 0 for a solid line */
} Pen;

/* Joins the points, within the box. A point with a NaN in it lifts the pen; others may lie however
 * far outside. */
void stroke_line(const Canvas *canvas, Box box, const Position *points, size_t n, Pen pen);

/* A dot as wide as the pen at each point. */
void stroke_dots(const Canvas *canvas, Box box, const Position *points, size_t n, Pen pen);
