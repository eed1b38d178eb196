/* Between places on a frame and changes to its scene. Points are the window's. */
#pragma once

#include "ui/plot/frame.h"

typedef struct {
    bool found;  /* there is a panel at this height, or near it */
    bool within; /* the point is in its box, not on an axis */
    Panel panel; /* a map counts as the first */
    Box box;
    double across, up; /* fractions of the box, from bottom left */
} Spot;

Box frame_box(const Frame *frame, Panel panel);
Spot frame_locate(const Frame *frame, Position point);

/* Makes the scene show what now lies between two fractions of its horizontal axis. A view right of
 * the pole at x = 1 changes its whole look on crossing it, so a move may be told to stop there. */
void navigate_across(Scene *scene, Range fractions, bool stop_at_pole);
/* The same up one of the frame's panels, which locks that axis. */
void navigate_up(Scene *scene, const Frame *frame, Panel panel, Range fractions);

/* The fractions that shrink the view by a factor, about a place that stays put. */
Range zoom_about(double fraction, double factor);
