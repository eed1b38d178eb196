/* Keys to lines and marks, and the marks themselves. */
#pragma once

#include "ui/plot/stroke.h"

typedef enum {
    SYMBOL_LINE,
    SYMBOL_DOT,
    SYMBOL_RING,
    SYMBOL_ABOVE, /* a triangle that points off the scale */
    SYMBOL_BELOW,
    SYMBOL_SQUARE,
    SYMBOL_CROSS,
} Symbol;

/* Any symbol but the line, as wide as the pen. */
void symbol_draw(const Canvas *canvas, Symbol symbol, Position centre, Pen pen);

enum { LEGEND_ROW = 22, MAX_LEGEND_KEYS = 12 };

typedef struct {
    int n;
    struct {
        Symbol symbol;
        Pen pen;
        char markup[256];
    } key[MAX_LEGEND_KEYS];
} Legend;

void legend_add(Legend *legend, Symbol symbol, Pen pen, const char *markup);
/* The same for plain text. */
void legend_add_text(Legend *legend, Symbol symbol, Pen pen, const char *text);

/* In one row that ends at the anchor. Returns the x at which it starts. */
double legend_draw_before(const Canvas *canvas, const Legend *legend, Position anchor);
/* In as many rows as the box's width needs, from its top. Returns their height. */
double legend_draw_within(const Canvas *canvas, const Legend *legend, Box box);
