/* The window's end: what it asks first, and what it keeps for the next start. */
#pragma once

#include "ui/window/window.h"

/* The handler of "close-request". */
gboolean closing_request(GtkWindow *window);
/* For after each change, since the program may also end without warning. */
void closing_keep_draft(ExplorerWindow *window);
void closing_clear(ExplorerWindow *window);
