#include "ui/plot/curves/pens.h"

static const struct {
    Symbol mark;
    double dash, gap;
} PINS[MAX_PINS] = {
    {SYMBOL_DOT, 10, 4.5},   {SYMBOL_SQUARE, 0.3, 3.6}, {SYMBOL_ABOVE, 4.5, 4},
    {SYMBOL_DIAMOND, 18, 5}, {SYMBOL_CROSS, 2, 6},      {SYMBOL_BELOW, 7, 8},
    {SYMBOL_PLUS, 2, 3},     {SYMBOL_RING, 14, 9},
};

static Pen pen_for(Colour colour, double width, Quantity quantity)
{
    return QUANTITIES[quantity].solution == QUANTITY_P ? (Pen){colour, width}
                                                       : (Pen){colour, width, 7, 4};
}

Pen pens_live(const Theme *theme, Quantity quantity)
{
    return pen_for(theme_colour(theme, quantity), 1.8, quantity);
}

bool pens_show_solution(const Scene *scene, Quantity solution)
{
    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++)
        if (QUANTITIES[quantity].solution == solution &&
            (scene_shows(scene, PANEL_VALUES, quantity) ||
             scene_shows(scene, PANEL_DERIVATIVES, quantity)))
            return true;
    return false;
}

Pen pens_pin(const Theme *theme, const Scene *scene, int pin, Quantity quantity)
{
    if (pens_show_solution(scene, QUANTITY_R))
        return pen_for(theme->pins[pin], 1.4, quantity);
    return (Pen){theme->pins[pin], 1.5, PINS[pin].dash, PINS[pin].gap};
}

Symbol pens_pin_mark(int pin)
{
    return PINS[pin].mark;
}

Pen pens_truth(const Theme *theme)
{
    return (Pen){colour_faded(theme->muted, 0.28), 4};
}

Pen pens_negative(Pen pen)
{
    pen.colour = colour_faded(pen.colour, 0.6);
    pen.width *= 0.6;
    return pen;
}
