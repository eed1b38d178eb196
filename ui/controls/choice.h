/* One of the scene's choices, as a caption over a drop-down. The widget's name is its key. The
 * property "model" lists the key's choices in their order; any that it leaves off its end show as
 * the first. */
#pragma once

#include "ui/editor.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE(Choice, choice, UI, CHOICE, GtkBox)

void choice_bind(Choice *self, Editor *editor);
