/* The size of an exported figure and of its text. */
#pragma once

#include "ui/plot/canvas.h"

/* A pixel is a point in SVG and PDF. The others are real units. */
typedef enum { UNIT_PX, UNIT_MM, UNIT_CM, UNIT_IN, UNIT_PT } LengthUnit;

typedef struct {
    double width, height;
    double scale; /* of a picture in pixels: multiplies the size, lines and text alike */
    LengthUnit unit;
    /* Of the labels, in points. With 0, a size in pixels has the window's text, and any other has
     * USUAL_TEXT_POINTS, or less if the plots would not fit. */
    double text;
    double dpi; /* of a picture in pixels whose size is in real units; 0 for USUAL_DPI */
} FigureSize;

enum { USUAL_TEXT_POINTS = 8, USUAL_DPI = 300 };

typedef enum {
    SIZE_ONE_COLUMN,
    SIZE_TWO_COLUMNS,
    SIZE_SLIDE,
    SIZE_A4,
    SIZE_SCREEN,
    N_SIZE_PRESETS
} SizePreset;

extern const FigureSize FIGURE_SIZES[N_SIZE_PRESETS];

#define FIGURE_SIZE_DEFAULT FIGURE_SIZES[SIZE_SCREEN]

/* "1000x700", "85x60mm", "3.4x2.4in", or a preset's name, such as "one-column". */
gboolean figure_size_parse(const char *text, FigureSize *size, GError **error);
/* An INPUT_ERROR if it cannot be drawn, in pixels or else as vectors. */
gboolean figure_size_check(FigureSize size, bool in_pixels, GError **error);

double length_unit_points(LengthUnit unit);
double figure_size_pixels_per_point(FigureSize size);

/* The canvas for a size that has passed the check. Its size in units does not depend on
 * `in_pixels`, so every format has the same layout. */
Canvas figure_size_canvas(FigureSize size, bool in_pixels);
