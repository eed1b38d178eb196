/* A scene, computed and ready to draw: on screen and into files alike. */
#pragma once

#include "core/model/scene.h"
#include "core/model/text/output.h"

typedef struct {
    int width, height; /* in pixels at scale 1, or points */
    double scale;      /* of a PNG: multiplies the size, lines and text alike */
} FigureSize;

#define FIGURE_SIZE_DEFAULT ((FigureSize){1000, 700, 1})

/* Writes the scene's page, finished, titled and on white, as PNG, SVG or PDF by the path's ending.
 * Another ending, or a size that cannot be drawn, is an INPUT_ERROR. Progress may be NULL. */
gboolean figure_save(const Scene *scene, FigureSize size, const char *path, Progress *progress,
                     GError **error);
