#include "ui/plot/axis.h"

#include "ui/plot/text.h"

#include <math.h>

enum { TICK_LENGTH = 4, ROOM_ACROSS = 84, ROOM_UP = 22, WIDEST_LABEL = 50 };

static bool has_label(const Tick *tick)
{
    return tick->label.text[0] != '\0';
}

static double tick_x(Box box, const Tick *tick)
{
    return box.x + tick->fraction * box.width;
}

static double tick_y(Box box, const Tick *tick)
{
    return box.y + (1 - tick->fraction) * box.height;
}

void axis_ticks_across(Ticks *ticks, Box box, Abscissa abscissa, Range range)
{
    /* Six are enough for steps of 30°, and their labels are short. */
    const int fewest = abscissa == ABSCISSA_DEGREES ? 6 : 5;
    ticks_for_abscissa(ticks, abscissa, range, MAX((int)(box.width / ROOM_ACROSS), fewest));
}

void axis_ticks_up(Ticks *ticks, Box box, Ordinate ordinate)
{
    /* A lone tick gives no scale. */
    int most = CLAMP((int)(box.height / ROOM_UP), 4, 10);
    do
        ticks_for_ordinate(ticks, ordinate, most++);
    while (ticks->n < 2 && most <= 10);
}

double axis_left_needed(const Ticks *ticks)
{
    double widest = 0;

    for (const Tick *tick = ticks->tick; tick < ticks->tick + ticks->n; tick++)
        widest = fmax(widest, text_width(TEXT_TICK, tick->label.text));
    return fmin(widest + AXIS_LEFT - WIDEST_LABEL + 3, AXIS_LEFT);
}

void axis_draw_grid(const Canvas *canvas, Box box, const Ticks *across, const Ticks *up)
{
    for (const Tick *tick = across->tick; tick < across->tick + across->n; tick++) {
        const double x = tick_x(box, tick);
        if (has_label(tick))
            canvas_rule(canvas, (Position){x, box.y}, (Position){x, box.y + box.height},
                        canvas->theme->grid);
    }
    for (const Tick *tick = up->tick; tick < up->tick + up->n; tick++) {
        const double y = tick_y(box, tick);
        if (has_label(tick))
            canvas_rule(canvas, (Position){box.x, y}, (Position){box.x + box.width, y},
                        canvas->theme->grid);
    }
}

static void draw_title(const Canvas *canvas, Position anchor, TextStyle style, const Ticks *ticks,
                       const char *title)
{
    g_autoptr(GString) text = g_string_new(title);

    if (ticks->offset != 0)
        g_string_append_printf(text, " %s %s", ticks->offset > 0 ? "−" : "+",
                               typeset_shifted(fabs(ticks->offset), ticks->offset_decade).text);
    if (ticks->decade != 0)
        g_string_append_printf(text, "   (×%s)", typeset_power(ticks->decade).text);
    style.size = TEXT_BODY;
    style.colour = canvas->theme->ink;
    style.align = ALIGN_CENTRE;
    text_draw(canvas, anchor, style, text->str);
}

void axis_draw_bottom(const Canvas *canvas, Box box, const Ticks *ticks, const char *title)
{
    const TextStyle style = {TEXT_TICK, canvas->theme->muted, ALIGN_CENTRE};
    const double y = box.y + box.height;
    double taken = -INFINITY;

    for (const Tick *tick = ticks->tick; tick < ticks->tick + ticks->n; tick++) {
        const double x = tick_x(box, tick);
        const double length = has_label(tick) ? TICK_LENGTH : TICK_LENGTH / 2.0;
        canvas_rule(canvas, (Position){x, y}, (Position){x, y + length}, canvas->theme->rule);
        if (!has_label(tick))
            continue;

        const double half = text_width(style.size, tick->label.text) / 2;
        const double centre = fmin(x, canvas->width - half - 2);
        if (centre - half > taken + 4) {
            text_draw(canvas, (Position){centre, y + 14}, style, tick->label.text);
            taken = centre + half;
        }
    }
    draw_title(canvas, (Position){box.x + box.width / 2, y + 32},
               (TextStyle){.max_width = box.width}, ticks, title);
}

void axis_draw_left(const Canvas *canvas, Box box, const Ticks *ticks, const char *title)
{
    const TextStyle style = {TEXT_TICK, canvas->theme->muted, ALIGN_END, .max_width = WIDEST_LABEL};
    double taken = INFINITY;

    for (const Tick *tick = ticks->tick; tick < ticks->tick + ticks->n; tick++) {
        const double y = tick_y(box, tick);
        const double length = has_label(tick) ? TICK_LENGTH : TICK_LENGTH / 2.0;
        canvas_rule(canvas, (Position){box.x - length, y}, (Position){box.x, y},
                    canvas->theme->rule);
        if (has_label(tick) && y < taken - TEXT_TICK - 1) {
            text_draw(canvas, (Position){box.x - 7, y}, style, tick->label.text);
            taken = y;
        }
    }
    draw_title(canvas, (Position){fmax(box.x - AXIS_LEFT, 0) + 13, box.y + box.height / 2},
               (TextStyle){.upward = true, .max_width = box.height + 24}, ticks, title);
}

const char *axis_title(Abscissa abscissa, Range range)
{
    if (abscissa == ABSCISSA_TAU)
        return "<i>τ</i>";
    if (abscissa == ABSCISSA_THETA || abscissa == ABSCISSA_DEGREES)
        return "<i>θ</i>";
    if (abscissa == ABSCISSA_XI)
        return "<i>ξ</i> = arccosh <i>x</i>";
    if (abscissa_is_linear(abscissa, range))
        return "<i>x</i>";
    if (abscissa == ABSCISSA_LOG)
        return "<i>x</i> − 1";
    if (range.from >= 1)
        return "<i>ξ</i> = arccosh <i>x</i>";
    return range.to <= 1 ? "<i>θ</i> = arccos <i>x</i>"
                         : "←  <i>θ</i> = arccos <i>x</i>        <i>ξ</i> = arccosh <i>x</i>  →";
}
