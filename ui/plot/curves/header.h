/* What stands above the panels: the title, the keys, and whose values these are. */
#pragma once

#include "core/model/curves/curves.h"
#include "ui/plot/legend.h"

/* Draws down from the box's top, with the first panel's own keys, and returns where it ends. */
double header_draw(const Canvas *canvas, Box box, const Curves *curves, const Legend *keys);
