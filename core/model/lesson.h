/* A scene file: one scene, or several with captions, which make a lesson. */
#pragma once

#include "core/model/scene.h"

typedef struct {
    Scene scene;
    char *caption; /* plain text, or NULL */
} Step;

typedef struct {
    char *title;   /* plain text, or NULL */
    GArray *steps; /* of Step */
} Lesson;

/* These give at least one step, or NULL and an error that names the cause. */
Lesson *lesson_parse(const char *text, size_t length, GError **error);
Lesson *lesson_load(const char *path, GError **error);

const Step *lesson_step(const Lesson *lesson, guint index);
void lesson_free(Lesson *lesson);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Lesson, lesson_free)
