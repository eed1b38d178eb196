/* What runs along the horizontal axis, and how it is spread there. */
#pragma once

#include "core/model/number/range.h"
#include "core/model/point.h"

/* The first three spread a range of x in different ways. Each of the rest is even in a variable of
 * its own. */
typedef enum {
    ABSCISSA_X,
    ABSCISSA_ANGLE, /* arccosh x, continued by −arccos x inside (−1, 1) */
    ABSCISSA_LOG,   /* log₁₀(x − 1) */
    ABSCISSA_TAU,
    ABSCISSA_THETA,   /* x = cos θ */
    ABSCISSA_DEGREES, /* the same in degrees */
    ABSCISSA_XI,      /* x = cosh ξ */
} Abscissa;

/* Its cosh is still a double. */
enum { ABSCISSA_MAX_XI = 710 };

/* True if the axis's variable is x. */
bool abscissa_is_x(Abscissa abscissa);
/* The point at a value of the variable, with what else it needs from the parameters. */
Point abscissa_point(Abscissa abscissa, Point parameters, double value);
/* The variable's value at a point; NaN if the axis has no place for it. */
double abscissa_value(Abscissa abscissa, Point point);

/* From a value of the variable to its coordinate on the axis. */
double abscissa_coordinate(Abscissa abscissa, double value);

/* The value at a fraction of the way along the axis: exactly the range's ends at 0 and 1. */
double abscissa_at(Abscissa abscissa, Range range, double fraction);
double abscissa_fraction(Abscissa abscissa, Range range, double value);

/* True where the axis is even in the variable itself, as any axis is over a short enough range. */
bool abscissa_is_linear(Abscissa abscissa, Range range);

/* The values that the axis can show. */
Range abscissa_limits(Abscissa abscissa);

/* The shortest decimal that lies within a fifth of a pixel of the value. */
double abscissa_tidy(Abscissa abscissa, Range range, double value);

/* The range that shows what now lies between two fractions of the axis, which may be beyond 0
 * and 1. It stays within the limits, keeps a few doubles, and its ends are tidy. */
Range abscissa_reframe(Abscissa abscissa, Range range, Range fractions, Range limits);
