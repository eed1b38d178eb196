#pragma once

#include "core/model/scene/lesson.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE(ExplorerWindow, explorer_window, UI, EXPLORER_WINDOW, GtkApplicationWindow)

/* On closing, it saves its settings and its scene for the next start. */
ExplorerWindow *explorer_window_new(GtkApplication *application, const Scene *scene);

/* Takes the lesson, and shows its first step. */
void explorer_window_open(ExplorerWindow *self, Lesson *lesson);
void explorer_window_complain(ExplorerWindow *self, const char *what, const GError *error);
