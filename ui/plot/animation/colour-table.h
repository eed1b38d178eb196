/* The few colours that stand for all those of some images, as a GIF needs. */
#pragma once

#include "ui/plot/palette.h"

/* A GIF has one more, which is transparent. */
enum { TABLE_COLOURS = 255 };

typedef struct ColourTable ColourTable;

ColourTable *colour_table_new(void);
void colour_table_free(ColourTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ColourTable, colour_table_free)

/* Counts an opaque image's colours. */
void colour_table_count(ColourTable *table, cairo_surface_t *image);
/* After the counting: chooses the colours, and gives all TABLE_COLOURS of them. */
const Pixel *colour_table_choose(ColourTable *table);
/* After the choice: the index of the nearest of them. */
guint8 colour_table_index(ColourTable *table, Pixel pixel);
