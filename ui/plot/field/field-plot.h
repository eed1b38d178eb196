/* The Field page. */
#pragma once

#include "ui/plot/canvas.h"

/* Computes the scene's field for the canvas's pixels and draws it, within a frame's time. Returns
 * the picture's box. */
Box field_plot_draw(const Canvas *canvas, const Scene *scene);
