/* Someone's own values, on top of the curves that they belong to. */
#pragma once

#include "core/model/check/comparison.h"
#include "ui/plot/curves/lines.h"

enum { IMPORTED_POINT_SIZE = 7 };

/* The ComparedRows that lie on the scene's curves, or NULL if none does. Where they would crowd a
 * plot so many columns wide, only the worst of each stretch. */
GArray *imported_points_select(const Comparison *comparison, const Scene *scene, int columns);

/* The one nearest to a value along the axis, if it is within a few pixels. `imported` may be NULL,
 * as below. */
const ComparedRow *imported_points_near(const GArray *imported, const Scene *scene, double value);

void imported_points_draw(const Plot *plot, const Scene *scene, Panel panel,
                          const GArray *imported);
