#include "core/model/point.h"

#include <glib.h>
#include <math.h>

Point point_new(ConicalArgument argument, double at, double m, double tau)
{
    switch (argument) {
    case CONICAL_THETA:
        return (Point){cos(at), m, tau, argument, at};
    case CONICAL_XI:
        return (Point){cosh(at), m, tau, argument, at};
    case CONICAL_X_MINUS_1:
        return (Point){1 + at, m, tau, argument, at};
    case CONICAL_X_PLUS_1:
        return (Point){at - 1, m, tau, argument, at};
    case CONICAL_X:
        break;
    }
    return (Point){at, m, tau};
}

ConicalPoint point_for_library(Point point)
{
    return (ConicalPoint){point.argument == CONICAL_X ? point.x : point.exact, point.m, point.tau};
}

double point_x_minus_1(Point point)
{
    switch (point.argument) {
    case CONICAL_THETA:
        return -2 * pow(sin(point.exact / 2), 2);
    case CONICAL_XI:
        return 2 * pow(sinh(point.exact / 2), 2);
    case CONICAL_X_MINUS_1:
        return point.exact;
    case CONICAL_X_PLUS_1:
        return point.exact - 2;
    case CONICAL_X:
        break;
    }
    return point.x - 1;
}

double point_x_plus_1(Point point)
{
    if (point.argument == CONICAL_THETA)
        return 2 * pow(cos(point.exact / 2), 2);
    return point.argument == CONICAL_X_PLUS_1 ? point.exact : point.x + 1;
}

bool point_in_domain(Point point)
{
    if (!(fabs(point.m) <= CONICAL_MAX_M && fabs(point.tau) <= CONICAL_MAX_TAU))
        return false;
    switch (point.argument) {
    case CONICAL_THETA: /* G_PI is the double just below π. */
        return point.exact >= 0 && point.exact <= G_PI;
    case CONICAL_XI:
        return point.exact >= 0 && isfinite(point.exact);
    case CONICAL_X_MINUS_1:
        return point.exact > -2 && isfinite(point.exact);
    case CONICAL_X_PLUS_1:
        return point.exact > 0 && isfinite(point.exact);
    case CONICAL_X:
        break;
    }
    return point.x > -1 && isfinite(point.x);
}

bool point_is_above_1(Point point)
{
    /* The square of a tiny ξ underflows. */
    return point.argument == CONICAL_XI ? point.exact > 0 : point_x_minus_1(point) > 0;
}

bool point_has_whole_order(Point point)
{
    return point.m == round(point.m);
}
