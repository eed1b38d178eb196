/* What is to be shown, computed and ready to draw: on screen and into files alike. */
#pragma once

#include "core/model/map/map.h"
#include "ui/plot/curves/curves-plot.h"
#include "ui/plot/subject.h"

typedef struct {
    Subject subject;
    Curves *curves; /* on the curves page */
    Map *map;       /* on the map page */
    GArray *theirs; /* the comparison's rows that lie on the curves, if any */
} Figure;

/* A first version, soon enough for a drag. Only the canvas's size counts. If the work was
 * cancelled, here and in figure_refine(), the figure is fit only for figure_clear(). */
Figure figure_new(const Subject *subject, const Canvas *canvas, GCancellable *cancellable);
Figure figure_refine(const Figure *figure, GCancellable *cancellable);
/* From 0 to exactly 1, when there is nothing left to refine. */
double figure_progress(const Figure *figure);

void figure_clear(Figure *figure);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Figure, figure_clear)

/* Fills the surface, with the canvas's size and theme. A map, or the rows of a comparison, lie in
 * the layout's first box. */
Panels figure_draw(const Figure *figure, cairo_surface_t *surface, Canvas canvas);
