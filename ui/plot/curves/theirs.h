/* Someone's own values, on top of the curves that they belong to. */
#pragma once

#include "core/model/check/comparison.h"
#include "ui/plot/curves/lines.h"

enum { THEIR_POINT = 7 };

/* The Verdicts that lie on the scene's curves, or NULL if none does. Where they would crowd a plot
 * so many columns wide, only the worst of each stretch. */
GArray *theirs_select(const Comparison *comparison, const Scene *scene, int columns);

/* The one nearest to a value along the axis, if it is within a few pixels. `theirs` may be NULL, as
 * below. */
const ComparedRow *theirs_near(const GArray *theirs, const Scene *scene, double value);

void theirs_draw(const Plot *plot, const Scene *scene, Panel panel, const GArray *theirs);
