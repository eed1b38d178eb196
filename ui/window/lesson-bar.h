/* The caption of the step that the picture belongs to, and the way through the lesson. */
#pragma once

#include "ui/editor.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE(LessonBar, lesson_bar, UI, LESSON_BAR, GtkBox)

void lesson_bar_bind(LessonBar *self, Editor *editor);
/* A presentation has no buttons to edit or close the lesson. */
void lesson_bar_update(LessonBar *self, bool presenting);
