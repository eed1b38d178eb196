/* One of the scene's choices, as a caption over a drop-down. The widget's name is its key. The
 * property "model" has a label for each of the key's words, in their order or in that of "choices",
 * which lists the words with spaces between. A word that is left out shows as the first. */
#pragma once

#include "ui/editor.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE(Choice, choice, UI, CHOICE, GtkBox)

void choice_bind(Choice *self, Editor *editor);
