#include "ui/plot/plot.h"

#include "core/model/number/scaled.h"
#include "ui/plot/stroke.h"
#include "ui/plot/text.h"
#include "ui/plot/typeset.h"

#include <math.h>

Position plot_position(const Plot *plot, double across, double up)
{
    const Box box = plot->box;
    return (Position){box.x + across * box.width, box.y + (1 - up) * box.height};
}

Position plot_position_in_sight(const Plot *plot, double across, ConicalScaled value)
{
    const double up = ordinate_fraction(plot->ordinate, value), edge = 6 / plot->box.height;
    return plot_position(plot, across, CLAMP(up, edge, 1 - edge));
}

void plot_draw_tolerance(const Plot *plot, double tolerance)
{
    const Theme *theme = plot->canvas->theme;
    const double up = ordinate_fraction(plot->ordinate, scaled_from_double(tolerance));
    const Markup label = typeset_number(tolerance, 3);
    const Position start = plot_position(plot, 0, up), end = plot_position(plot, 1, up);

    if (up < 0 || up > 1)
        return;
    /* The label stands beside the box, where it neither hides a point nor is hidden by one. */
    const double half = text_width(TEXT_TICK, label.text) / 2;
    const double y = fmax(fmin(end.y, plot->box.y + plot->box.height - half), plot->box.y + half);
    const Box strip = {start.x, start.y - 2, plot->box.width, 4};
    text_draw(plot->canvas, (Position){end.x + 13, y},
              (TextStyle){TEXT_TICK, theme->warning, ALIGN_CENTRE, .upward = true}, label.text);
    stroke_line(plot->canvas, strip, (Position[]){start, end}, 2, (Pen){theme->warning, 1, 4, 4});
}
