/* The sliders of m and τ, with one of x in τ's place while τ runs along the axis. */
#pragma once

#include "ui/editor.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE(MainSliders, main_sliders, UI, MAIN_SLIDERS, GtkBox)

typedef enum { SLIDER_M = 1, SLIDER_TAU = 2, SLIDER_X = 4 } MainSliderSet;

void main_sliders_show(MainSliders *self, MainSliderSet shown);
MainSliderSet main_sliders_playing(MainSliders *self);

/* Starts or stops m, or the other one. */
void main_sliders_toggle_play(MainSliders *self, bool m);
