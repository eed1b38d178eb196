#include "ui/pages/cursor.h"

#include "ui/controls/paint.h"

enum { STEPS_ACROSS = 100 };

void cursor_hover(Cursor *cursor, const Position *position)
{
    *cursor = position ? (Cursor){true, *position} : (Cursor){0};
}

void cursor_step(Cursor *cursor, const Frame *frame, int across, int up)
{
    const Box box = frame_box(frame, 0);
    const Position from = cursor_spot(cursor, frame).within
                              ? cursor->at
                              : (Position){box.x + box.width / 2, box.y + box.height / 2};
    const Position to = {from.x + across * box.width / STEPS_ACROSS,
                         from.y - up * box.height / STEPS_ACROSS};

    *cursor = (Cursor){true, box_contains(box, to) ? to : from};
}

Spot cursor_spot(const Cursor *cursor, const Frame *frame)
{
    return cursor->shown && frame ? frame_locate(frame, cursor->at) : (Spot){0};
}

void cursor_paint(const Cursor *cursor, const Frame *frame, GtkSnapshot *snapshot)
{
    const Spot spot = cursor_spot(cursor, frame);
    const Colour colour = {0.5, 0.5, 0.5, 0.9}; /* shows on light and dark colours alike */

    if (!spot.within)
        return;
    paint_box(snapshot, (Box){cursor->at.x, spot.box.y, 1, spot.box.height}, colour);
    paint_box(snapshot, (Box){spot.box.x, cursor->at.y, spot.box.width, 1}, colour);
}

GtkWidget *cursor_readout_new(void)
{
    return g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, "css-classes",
                        (const char *const[]){"readout", "numeric", NULL}, NULL);
}
