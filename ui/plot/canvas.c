#include "ui/plot/canvas.h"

#include <math.h>

// clang-format off
#define RGBA(hex, alpha) {((hex) >> 16) / 255.0, ((hex) >> 8 & 255) / 255.0, ((hex) & 255) / 255.0, alpha}
// clang-format on
#define RGB(hex) RGBA(hex, 1)

/* Blue against vermilion, after Okabe and Ito, stays distinct under every common colour blindness.
 * Neighbouring pins differ in lightness as well as in hue, and none is near those two. */
const Theme THEME_LIGHT = {
    .paper = RGB(0xffffff),
    .ink = RGB(0x1d2129),
    .muted = RGB(0x596170),
    .rule = RGB(0xa9b0bc),
    .grid = RGBA(0x1d2f55, 0.08),
    .shade = RGBA(0x46689a, 0.08),
    .p = RGB(0x0068b4),
    .r = RGB(0xd55e00),
    .check = RGB(0x00805f),
    .warning = RGB(0xc01c48),
    .pins = {RGB(0x24272e), RGB(0x009e73), RGB(0x8b2fa0), RGB(0xb08f00), RGB(0x7d8590),
             RGB(0x7a3b10), RGB(0x2aa7c9), RGB(0xd8679f)},
};

const Theme THEME_DARK = {
    .dark = true,
    .paper = RGB(0x1b1d22),
    .ink = RGB(0xeceef2),
    .muted = RGB(0xa6aebc),
    .rule = RGB(0x596170),
    .grid = RGBA(0xdde6f8, 0.07),
    .shade = RGBA(0xb4c4e4, 0.08),
    .p = RGB(0x56b4e9),
    .r = RGB(0xf5983c),
    .check = RGB(0x3ccfa0),
    .warning = RGB(0xff7396),
    .pins = {RGB(0xf2f3f5), RGB(0x2fbf8f), RGB(0xbd8af0), RGB(0xe8dc55), RGB(0x8e96a3),
             RGB(0xb9875c), RGB(0xa8ecf0), RGB(0xf58fc0)},
};

Canvas canvas_for(double width, double height, double zoom, double density, const Theme *theme)
{
    zoom = fmin(zoom, fmin(width / 640, height / 400));
    return (Canvas){NULL, width / zoom, height / zoom, zoom * density, theme, zoom};
}

Colour theme_colour(const Theme *theme, Quantity quantity)
{
    return QUANTITIES[quantity].solution == QUANTITY_P ? theme->p : theme->r;
}

Colour colour_faded(Colour colour, double opacity)
{
    colour.alpha *= opacity;
    return colour;
}

Colour colour_over(Colour colour, Colour ground)
{
    const double share = colour.alpha;
    return (Colour){ground.red + share * (colour.red - ground.red),
                    ground.green + share * (colour.green - ground.green),
                    ground.blue + share * (colour.blue - ground.blue), 1};
}

bool box_contains(Box box, Position point)
{
    return point.x >= box.x && point.x < box.x + box.width && point.y >= box.y &&
           point.y < box.y + box.height;
}

void canvas_set_colour(const Canvas *canvas, Colour colour)
{
    cairo_set_source_rgba(canvas->cr, colour.red, colour.green, colour.blue, colour.alpha);
}

double canvas_snap(const Canvas *canvas, double units)
{
    return round(units * canvas->pixels) / canvas->pixels;
}

static void add_rectangle(const Canvas *canvas, Box box)
{
    const double x = canvas_snap(canvas, box.x), y = canvas_snap(canvas, box.y);
    cairo_rectangle(canvas->cr, x, y, canvas_snap(canvas, box.x + box.width) - x,
                    canvas_snap(canvas, box.y + box.height) - y);
}

void canvas_clip(const Canvas *canvas, Box box)
{
    add_rectangle(canvas, box);
    cairo_clip(canvas->cr);
}

void canvas_fill(const Canvas *canvas, Box box, Colour colour)
{
    canvas_set_colour(canvas, colour);
    add_rectangle(canvas, box);
    cairo_fill(canvas->cr);
}

void canvas_rule(const Canvas *canvas, Position from, Position to, Colour colour)
{
    const double thickness = fmax(1, floor(canvas->pixels)) / canvas->pixels;
    const Box box = {
        canvas_snap(canvas, fmin(from.x, to.x) - thickness / 2),
        canvas_snap(canvas, fmin(from.y, to.y) - thickness / 2),
        fabs(to.x - from.x) + thickness,
        fabs(to.y - from.y) + thickness,
    };
    canvas_fill(canvas, box, colour);
}

void canvas_outline(const Canvas *canvas, Box box, Colour colour)
{
    const double right = box.x + box.width, bottom = box.y + box.height;
    const Position corners[] = {{box.x, box.y}, {right, box.y}, {right, bottom}, {box.x, bottom}};

    for (size_t i = 0; i < G_N_ELEMENTS(corners); i++)
        canvas_rule(canvas, corners[i], corners[(i + 1) % G_N_ELEMENTS(corners)], colour);
}
