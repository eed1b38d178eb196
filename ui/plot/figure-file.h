/* Figures to take away: finished, and on white. Progress may always be NULL. */
#pragma once

#include "ui/plot/figure-size.h"
#include "ui/plot/figure.h"

typedef enum { FORMAT_PNG, FORMAT_SVG, FORMAT_PDF, FORMAT_UNKNOWN } FigureFormat;

/* .png, .svg and .pdf */
extern const char *const FIGURE_ENDINGS[];
FigureFormat figure_format(const char *path);
bool figure_knows_ending(const char *path);

/* Writes PNG, SVG or PDF by the path's ending. Another ending, or a size that cannot be drawn, is
 * an INPUT_ERROR. */
gboolean figure_save(const Subject *subject, FigureSize size, const char *path, Progress *progress,
                     GError **error);

/* The PNG's picture, as an image surface for the caller to destroy. */
cairo_surface_t *figure_image(const Subject *subject, FigureSize size, Progress *progress,
                              GError **error);

/* The subject's figure, with nothing left to refine. NULL and an error if cancelled. */
Figure *figure_new_finished(const Subject *subject, const Canvas *canvas, Progress *progress,
                            GError **error);

/* A surface of the canvas's size, in SVG or PDF, that writes to the bytes. */
cairo_surface_t *figure_document_new(FigureFormat format, const Canvas *canvas, GByteArray *bytes);
/* Completes the bytes, and destroys the surface. */
gboolean figure_document_finish(cairo_surface_t *document, GError **error);

/* The progress of one of several equal parts of a job. Pass on its first member. */
typedef struct {
    Progress progress;
    Progress *whole;
    size_t index, count;
} PartProgress;

PartProgress figure_progress_part(Progress *whole, size_t index, size_t count);
