/* A scene's settings by name. Files, command-line options and the window's controls all go through
 * here, so they accept the same values and refuse the same ones in the same words. */
#pragma once

#include "core/model/scene.h"

/* Keys: page (curves, map, field), m, tau, x (A:B), axis (x, angle, log, tau), fixed-x,
 * tau-range (A:B), scale (automatic, linear, log, normalised), envelope (true, false),
 * method (automatic, series, kummer, large-x), terms, recur, check (residual, recurrence, error),
 * threshold, map-over (tau, m), m-range (A:B), shape (cone, disc, ring), cone-angle, cone-radius,
 * ring (A:B), disc.
 *
 * On an INPUT_ERROR, whose message does not repeat the key, the scene is unchanged. */
gboolean scene_set(Scene *scene, const char *key, const char *text, GError **error);
