#include "ui/plot/canvas.h"

#include <math.h>

// clang-format off
#define RGBA(hex, alpha) {((hex) >> 16) / 255.0, ((hex) >> 8 & 255) / 255.0, ((hex) & 255) / 255.0, alpha}
// clang-format on
#define RGB(hex) RGBA(hex, 1)

/* Blue against vermilion, after Okabe and Ito, stays distinct under every common colour blindness.
 * The pins follow Paul Tol's muted scheme. */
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
    .pins = {RGB(0xaa4499), RGB(0x2f9c8a), RGB(0x999933), RGB(0x882255), RGB(0xcc6677),
             RGB(0x117733), RGB(0x707070), RGB(0x332288)},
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
    .pins = {RGB(0xe083d0), RGB(0x5cc9b6), RGB(0xcfcf60), RGB(0xd9b38c), RGB(0xf094a3),
             RGB(0x6ccf78), RGB(0xb0b0b0), RGB(0xa79bf5)},
};

Canvas canvas_for(double width, double height, double zoom, double density, const Theme *theme)
{
    zoom = fmin(zoom, fmin(width / 640, height / 400));
    return (Canvas){NULL, width / zoom, height / zoom, zoom * density, theme, zoom};
}

Colour theme_colour(const Theme *theme, Quantity quantity)
{
    return quantity < QUANTITY_R ? theme->p : theme->r;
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
