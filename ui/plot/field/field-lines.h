/* The lines around a field: its boundary, and the rim of the plane or the rays to the apex. */
#pragma once

#include "ui/plot/field/field-layout.h"
#include "ui/plot/stroke.h"

/* Solid where the field vanishes, and else dashed. */
Pen field_boundary_pen(const Theme *theme, bool vanishes);

/* The caller clips to the layout's box. */
void field_lines_draw(const Canvas *canvas, const FieldLayout *layout, Region region, bool is_mode);
