/* The crosshair of a page that is a picture: it follows the pointer, and the arrow keys move it. */
#pragma once

#include "ui/pages/page.h"

typedef struct {
    bool shown;
    Position at;
} Cursor;

/* As a page's `hover` is called. */
void cursor_hover(Cursor *cursor, const Position *position);
/* By steps to the right and upward, within the frame's first panel. */
void cursor_step(Cursor *cursor, const Frame *frame, int across, int up);
/* Its `within` is false while there is nothing to read. The frame may be NULL. */
Spot cursor_spot(const Cursor *cursor, const Frame *frame);
void cursor_paint(const Cursor *cursor, const Frame *frame, GtkSnapshot *snapshot);

/* A line of markup to serve as such a page's readout. */
GtkWidget *cursor_readout_new(void);
