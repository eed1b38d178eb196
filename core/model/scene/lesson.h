/* A scene file: one scene, or several with captions, which make a lesson. */
#pragma once

#include "core/model/scene/scene.h"

#define SCENE_FILE_SUFFIX ".conical"
/* The group of the version and the title, and the word that a step's group begins with. */
#define LESSON_HEADER "Conical Explorer"
#define LESSON_SCENE "Scene"

enum { LESSON_MAX_BYTES = 1 << 20 };

typedef struct {
    Scene scene;
    char *caption; /* plain text, or NULL */
} Step;

/* Immutable, so any thread may read it. lesson-edit.h makes changed copies. */
typedef struct {
    char *title;   /* plain text, or NULL */
    GArray *steps; /* of Step */
    char *text;    /* the whole file, with its comments and translations */
} Lesson;

/* These give at least one step, or NULL and an error that names the cause. Title and captions come
 * in the user's language where the file has it. */
Lesson *lesson_parse(const char *text, size_t length, GError **error);
Lesson *lesson_load(const char *path, GError **error);

gboolean lesson_write(const Lesson *lesson, const char *path, GError **error);
/* Writes a file of the one scene, with all its keys. The caption may be NULL. */
gboolean lesson_save(const Scene *scene, const char *caption, const char *path, GError **error);

const Step *lesson_step(const Lesson *lesson, guint index);
/* True for one step without a title or a caption. */
bool lesson_is_lone_scene(const Lesson *lesson);
/* Either may be NULL. */
bool lesson_equal(const Lesson *a, const Lesson *b);

Lesson *lesson_ref(Lesson *lesson);
void lesson_unref(Lesson *lesson);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Lesson, lesson_unref)
