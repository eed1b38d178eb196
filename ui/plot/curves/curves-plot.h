/* The curves page: its panels over one horizontal axis. */
#pragma once

#include "core/model/curves/curves.h"
#include "ui/plot/figure.h"

/* How many columns wide the panels will be: one to a unit. */
int curves_plot_columns(const Canvas *canvas);

/* `imported` is from imported_points_select(), or NULL. */
Panels curves_plot_draw(const Canvas *canvas, const Curves *curves, const GArray *imported);
