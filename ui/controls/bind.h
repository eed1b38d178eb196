#pragma once

#include "ui/editor.h"

#include <gtk/gtk.h>

/* Ties each control within the widget to the scene's key that it is named after, both ways. A
 * check button stands for a flag. */
void controls_bind(GtkWidget *widget, Editor *editor);

/* Lets templates use these controls. */
void controls_ensure_types(void);
