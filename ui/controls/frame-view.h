/* Shows the frames that its worker makes of a subject. Emits "frame" for each new one, and
 * "progress" when frame_view_progress() changes. */
#pragma once

#include "ui/plot/frame.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE(FrameView, frame_view, UI, FRAME_VIEW, GtkWidget)

void frame_view_show(FrameView *self, const Subject *subject);
/* Thick lines and large type, in proportion to the screen. */
void frame_view_set_presenting(FrameView *self, bool presenting);

/* Borrowed; NULL before the first. */
Frame *frame_view_get_frame(FrameView *self);

/* 1 when there is nothing to wait for. */
double frame_view_progress(FrameView *self);
/* True when no frame is on its way. */
bool frame_view_is_idle(FrameView *self);
/* Leaves the frame as it is, until the subject changes. */
void frame_view_stop(FrameView *self);
