/* Vertical axes that hold still through an animation. */
#pragma once

#include "ui/plot/figure.h"

/* In each of the scenes, which differ in one number, locks every vertical axis to one that shows
 * the subject in all of them. Fails only if cancelled. */
gboolean still_axes_lock(const Subject *subject, GArray *scenes, const Canvas *canvas,
                         GCancellable *cancellable, GError **error);
