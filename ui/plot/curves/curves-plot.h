/* The curves page: up to three panels over one horizontal axis. */
#pragma once

#include "core/model/curves/curves.h"
#include "ui/plot/canvas.h"

/* Where each panel lies on the canvas. A hidden one has no size. */
typedef struct {
    Box panel[N_PANELS];
} Panels;

/* How many columns wide the panels will be: one to a unit. */
int curves_plot_columns(const Canvas *canvas);

/* `theirs` is from theirs_select(), or NULL. */
Panels curves_plot_draw(const Canvas *canvas, const Curves *curves, const GArray *theirs);
