#pragma once

#include "core/model/scene/lesson-file.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE(ExplorerWindow, explorer_window, UI, EXPLORER_WINDOW, GtkApplicationWindow)

/* On closing, it saves its settings and its scene for the next start. */
ExplorerWindow *explorer_window_new(GtkApplication *application, const Scene *scene);

/* For a new window: its scene belongs to this place in a lesson. */
void explorer_window_start_at(ExplorerWindow *self, const Bookmark *bookmark);
/* A window for a lesson whose changes were never saved; NULL when there are no more. */
ExplorerWindow *explorer_window_recover(GtkApplication *application);
const Bookmark *explorer_window_bookmark(ExplorerWindow *self);
/* Closes it without a question. Exports are cancelled, and unsaved changes kept for recovery. */
void explorer_window_end(ExplorerWindow *self);

void explorer_window_complain(ExplorerWindow *self, const char *what, const GError *error);
