/* The keys of the window's actions, from one table that also lists them for the user. */
#pragma once

#include <gtk/gtk.h>

void shortcuts_install(GtkWindow *window, GtkWidget *plot);
void shortcuts_close_on_escape(GtkWindow *dialog);
GtkWidget *shortcuts_list_new(void);
