#pragma once

#include "ui/editor.h"

#include <gtk/gtk.h>

/* Ties each control within the widget to the scene's key that it is named after, both ways. A
 * drop-down lists its key's choices in their order; any that it leaves off its end show as the
 * first. A check button stands for a flag. */
void controls_bind(GtkWidget *widget, Editor *editor);
