/* Colour maps whose lightness in OKLab runs evenly, from near the page's own to its opposite. */
#pragma once

#include "ui/plot/canvas.h"

/* Opaque, as cairo's ARGB32 has it. */
typedef guint32 Pixel;

/* Odd, so that a diverging map has a middle. */
enum { N_SHADES = 511 };

typedef struct {
    Pixel shades[N_SHADES];
} Palette;

/* From blue through neutral to red. */
void palette_diverging(Palette *palette, bool dark);
/* Cool up to the shade `last_cool` and warm after it. Only the hue jumps there. */
void palette_sequential(Palette *palette, bool dark, int last_cool);

Pixel pixel_from_colour(Colour colour);

/* A share from 0 to 256 of the way from a to b. */
static inline Pixel pixel_mix(Pixel a, Pixel b, guint32 share)
{
    const guint32 mask = 0x00ff00ff, rest = 256 - share;
    const guint32 even = (a & mask) * rest + (b & mask) * share;
    const guint32 odd = (a >> 8 & mask) * rest + (b >> 8 & mask) * share;
    return (even >> 8 & mask) | (odd & ~mask);
}
