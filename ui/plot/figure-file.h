/* Figures to take away: finished, with their parameters on them, and on white. */
#pragma once

#include "core/model/progress.h"
#include "core/model/scene/subject.h"
#include "core/model/table/output.h"

#include <cairo.h>

typedef struct {
    int width, height; /* in pixels at scale 1, or points */
    double scale;      /* of a PNG: multiplies the size, lines and text alike */
} FigureSize;

enum { SMALLEST_SIDE = 200, LARGEST_SIDE = 16000 };

#define FIGURE_SIZE_DEFAULT ((FigureSize){1000, 700, 1})

/* .png, .svg and .pdf */
extern const char *const FIGURE_ENDINGS[];
bool figure_knows_ending(const char *path);
/* An INPUT_ERROR if the size cannot be drawn. */
gboolean figure_check_size(FigureSize size, GError **error);

/* Writes PNG, SVG or PDF by the path's ending. Another ending, or a size that cannot be drawn, is
 * an INPUT_ERROR. Progress may be NULL. */
gboolean figure_save(const Subject *subject, FigureSize size, const char *path, Progress *progress,
                     GError **error);

/* The PNG's picture, as an image surface for the caller to destroy. */
cairo_surface_t *figure_image(const Subject *subject, FigureSize size, Progress *progress,
                              GError **error);
