/* A number of the scene, with an entry, a slider and a play button. The widget's name is its key.
 * The property "adjustment" gives the slider's usual range and its step; without one there is only
 * the entry. */
#pragma once

#include "ui/editor.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE(Slider, slider, UI, SLIDER, GtkBox)

void slider_bind(Slider *self, Editor *editor);
void slider_toggle_play(Slider *self);
