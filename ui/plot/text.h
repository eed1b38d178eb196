/* Text on a canvas. All of it is Pango markup: escape what is not ours, translations included. */
#pragma once

#include "ui/plot/canvas.h"

typedef enum { TEXT_SMALL = 11, TEXT_TICK = 12, TEXT_BODY = 13, TEXT_TITLE = 15 } TextSize;

/* The share of the text's width that lies before its anchor. */
#define ALIGN_START 0.0
#define ALIGN_CENTRE 0.5
#define ALIGN_END 1.0

typedef struct {
    TextSize size;
    Colour colour;
    double align;
    bool upward;      /* reads from bottom to top */
    double max_width; /* if not 0, longer text is set smaller, and then cut with an ellipsis */
} TextStyle;

/* Draws one line, with the middle of its digits at the anchor's height, and returns its width. */
double text_draw(const Canvas *canvas, Position anchor, TextStyle style, const char *markup);
/* The same with a format in markup, and arguments that are plain text. */
double text_printf(const Canvas *canvas, Position anchor, TextStyle style, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

double text_width(TextSize size, const char *markup);
/* Breaks plain text, in UTF-8, into plain lines no wider than that. The caller frees them. */
GStrv text_wrap(TextSize size, double width, const char *text);
