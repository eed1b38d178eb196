#pragma once

#include "ui/window/window.h"

/* Names the window by its files, with a dot before one that has unsaved changes, or else by its
 * scene. */
void title_update(ExplorerWindow *window);
