/* Changed copies of a lesson, which keep its comments and translations. Each gives NULL and an
 * error if the file would grow too large. */
#pragma once

#include "core/model/scene/lesson.h"

/* Of one step, without a title or a caption. */
Lesson *lesson_new(const Scene *scene);

/* The new step gets the index, which may be the number of steps. */
Lesson *lesson_insert(const Lesson *lesson, int index, const Scene *scene, GError **error);
Lesson *lesson_set_scene(const Lesson *lesson, int index, const Scene *scene, GError **error);
Lesson *lesson_move(const Lesson *lesson, int from, int to, GError **error);
/* One step must remain. */
Lesson *lesson_remove(const Lesson *lesson, int index, GError **error);

/* Below, an index stands for a step's caption, and this for the title. */
enum { LESSON_TITLE = -1 };

/* Changes the text that the user sees: the translation into their language if there is one, and
 * else the original, whose translations then become outdated. Those stay in the file as comments,
 * so that no release shows them. */
Lesson *lesson_set_text(const Lesson *lesson, int index, const char *text, GError **error);
/* Takes the outdated translations back into use. */
Lesson *lesson_keep_translations(const Lesson *lesson, int index, GError **error);

/* The language of the translation that the user sees, or NULL for the original. */
const char *lesson_language(const Lesson *lesson, int index);
/* Such as "de, es", or NULL. The caller frees it. */
char *lesson_outdated_languages(const Lesson *lesson, int index);
