/* A number of the scene, with an entry, a slider and a play button. The widget's name is its key.
 * The property "adjustment" gives the slider's usual range and its step; without one there is only
 * the entry. "knee" is as for slider_scale_set_knee(). "glide-key" names a flag of the scene, for
 * which the slider gets a switch: while that is on, its steps are small. */
#pragma once

#include "ui/editor.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE(Slider, slider, UI, SLIDER, GtkBox)

void slider_bind(Slider *self, Editor *editor);
bool slider_is_playing(Slider *self);
void slider_toggle_play(Slider *self);
