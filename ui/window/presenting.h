/* The window as a lecture hall sees it: the whole screen, large type, and no sidebar. */
#pragma once

#include "ui/window/window.h"

void presenting_set(ExplorerWindow *window, bool presenting);
/* For after each frame: a change in the midst of a layout would confuse GTK. */
void presenting_choose_type_size(ExplorerWindow *window);
