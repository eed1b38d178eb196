/* Exporting what the window shows. Each export is a task, with progress and a way to cancel. */
#pragma once

#include "ui/plot/figure-file.h"
#include "ui/plot/figure.h"
#include "ui/window/window.h"

void export_table(ExplorerWindow *window, const char *path, TableOptions options);
/* To the clipboard if there is no path. */
void export_figure(ExplorerWindow *window, const char *path, FigureSize size);

/* "conical-m2-tau8.csv", and "Saved “…”." The caller frees each. */
char *export_suggest_name(ExplorerWindow *window, const char *suffix);
char *export_say_saved(const char *path);
