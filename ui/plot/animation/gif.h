/* Writing a GIF that loops, image by image. */
#pragma once

#include "core/model/table/output.h"
#include "ui/plot/animation/colour-table.h"

typedef struct Gif Gif;

/* Fails if the program was built without giflib. */
Gif *gif_open(const char *path, GError **error);
/* Once, before the images. Chooses the table's colours, and borrows the table. */
gboolean gif_start(Gif *gif, int width, int height, ColourTable *table, GError **error);
/* An opaque image of that size, to be shown for so many hundredths of a second. */
gboolean gif_add(Gif *gif, cairo_surface_t *image, int hundredths, GError **error);

/* As output_commit() and output_free(). */
gboolean gif_commit(Gif *gif, GError **error);
void gif_free(Gif *gif);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Gif, gif_free)
