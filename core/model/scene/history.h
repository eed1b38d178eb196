/* The present scene and its place in a lesson, with the way back and forward. */
#pragma once

#include "core/model/scene/lesson-file.h"

typedef struct History History;

History *history_new(const Scene *first);
void history_free(History *history);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(History, history_free)

const Scene *history_scene(const History *history);
const Bookmark *history_bookmark(const History *history);

/* Makes the scene the present one; false if it is that already. Changes that follow each other
 * with the same gesture, other than 0, are one step. */
bool history_record(History *history, const Scene *scene, guint gesture);
/* The same, with another bookmark than the present one. */
bool history_record_at(History *history, const Scene *scene, const Bookmark *bookmark,
                       guint gesture);
/* Keeps only the present. */
void history_forget(History *history);

/* Home is the latest scene up to the present that was marked so, or else the oldest. */
void history_mark_home(History *history);
const Scene *history_home(const History *history);

/* A direction is −1 to undo and +1 to redo. */
bool history_can_move(const History *history, int direction);
/* Where a move would lead, which must be possible. */
const Bookmark *history_next_bookmark(const History *history, int direction);
bool history_move(History *history, int direction);
