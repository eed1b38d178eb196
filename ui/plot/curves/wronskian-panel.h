/* The panel in which two products of waves make the smooth Wronskian. */
#pragma once

#include "core/model/curves/curves.h"
#include "ui/plot/legend.h"
#include "ui/plot/plot.h"

/* Returns the key to its lines. */
Legend wronskian_panel_draw(const Plot *plot, const Curves *curves);
