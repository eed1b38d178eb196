/* The curves page: up to three panels over one horizontal axis. */
#pragma once

#include "core/model/curves/curves.h"
#include "ui/plot/canvas.h"

/* Where each panel lies on the canvas. A hidden one has no size. */
typedef struct {
    Box panel[N_PANELS];
} Layout;

/* How many columns wide the panels will be: one to a unit. */
int curves_plot_columns(const Canvas *canvas);

/* `theirs`, which may be NULL, holds Samples of someone's own values to put on top. */
Layout curves_plot_draw(const Canvas *canvas, const Curves *curves, const GArray *theirs);
