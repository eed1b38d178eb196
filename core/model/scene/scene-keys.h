/* A scene's settings by name. Files, command-line options and the window's controls all go through
 * here, so they accept the same values and refuse the same ones in the same words.
 * docs/scenes.md lists the keys. */
#pragma once

#include "core/model/scene/scene.h"

/* Every key in turn, and then NULL. */
const char *scene_key(size_t index);

/* The words that a key takes, in the order of its enum and ending in NULL; NULL for other keys. */
const char *const *scene_key_choices(const char *key);

bool scene_key_is_range(const char *key);

/* The format of scene files that brought the key, and the oldest that can hold the scene. */
enum { SCENE_FORMAT = 2 };
int scene_key_format(const char *key);
int scene_format(const Scene *scene);

/* On an INPUT_ERROR, whose message does not repeat the key, the scene is unchanged. An order that
 * is not whole turns "real-orders" on, and turning that off rounds m and its range. */
gboolean scene_set(Scene *scene, const char *key, const char *text, GError **error);

/* A number in the key's unit and within its limits: its value, or one end of its range. */
gboolean scene_parse_number(const char *key, const char *text, double *value, GError **error);

/* Text that scene_set() reads back to the same value. The caller frees it. */
char *scene_get(const Scene *scene, const char *key);

/* True if every key has the same value in both. A test sees to it that every member has a key. */
bool scene_equal(const Scene *a, const Scene *b);
