/* A slider's run from one value to another, as a GIF. */
#pragma once

#include "ui/plot/figure-size.h"
#include "ui/plot/figure.h"

#define ANIMATION_SUFFIX ".gif"

typedef struct {
    const char *key; /* of the scene: one of ANIMATION_KEYS */
    Range range;     /* may run downward */
    double seconds;
} Animation;

enum { ANIMATION_USUAL_SECONDS = 5 };
#define ANIMATION_USUAL_SIZE ((FigureSize){1280, 720, 1, UNIT_PX, 18})

/* The keys that have sliders, and then NULL. */
extern const char *const ANIMATION_KEYS[];

/* Each gives an INPUT_ERROR if an animation cannot have it. */
gboolean animation_check_range(const char *key, Range range, GError **error);
gboolean animation_check_seconds(double seconds, GError **error);

/* Vertical axes that are not locked are fitted once, to all frames. An order takes whole steps,
 * unless the scene or the range has real orders. Progress may be NULL. */
gboolean animation_save(const Subject *subject, Animation animation, FigureSize size,
                        const char *path, Progress *progress, GError **error);
