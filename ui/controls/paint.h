/* The little that is drawn on the main thread, over a finished frame. */
#pragma once

#include "ui/plot/canvas.h"

#include <gtk/gtk.h>

/* Shares the image's pixels. */
GdkTexture *paint_texture_new(cairo_surface_t *image);

/* The colour of the widget's text. */
Colour paint_ink(GtkWidget *widget);

/* Boxes are rounded to whole points. */
void paint_image(GtkSnapshot *snapshot, GtkWidget *widget, cairo_surface_t *image, Box box);
void paint_box(GtkSnapshot *snapshot, Box box, Colour colour);
void paint_disc(GtkSnapshot *snapshot, Position centre, double radius, Colour colour);
void paint_layout(GtkSnapshot *snapshot, PangoLayout *layout, Position corner, Colour colour);
void paint_icon(GtkSnapshot *snapshot, GtkWidget *widget, const char *name, Box box, Colour colour);
