/* Takes no room, and lets its one child float over what stands above it. A message in it does not
 * move the controls from under the pointer, and clicks go through it. */
#pragma once

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE(Floating, floating, UI, FLOATING, GtkWidget)
