/* Moving a scene's view: its ranges, and the locks of its vertical axes. */
#pragma once

#include "core/model/scene/scene.h"

/* Shows what now lies between two fractions of an axis. A view right of x = 1 changes its whole
 * look on crossing that singularity, so a move may be told to stop there. */
void scene_reframe(Scene *scene, Abscissa abscissa, Range fractions, bool stay_above_1);
/* Widens the range, if need be, to take in a value along the axis. */
void scene_bring_into_view(Scene *scene, double value);
/* Takes the point's m and τ, and an axis, range and panels in which all of it can be seen. */
void scene_show_point(Scene *scene, Point point);

/* Unlocks the vertical axes, and goes back to the ranges of another scene. */
void scene_fit(Scene *scene, const Scene *home);
/* What follows when the user has changed one setting of `before`. A new scale unlocks the axes, and
 * a new horizontal axis takes over the stretch that was shown, as far as it can. */
void scene_follow_change(Scene *scene, const Scene *before);
