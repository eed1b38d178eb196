/* Where a figure is drawn, and in which colours. */
#pragma once

#include "core/model/scene/scene.h"

#include <cairo.h>

typedef struct {
    double red, green, blue, alpha;
} Colour;

typedef struct {
    double x, y;
} Position;

typedef struct {
    double x, y, width, height;
} Box;

typedef struct {
    bool dark;
    Colour paper;
    Colour ink;   /* titles */
    Colour muted; /* tick labels and notes */
    Colour rule;  /* frames, ticks and the zero line */
    Colour grid;
    Colour shade;   /* tints a region */
    Colour p, r;    /* the two solutions */
    Colour check;   /* residuals and errors */
    Colour warning; /* tolerances and failures */
    Colour pins[MAX_PINS];
} Theme;

extern const Theme THEME_LIGHT, THEME_DARK;

/* Plots measure in units, in which body text is 13 high. Presenting and dense screens only put more
 * pixels in a unit, so lines and text grow together and a plot need not know. Plots must fit from
 * 640 × 400 units up. */
typedef struct {
    cairo_t *cr; /* scaled to units, and already filled with the theme's paper */
    double width, height;
    double pixels; /* in a unit; for SVG and PDF, the resolution worth computing */
    const Theme *theme;
    double zoom;    /* the points of the window, or of the page, in a unit */
    bool bold;      /* curves are thicker still, for a projector */
    bool even_text; /* all text but titles is as large as the tick labels, for print */
} Canvas;

/* For an area of so many points, each of `density` pixels, with no cairo context yet. A unit is
 * `zoom` points, or fewer where the area would be too small for a plot. */
Canvas canvas_for(double width, double height, double zoom, double density, const Theme *theme);

/* A derivative has the colour of its function. */
Colour theme_colour(const Theme *theme, Quantity quantity);
Colour colour_faded(Colour colour, double opacity);
/* What a translucent colour looks like on an opaque one. Large areas fill far sooner with that. */
Colour colour_over(Colour colour, Colour ground);
bool box_contains(Box box, Position point);

void canvas_set_colour(const Canvas *canvas, Colour colour);
void canvas_clip(const Canvas *canvas, Box box);

/* The nearest edge between two pixels. */
double canvas_snap(const Canvas *canvas, double units);

/* These keep to whole pixels, so that they are sharp at any scale. */
void canvas_fill(const Canvas *canvas, Box box, Colour colour);
void canvas_outline(const Canvas *canvas, Box box, Colour colour);
/* A thin line, level or upright. */
void canvas_rule(const Canvas *canvas, Position from, Position to, Colour colour);
