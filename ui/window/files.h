/* What the window does with files, once they are named. The long jobs run as tasks, with progress
 * and cancel; each reports in the window how it ended. */
#pragma once

#include "core/model/table/csv.h"
#include "ui/plot/figure-file.h"
#include "ui/window/window.h"

/* A scene or a lesson. */
void files_open(ExplorerWindow *window, const char *path);
void files_save_scene(ExplorerWindow *window, const char *path);
/* Adds the scene to a lesson, or starts one with it. */
void files_save_step(ExplorerWindow *window, const char *path, const char *caption, bool append);

/* The curves at so many points, or the map. */
void files_export_table(ExplorerWindow *window, const char *path, size_t points, CsvStyle style);
/* To the clipboard if there is no path. */
void files_export_figure(ExplorerWindow *window, const char *path, FigureSize size);

/* Loads someone's values. Without a path, reads those at hand in the other sign. */
void files_compare(ExplorerWindow *window, const char *path);
