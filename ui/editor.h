/* A window's subject, and the one place where it changes. Emits "changed" after each change. */
#pragma once

#include "core/model/scene/lesson-file.h"
#include "core/model/scene/subject.h"

#include <glib-object.h>

G_DECLARE_FINAL_TYPE(Editor, editor, UI, EDITOR, GObject)

Editor *editor_new(const Scene *scene);

const Scene *editor_scene(Editor *self);
/* Borrows the editor's references. */
Subject editor_subject(Editor *self);

/* The open file and the step in it, which undo and redo bring back with the scene. */
const Bookmark *editor_bookmark(Editor *self);
/* Borrowed, with its unsaved changes. NULL if no file is open, or only a lone scene. */
Lesson *editor_lesson(Editor *self);

/* Changes that share a gesture are undone as one. */
enum { NO_GESTURE = 0 };
guint editor_new_gesture(Editor *self);

/* A slider tells when it starts and stops playing; all that happens meanwhile is one gesture. It
 * must stop on the signal "halt". */
void editor_count_player(Editor *self, bool playing);
void editor_halt(Editor *self);

/* Turns to a whole new scene, as from a file, whatever was shown or playing. Then emits "opened",
 * for whoever holds leftovers of the last one. An open lesson is set aside. The user's program is
 * dropped, unless this answers "show-point". */
void editor_open(Editor *self, const Scene *scene);
/* The same, with the bookmark that the scene belongs to. */
void editor_open_at(Editor *self, const Scene *scene, const Bookmark *bookmark);
void editor_open_step(Editor *self, const Bookmark *bookmark);
/* Changes the lesson, and leaves the picture as it is. */
void editor_set_bookmark(Editor *self, const Bookmark *bookmark, guint gesture);
/* Takes the present scene with some change, such as a zoom or a pin. */
void editor_change(Editor *self, const Scene *scene, guint gesture);
/* One setting, as by scene_set(). */
gboolean editor_set(Editor *self, const char *key, const char *text, guint gesture, GError **error);

/* Unlocks the vertical axes, and goes back to the ranges that were last typed or opened. */
void editor_fit(Editor *self);

/* A direction is −1 to undo and +1 to redo. */
bool editor_can_move(Editor *self, int direction);
/* True if the move would close the open file. */
bool editor_move_leaves_file(Editor *self, int direction);
void editor_move(Editor *self, int direction);
/* Leaves nothing to undo. */
void editor_forget(Editor *self);

/* Takes the subject's scene as editor_change() does, and references to what else it holds. If
 * that turns the picture to the user's own numbers, an open lesson is set aside. */
void editor_change_subject(Editor *self, const Subject *subject);
/* Asks for the curves through a point, by the signal "show-point", if it is in the domain. */
void editor_show_point(Editor *self, Point point);

/* Calls back, with the object as its argument, after each change while the object lives. */
void editor_watch(Editor *self, GCallback callback, GObject *object);
