/* A field and its nodal lines, pixel by pixel. */
#pragma once

#include "core/model/field/field-view.h"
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
    int origin_x, origin_y; /* the corner between pixels at which r is 0; may lie far outside */
    double decades;         /* of the colour scale, which a zoom does not change */
    bool faded;             /* somewhere the waves are too fine to show */
} FieldImage;

/* Of the part of the region that lies in the rectangle. The field must exist. */
FieldImage field_image_new(const Scene *scene, Rectangle visible, FieldStyle style);
void field_image_clear(FieldImage *image);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FieldImage, field_image_clear)
