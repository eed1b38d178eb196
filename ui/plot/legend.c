#include "ui/plot/legend.h"

#include "ui/plot/text.h"

enum { LINE_LENGTH = 26, SYMBOL_WIDTH = 9 };

typedef struct {
    TextSize text;
    double marked_line, label_gap, key_gap, row;
} Spacing;

/* A figure for print has little room, and most of it should go to the plot. */
static Spacing spacing_of(const Canvas *canvas)
{
    return canvas->even_text ? (Spacing){TEXT_TICK, LINE_LENGTH, 4, 9, 16}
                             : (Spacing){TEXT_BODY, MARKED_LINE_LENGTH, 6, 16, LEGEND_ROW};
}

void symbol_draw(const Canvas *canvas, Symbol symbol, Position centre, Pen pen)
{
    cairo_t *cr = canvas->cr;
    const double radius = pen.width / 2;

    cairo_save(cr);
    cairo_translate(cr, centre.x, centre.y);
    canvas_set_colour(canvas, pen.colour);
    cairo_set_line_width(cr, 1.3);
    if (symbol == SYMBOL_CROSS) {
        cairo_move_to(cr, -radius, -radius);
        cairo_line_to(cr, radius, radius);
        cairo_move_to(cr, -radius, radius);
        cairo_line_to(cr, radius, -radius);
    } else if (symbol == SYMBOL_ABOVE || symbol == SYMBOL_BELOW) {
        const double base = symbol == SYMBOL_ABOVE ? radius : -radius;
        cairo_move_to(cr, 0, -base);
        cairo_line_to(cr, radius, base);
        cairo_line_to(cr, -radius, base);
    } else if (symbol == SYMBOL_PLUS) {
        cairo_move_to(cr, -1.2 * radius, 0);
        cairo_line_to(cr, 1.2 * radius, 0);
        cairo_move_to(cr, 0, -1.2 * radius);
        cairo_line_to(cr, 0, 1.2 * radius);
    } else if (symbol == SYMBOL_SQUARE || symbol == SYMBOL_DIAMOND) {
        cairo_rotate(cr, symbol == SYMBOL_DIAMOND ? G_PI / 4 : 0);
        cairo_rectangle(cr, -0.8 * radius, -0.8 * radius, 1.6 * radius, 1.6 * radius);
    } else {
        cairo_arc(cr, 0, 0, radius, 0, 2 * G_PI);
    }
    if (symbol == SYMBOL_CROSS || symbol == SYMBOL_PLUS || symbol == SYMBOL_RING)
        cairo_stroke(cr);
    else
        cairo_fill(cr);
    cairo_restore(cr);
}

static void draw_line(const Canvas *canvas, Position start, double length, Pen pen)
{
    stroke_line(canvas, (Box){start.x - 2, start.y - 4, length + 4, 8},
                (Position[]){start, {start.x + length, start.y}}, 2, pen);
}

void symbol_draw_on_line(const Canvas *canvas, Symbol mark, Position start, Pen pen)
{
    draw_line(canvas, start, spacing_of(canvas).marked_line, pen);
    symbol_draw(canvas, mark, (Position){start.x + spacing_of(canvas).marked_line / 2, start.y},
                (Pen){pen.colour, LINE_MARK_SIZE});
}

void legend_add(Legend *legend, Symbol symbol, Pen pen, const char *markup)
{
    g_assert(legend->n < MAX_LEGEND_KEYS);
    legend->key[legend->n].symbol = symbol;
    legend->key[legend->n].pen = pen;
    g_strlcpy(legend->key[legend->n].markup, markup, sizeof legend->key->markup);
    legend->n++;
}

void legend_add_text(Legend *legend, Symbol symbol, Pen pen, const char *text)
{
    g_autofree char *markup = g_markup_escape_text(text, -1);
    legend_add(legend, symbol, pen, markup);
}

void legend_add_marked_line(Legend *legend, Symbol mark, Pen pen, const char *markup)
{
    legend_add(legend, mark, pen, markup);
    legend->key[legend->n - 1].on_line = true;
}

static double symbol_room(const Canvas *canvas, const Legend *legend, int i)
{
    if (legend->key[i].on_line)
        return spacing_of(canvas).marked_line + spacing_of(canvas).label_gap;
    return (legend->key[i].symbol == SYMBOL_LINE ? LINE_LENGTH : SYMBOL_WIDTH) +
           spacing_of(canvas).label_gap;
}

static double key_width(const Canvas *canvas, const Legend *legend, int i)
{
    return symbol_room(canvas, legend, i) +
           text_width(spacing_of(canvas).text, legend->key[i].markup);
}

static void draw_key(const Canvas *canvas, const Legend *legend, int i, Position at)
{
    const Pen pen = legend->key[i].pen;

    if (legend->key[i].on_line)
        symbol_draw_on_line(canvas, legend->key[i].symbol, at, pen);
    else if (legend->key[i].symbol == SYMBOL_LINE)
        draw_line(canvas, at, LINE_LENGTH, pen);
    else
        symbol_draw(canvas, legend->key[i].symbol, (Position){at.x + SYMBOL_WIDTH / 2.0, at.y},
                    pen);
    text_draw(canvas, (Position){at.x + symbol_room(canvas, legend, i), at.y},
              (TextStyle){TEXT_BODY, canvas->theme->ink}, legend->key[i].markup);
}

double legend_width(const Canvas *canvas, const Legend *legend)
{
    double width = 0;

    for (int i = 0; i < legend->n; i++)
        width += key_width(canvas, legend, i) + (i > 0) * spacing_of(canvas).key_gap;
    return width;
}

double legend_draw_before(const Canvas *canvas, const Legend *legend, Position anchor)
{
    for (int i = legend->n - 1; i >= 0; i--) {
        anchor.x -= key_width(canvas, legend, i);
        draw_key(canvas, legend, i, anchor);
        anchor.x -= spacing_of(canvas).key_gap;
    }
    return anchor.x;
}

/* The keys stand in columns as wide as the widest, if they need more than one row. */
double legend_draw_within(const Canvas *canvas, const Legend *legend, Box box)
{
    double widest = 0, x = box.x;

    for (int i = 0; i < legend->n; i++)
        widest = MAX(widest, key_width(canvas, legend, i) + spacing_of(canvas).key_gap);
    const int most = legend_width(canvas, legend) <= box.width
                         ? MAX(legend->n, 1)
                         : MAX((int)((box.width + spacing_of(canvas).key_gap) / widest), 1);
    const int rows = (legend->n + most - 1) / most;

    for (int i = 0; i < legend->n; i++) {
        const int columns = (legend->n + rows - 1) / rows, row = i / columns;
        x = i % columns ? x : box.x;
        draw_key(canvas, legend, i, (Position){x, box.y + (row + 0.5) * spacing_of(canvas).row});
        x += rows > 1 ? widest : key_width(canvas, legend, i) + spacing_of(canvas).key_gap;
    }
    return rows * spacing_of(canvas).row;
}
