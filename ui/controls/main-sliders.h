/* The sliders of m and τ, with one of x in τ's place while τ runs along the axis. */
#pragma once

#include "ui/editor.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE(MainSliders, main_sliders, UI, MAIN_SLIDERS, GtkBox)

/* Shows only those that the subject depends on. */
void main_sliders_show(MainSliders *self, const Subject *subject);

/* Starts or stops m, or the other one. */
void main_sliders_toggle_play(MainSliders *self, bool m);
