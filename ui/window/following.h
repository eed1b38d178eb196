/* Follows the open lesson's file while other programs or windows change it. */
#pragma once

#include "ui/window/window.h"

/* For after each change of the editor. */
void following_update(ExplorerWindow *window);
/* Takes back what was said about the file, once it and the window agree again. */
void following_withdraw_warnings(ExplorerWindow *window);
void following_stop(ExplorerWindow *window);

/* Takes the file's lesson in place of the window's. That can be undone. */
void following_reload(ExplorerWindow *window);
