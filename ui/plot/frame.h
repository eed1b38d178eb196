/* A figure and its pixels: what a worker hands to the window. Immutable. */
#pragma once

#include "ui/plot/figure.h"

typedef struct {
    Figure *figure;
    Canvas canvas; /* that it was drawn on, without its context */
    Panels panels;
    cairo_surface_t *image;
} Frame;

/* Each returns NULL if cancelled. `previous` may be NULL; the page reuses what it can of it. */
Frame *frame_new(const Subject *subject, Canvas canvas, const Frame *previous,
                 GCancellable *cancellable);
Frame *frame_refine(const Frame *frame, GCancellable *cancellable);

/* Where a position of the window lies on a frame. */
typedef struct {
    bool found;  /* there is a panel at this height, or near it */
    bool within; /* the position is in its box, not on an axis */
    Panel panel;
    Box box;
    double across, up; /* fractions of the box, from bottom left */
} Spot;

/* In the window's coordinates. */
Box frame_box(const Frame *frame, Panel panel);
Spot frame_locate(const Frame *frame, Position position);

Frame *frame_ref(Frame *frame);
void frame_unref(Frame *frame);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Frame, frame_unref)
