/* What pages that show a picture in colours have in common: a heading, images, and a colour bar. */
#pragma once

#include "ui/plot/palette.h"
#include "ui/plot/text.h"
#include "ui/plot/ticks.h"

enum {
    MARGIN = 16,
    HEADING_HEIGHT = 66,
    /* From a picture's right edge to the far side of its colour bar's title. */
    BAR_ROOM = 110,
    BAR_GAP = 18,
    BAR_WIDTH = 14,
};

/* A plain-text title from the left, and the parameters, in markup, at the right. */
void heading_draw(const Canvas *canvas, const char *title, const char *parameters);
void subheading_draw(const Canvas *canvas, TextSize size, const char *markup);

/* Markup from a translated format, which is plain text, and arguments that are markup. */
char *markup_sentence(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* A clear image with a pixel for each of the box's. It has no rows if there is no memory for it. */
cairo_surface_t *image_new(const Canvas *canvas, Box box);
Pixel *image_row(cairo_surface_t *image, int row);
/* Paints it with its top left corner at the nearest edge between pixels. */
void image_paint(const Canvas *canvas, cairo_surface_t *image, Position corner);

/* The palette from bottom to top, with ticks and a title in markup to its right. */
void bar_draw(const Canvas *canvas, Box bar, const Palette *palette, const Ticks *ticks,
              const char *title);
