/* A figure and its pixels: what a worker hands to the window. Immutable. */
#pragma once

#include "ui/plot/figure.h"

typedef struct {
    Figure figure;
    Canvas canvas; /* that it was drawn on, without its context */
    Panels layout;
    cairo_surface_t *image;
} Frame;

/* Each returns NULL if cancelled. `previous` may be NULL; its map is kept if it still holds. */
Frame *frame_new(const Subject *subject, Canvas canvas, const Frame *previous,
                 GCancellable *cancellable);
Frame *frame_refine(const Frame *frame, GCancellable *cancellable);

Frame *frame_ref(Frame *frame);
void frame_unref(Frame *frame);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Frame, frame_unref)
