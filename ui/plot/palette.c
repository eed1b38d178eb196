#include "ui/plot/palette.h"

#include <math.h>

/* A colour in Björn Ottosson's OKLab, in polar form with the hue in degrees. */
typedef struct {
    double lightness, chroma, hue;
} Lch;

static double lerp(double from, double to, double share)
{
    return from + (to - from) * share;
}

static double cube(double value)
{
    return value * value * value;
}

static double gamma_encode(double linear)
{
    return linear <= 0.0031308 ? 12.92 * linear : 1.055 * pow(linear, 1 / 2.4) - 0.055;
}

static Pixel channel(double value)
{
    return (Pixel)lround(255 * CLAMP(value, 0, 1));
}

Pixel pixel_from_colour(Colour colour)
{
    return 0xff000000 | channel(colour.red) << 16 | channel(colour.green) << 8 |
           channel(colour.blue);
}

/* Its channels are linear, and may lie outside 0 to 1. */
static Colour linear_rgb(double lightness, double a, double b)
{
    const double l = cube(lightness + 0.3963377774 * a + 0.2158037573 * b);
    const double m = cube(lightness - 0.1055613458 * a - 0.0638541728 * b);
    const double s = cube(lightness - 0.0894841775 * a - 1.2914855480 * b);

    return (Colour){4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s,
                    -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s,
                    -0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s};
}

static bool in_gamut(Colour c)
{
    return MIN(c.red, MIN(c.green, c.blue)) >= 0 && MAX(c.red, MAX(c.green, c.blue)) <= 1;
}

/* A colour beyond sRGB gives up chroma: clipping its channels would bend the lightness. */
static Pixel pixel_from_lch(Lch colour)
{
    double a = colour.chroma * cos(colour.hue * G_PI / 180);
    double b = colour.chroma * sin(colour.hue * G_PI / 180);
    Colour c;

    while (!in_gamut(c = linear_rgb(colour.lightness, a, b))) {
        a *= 0.99;
        b *= 0.99;
    }
    return pixel_from_colour(
        (Colour){gamma_encode(c.red), gamma_encode(c.green), gamma_encode(c.blue)});
}

void palette_diverging(Palette *palette, bool dark)
{
    for (int i = 0; i < N_SHADES; i++) {
        const double value = 2.0 * i / (N_SHADES - 1) - 1, size = fabs(value);
        const Lch on_light = {
            lerp(0.975, 0.45, size),
            0.15 * sin(1.8 * size),
            value < 0 ? lerp(228, 258, size) : lerp(62, 22, size),
        };
        const Lch on_dark = {
            lerp(0.25, 0.82, size),
            0.14 * sin(2.3 * size),
            value < 0 ? lerp(272, 228, size) : lerp(15, 65, size),
        };
        palette->shades[i] = pixel_from_lch(dark ? on_dark : on_light);
    }
}

static Lch cool(double lightness, double share, bool dark)
{
    if (dark)
        return (Lch){lightness, lerp(0.03, 0.075, share), lerp(270, 235, share)};
    return (Lch){lightness, lerp(0.015, 0.085, share), lerp(200, 245, share)};
}

/* The hue follows the lightness, from purple to yellow: that is where sRGB has room for colour. */
static Lch warm(double lightness)
{
    const double share = (lightness - 0.25) / 0.72;
    return (Lch){lightness, 0.07 + 0.1 * sin(G_PI * share), lerp(-45, 105, share)};
}

void palette_sequential(Palette *palette, bool dark, int last_cool)
{
    for (int i = 0; i < N_SHADES; i++) {
        const double share = (double)i / (N_SHADES - 1);
        const double lightness = dark ? lerp(0.27, 0.95, share) : lerp(0.96, 0.28, share);

        palette->shades[i] = pixel_from_lch(
            i > last_cool ? warm(lightness) : cool(lightness, (double)i / MAX(last_cool, 1), dark));
    }
}
