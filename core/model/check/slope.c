#include "core/model/check/slope.h"

#include "core/model/source/equation.h"

#include <math.h>

double slope_factor(Point point, ConicalArgument angle)
{
    const double s = equation_s(point);
    if (s != 0 && point_is_above_1(point) != (angle == CONICAL_XI))
        return NAN;
    return angle == CONICAL_XI ? s : -s;
}

void slopes_evaluate(ConicalConvention convention, const Sample *samples, size_t n,
                     ConicalScaled *dp, ConicalScaled *dr)
{
    g_autofree ConicalPoint *points = g_new(ConicalPoint, n);

    for (size_t i = 0; i < n; i++)
        points[i] = point_for_library(samples[i].point);
    if (n > 0)
        conical_eval_scaled(points, n, samples[0].point.argument, convention, NULL, dp, NULL, dr);
}
