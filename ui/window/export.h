/* Exports of what the window shows. */
#pragma once

#include "ui/export/tasks.h"
#include "ui/window/window.h"

void export_table(ExplorerWindow *window, const char *path, TableOptions options);

/* As export_name_for(). */
char *export_suggest_name(ExplorerWindow *window, const char *suffix);
