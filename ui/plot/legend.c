#include "ui/plot/legend.h"

#include "ui/plot/text.h"

enum { LINE_LENGTH = 26, SYMBOL_WIDTH = 9, LABEL_GAP = 6, KEY_GAP = 16 };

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
    } else if (symbol == SYMBOL_SQUARE) {
        cairo_rectangle(cr, -0.8 * radius, -0.8 * radius, 1.6 * radius, 1.6 * radius);
    } else {
        cairo_arc(cr, 0, 0, radius, 0, 2 * G_PI);
    }
    if (symbol == SYMBOL_CROSS || symbol == SYMBOL_RING)
        cairo_stroke(cr);
    else
        cairo_fill(cr);
    cairo_restore(cr);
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

static double symbol_room(const Legend *legend, int i)
{
    return (legend->key[i].symbol == SYMBOL_LINE ? LINE_LENGTH : SYMBOL_WIDTH) + LABEL_GAP;
}

static double key_width(const Legend *legend, int i)
{
    return symbol_room(legend, i) + text_width(TEXT_BODY, legend->key[i].markup);
}

static void draw_key(const Canvas *canvas, const Legend *legend, int i, Position at)
{
    const Pen pen = legend->key[i].pen;

    if (legend->key[i].symbol == SYMBOL_LINE)
        stroke_line(canvas, (Box){at.x - 2, at.y - 4, LINE_LENGTH + 4, 8},
                    (Position[]){at, {at.x + LINE_LENGTH, at.y}}, 2, pen);
    else
        symbol_draw(canvas, legend->key[i].symbol, (Position){at.x + SYMBOL_WIDTH / 2.0, at.y},
                    pen);
    text_draw(canvas, (Position){at.x + symbol_room(legend, i), at.y},
              (TextStyle){TEXT_BODY, canvas->theme->ink}, legend->key[i].markup);
}

double legend_draw_before(const Canvas *canvas, const Legend *legend, Position anchor)
{
    for (int i = legend->n - 1; i >= 0; i--) {
        anchor.x -= key_width(legend, i);
        draw_key(canvas, legend, i, anchor);
        anchor.x -= KEY_GAP;
    }
    return anchor.x;
}

double legend_draw_within(const Canvas *canvas, const Legend *legend, Box box)
{
    Position at = {box.x, box.y + LEGEND_ROW / 2.0};

    for (int i = 0; i < legend->n; i++) {
        if (i > 0 && at.x + key_width(legend, i) > box.x + box.width)
            at = (Position){box.x, at.y + LEGEND_ROW};
        draw_key(canvas, legend, i, at);
        at.x += key_width(legend, i) + KEY_GAP;
    }
    return legend->n ? at.y + LEGEND_ROW / 2.0 - box.y : 0;
}
