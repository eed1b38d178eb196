#include "ui/plot/field/field-layout.h"

#include "ui/plot/heat-map.h"

#include <math.h>

/* On a smaller canvas the key takes two rows, and the line on the modes is left out. */
enum { WIDE = 600, TALL = 340, FOOTER_PADDING = 14 };

/* The picture and its colour bar stand together in the middle of the page. */
FieldLayout field_layout(const Canvas *canvas, const Scene *scene)
{
    FieldLayout layout = {.has_status = scene->show_title && canvas->height >= TALL,
                          .key_rows = canvas->width < WIDE ? 2 : 1};
    const double top = scene->show_title ? HEADING_HEIGHT : MARGIN / 2.0;
    const double bottom =
        canvas->height - FOOTER_PADDING - FOOTER_ROW * (layout.has_status + layout.key_rows);
    const double width = fmax(canvas->width - 3 * MARGIN - BAR_ROOM, 1);
    const double height = fmax(bottom - top - MARGIN / 2.0, 1);

    const Rectangle picture = field_picture(field_region(scene));
    const double across = picture.across.to - picture.across.from;
    const double scale = fmin(width / across, height / (picture.up.to - picture.up.from));
    const double taken = fmax(across * scale, fmin(height, width)) + 2 * MARGIN;
    const Box box = {(canvas->width - BAR_ROOM - taken) / 2, top, taken, height + MARGIN / 2.0};
    const FieldView view = field_view(scene);

    layout.box = box;
    layout.scale = scale * view.zoom;
    layout.origin =
        (Position){canvas_snap(canvas, box.x + box.width / 2 - view.across * layout.scale),
                   canvas_snap(canvas, box.y + box.height / 2 + view.up * layout.scale)};
    layout.footer = bottom + FOOTER_ROW - 3;
    return layout;
}

Rectangle field_layout_visible(const FieldLayout *layout)
{
    const double left = (layout->box.x - layout->origin.x) / layout->scale;
    const double top = (layout->origin.y - layout->box.y) / layout->scale;

    return (Rectangle){{left, left + layout->box.width / layout->scale},
                       {top - layout->box.height / layout->scale, top}};
}
