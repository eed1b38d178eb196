/* What the explorer remembers between starts, in the user's configuration folder. */
#pragma once

#include "core/model/scene/scene.h"

typedef enum { APPEARANCE_SYSTEM, APPEARANCE_LIGHT, APPEARANCE_DARK } Appearance;

typedef struct {
    Appearance appearance;
    int width, height;
    bool maximized;
} Preferences;

/* What is missing or damaged has its default. */
Preferences preferences_load(void);

/* The last scene, or the opening view if there is none. One that cannot be read gives an error and
 * the opening view too, and is set aside under another name rather than overwritten later. */
Scene preferences_load_scene(GError **error);

gboolean preferences_save(const Preferences *preferences, const Scene *scene, GError **error);
