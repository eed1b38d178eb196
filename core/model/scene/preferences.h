/* What the explorer remembers between starts, in the user's configuration folder. */
#pragma once

#include "core/model/scene/lesson-file.h"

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

/* The lesson that was open, as its file now is; empty if there was none. If it or the last scene
 * has changed, the bookmark is aside. The caller clears it. */
Bookmark preferences_load_bookmark(GError **error);
/* For after preferences_save(). */
gboolean preferences_save_bookmark(const Bookmark *bookmark, GError **error);

/* The absolute paths of the user's lessons, the latest first. The caller frees them. */
GStrv preferences_load_recent(void);
void preferences_add_recent(const char *path);

/* Of a file in the configuration folder. The caller frees it. */
char *preferences_path(const char *name);
