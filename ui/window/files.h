/* Opening and saving scenes and lessons. Each reports in the window how it ended. */
#pragma once

#include "ui/window/window.h"

void files_open(ExplorerWindow *window, const char *path);
/* Adds the scene to a lesson, or starts one with it. */
void files_save_step(ExplorerWindow *window, const char *path, const char *caption, bool append);
