/* The error of each row in a file of someone's own values. */
#pragma once

#include "core/model/scene/subject.h"
#include "ui/plot/canvas.h"

/* Returns the box that the rows lie in. */
Box errors_plot_draw(const Canvas *canvas, const Subject *subject);

/* The row that was drawn in that box nearest to the point, or NULL if none is near. */
const ComparedRow *errors_plot_pick(const Subject *subject, Box box, Position point);
