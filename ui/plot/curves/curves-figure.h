#pragma once

#include "core/model/curves/curves.h"
#include "ui/plot/figure.h"

typedef struct {
    Figure figure;
    Curves *curves;
    GArray *imported; /* the comparison's rows that lie on the curves, or NULL */
} CurvesFigure;

extern const FigureClass CURVES_FIGURE;

static inline const CurvesFigure *curves_figure(const Figure *figure)
{
    g_assert(figure->class == &CURVES_FIGURE);
    return (const CurvesFigure *)figure;
}
