/* The Accuracy map page. */
#pragma once

#include "core/model/map/map.h"
#include "ui/plot/canvas.h"

/* Returns the heat map's own rectangle, whose fractions are those that map_cell() takes. */
Box map_plot_draw(const Canvas *canvas, const Map *map);
