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
    SYMBOL_DIAMOND,
    SYMBOL_PLUS,
} Symbol;

/* Any symbol but the line, as wide as the pen. */
void symbol_draw(const Canvas *canvas, Symbol symbol, Position centre, Pen pen);

enum { LEGEND_ROW = 22, LINE_MARK_SIZE = 7, MARKED_LINE_LENGTH = 32, MAX_LEGEND_KEYS = 12 };

typedef struct {
    int n;
    struct {
        Symbol symbol;
        bool on_line; /* the symbol marks a line */
        Pen pen;
        char markup[256];
    } key[MAX_LEGEND_KEYS];
} Legend;

/* A stretch of line with a mark on it, as in a key, from a position on. */
void symbol_draw_on_line(const Canvas *canvas, Symbol mark, Position start, Pen pen);

void legend_add(Legend *legend, Symbol symbol, Pen pen, const char *markup);
/* The same for plain text. */
void legend_add_text(Legend *legend, Symbol symbol, Pen pen, const char *text);
void legend_add_marked_line(Legend *legend, Symbol mark, Pen pen, const char *markup);

/* Of all the keys in one row. */
double legend_width(const Canvas *canvas, const Legend *legend);
/* In one row that ends at the anchor. Returns the x at which it starts. */
double legend_draw_before(const Canvas *canvas, const Legend *legend, Position anchor);
/* In as many rows as the box's width needs, from its top. Returns their height. */
double legend_draw_within(const Canvas *canvas, const Legend *legend, Box box);
