/* Opening scenes and lessons, and leaving the one that is open. Failures are told in the window. */
#pragma once

#include "ui/window/window-private.h"

/* Runs the sequel, after asking about the lesson's unsaved changes if it has any. */
void files_leave(ExplorerWindow *window, Sequel sequel);
/* Keeps a copy of it, in place of any before. Running it forgets it. */
void files_set_sequel(ExplorerWindow *window, Sequel sequel);
void files_run_sequel(ExplorerWindow *window);

void files_open(ExplorerWindow *window, const char *path);
void files_open_shipped(ExplorerWindow *window, int index);
void files_open_recent(ExplorerWindow *window, int index);

/* These fill their sections of the Lessons menu. */
void files_list_shipped(ExplorerWindow *window);
void files_list_recent(ExplorerWindow *window);
/* Adds the open lesson, if it has a file. */
void files_add_recent(ExplorerWindow *window);
