/* The open lesson's title, its list of steps, and the caption of the one that is chosen. What is
 * typed goes into the window's history at once, to be undone like any other change. */
#pragma once

#include "ui/editor.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE(LessonEditor, lesson_editor, UI, LESSON_EDITOR, GtkBox)

/* Borrows the box for its complaints. */
void lesson_editor_bind(LessonEditor *self, Editor *editor, GtkBox *notices);
/* Puts the keyboard in the caption. */
void lesson_editor_focus(LessonEditor *self);

/* Records a change, and takes the bookmark's lesson. If that is NULL, tells the error instead and
 * returns false. */
bool lesson_editor_apply(LessonEditor *self, Bookmark bookmark, guint gesture, const GError *error);
