/* A field and its nodal lines, pixel by pixel. */
#pragma once

#include "core/model/field/field.h"
#include "ui/plot/palette.h"

#include <cairo.h>

#define NODAL_OPACITY 0.55F

typedef struct {
    double pixel;      /* the size of one, in units of r */
    double line_width; /* of the nodal lines, in pixels */
    Pixel ink;
    const Palette *palette;
} FieldStyle;

typedef struct {
    cairo_surface_t *surface;
    int origin_x, origin_y; /* the corner between pixels at which r is 0 */
    double decades;         /* of the colour scale; 0 if it is linear */
    bool faded;             /* somewhere the waves are too fine to show */
} FieldImage;

FieldImage field_image_new(const Scene *scene, FieldStyle style);
void field_image_clear(FieldImage *image);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FieldImage, field_image_clear)

/* The colour scale: from log₁₀ of |u| over its largest value to the strength of the colour, 0 to 1.
 * It is logarithmic over `decades` powers of ten, and linear below those. */
double field_image_strength(double level, double decades);

/* How far the region reaches from r = 0: less than 0 downward if it all lies above. */
typedef struct {
    double right, up, down;
} Reach;

Reach field_reach(Region region);
