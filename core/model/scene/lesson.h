/* A scene file: one scene, or several with captions, which make a lesson. */
#pragma once

#include "core/model/scene/scene.h"

#define SCENE_FILE_SUFFIX ".conical"

typedef struct {
    Scene scene;
    char *caption; /* plain text, or NULL */
} Step;

typedef struct {
    char *title;   /* plain text, or NULL */
    GArray *steps; /* of Step */
} Lesson;

/* These give at least one step, or NULL and an error that names the cause. Title and captions come
 * in the user's language where the file has it. */
Lesson *lesson_parse(const char *text, size_t length, GError **error);
Lesson *lesson_load(const char *path, GError **error);

/* Writes a file of the one scene. The caption may be NULL. */
gboolean lesson_save(const Scene *scene, const char *caption, const char *path, GError **error);
/* Adds a step to the file's end, keeping all that it holds, comments too. */
gboolean lesson_append(const Scene *scene, const char *caption, const char *path, GError **error);

const Step *lesson_step(const Lesson *lesson, guint index);
void lesson_free(Lesson *lesson);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Lesson, lesson_free)
