/* A scene's settings by name. Files, command-line options and the window's controls all go through
 * here, so they accept the same values and refuse the same ones in the same words.
 * docs/scenes.md lists the keys. */
#pragma once

#include "core/model/scene/scene.h"

/* Every key in turn, and then NULL. */
const char *scene_key(size_t index);

/* The words that a key takes, in the order of its enum and ending in NULL; NULL for other keys. */
const char *const *scene_key_choices(const char *key);

/* On an INPUT_ERROR, whose message does not repeat the key, the scene is unchanged. */
gboolean scene_set(Scene *scene, const char *key, const char *text, GError **error);

/* Text that scene_set() reads back to the same value. The caller frees it. */
char *scene_get(const Scene *scene, const char *key);

/* True if every key has the same value in both. A test sees to it that every member has a key. */
bool scene_equal(const Scene *a, const Scene *b);
