#pragma once

#include "core/model/map/map.h"
#include "ui/plot/figure.h"

extern const FigureClass MAP_FIGURE;

/* Of a figure of that class. */
const Map *map_figure_map(const Figure *figure);
