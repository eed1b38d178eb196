/* The caption of a lesson's step, and the way through its steps. It is hidden without a lesson. */
#pragma once

#include "core/model/scene/lesson.h"
#include "ui/editor.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE(LessonBar, lesson_bar, UI, LESSON_BAR, GtkBox)

void lesson_bar_bind(LessonBar *self, Editor *editor);

/* Takes the lesson, and opens its first scene. A lone scene without a caption needs no bar. */
void lesson_bar_open(LessonBar *self, Lesson *lesson);
void lesson_bar_close(LessonBar *self);

/* The lessons that come with the program, as items of win.lesson. The caller owns the menu. */
GMenu *lesson_bar_menu(void);
void lesson_bar_open_ours(LessonBar *self, int index);

/* Forward for +1. Our own lessons run on into each other, and the first begins if none is open. */
void lesson_bar_step(LessonBar *self, int direction);
