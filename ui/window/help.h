/* The pages of help, each in a window of its own. */
#pragma once

#include "ui/window/window.h"

void help_show_primer(ExplorerWindow *parent);
void help_show_shortcuts(ExplorerWindow *parent);
void help_show_about(ExplorerWindow *parent);
