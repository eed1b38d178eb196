/* Where a field's picture lies on a canvas. */
#pragma once

#include "core/model/field/field-view.h"
#include "ui/plot/canvas.h"

enum { FOOTER_ROW = 22 };

typedef struct {
    Box box;         /* the picture is clipped to it */
    Position origin; /* of r = 0 */
    double scale;    /* units of the canvas in a unit of r */

    double footer; /* the middle of its first row */
    bool has_status;
    int key_rows;
} FieldLayout;

FieldLayout field_layout(const Canvas *canvas, const Scene *scene);
/* The part of the picture that lies in the box. */
Rectangle field_layout_visible(const FieldLayout *layout);
