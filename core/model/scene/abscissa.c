#include "core/model/scene/abscissa.h"

#include "core/model/number/number.h"

#include <float.h>
#include <glib.h>
#include <math.h>

enum { FEWEST_DOUBLES = 4 };

bool abscissa_is_x(Abscissa abscissa)
{
    return abscissa < ABSCISSA_TAU;
}

Point abscissa_point(Abscissa abscissa, Point parameters, double value)
{
    const double m = parameters.m, tau = parameters.tau;

    switch (abscissa) {
    case ABSCISSA_TAU:
        return (Point){parameters.x, m, value};
    case ABSCISSA_THETA:
        return point_new(CONICAL_THETA, value, m, tau);
    case ABSCISSA_DEGREES:
        return point_new(CONICAL_THETA, number_radians(value), m, tau);
    case ABSCISSA_XI:
        return point_new(CONICAL_XI, value, m, tau);
    default:
        return (Point){value, m, tau};
    }
}

static double theta_of(Point point)
{
    if (point.argument == CONICAL_THETA)
        return point.exact;
    return 2 * atan2(sqrt(0 - point_x_minus_1(point)), sqrt(point_x_plus_1(point)));
}

/* Degrees that were typed come back as they were. */
static double degrees_of(double radians)
{
    const double degrees = radians / G_PI * 180, rounded = round(degrees * 1e9) / 1e9;
    return number_radians(rounded) == radians ? rounded : degrees;
}

double abscissa_value(Abscissa abscissa, Point point)
{
    switch (abscissa) {
    case ABSCISSA_TAU:
        return point.tau;
    case ABSCISSA_THETA:
        return theta_of(point);
    case ABSCISSA_DEGREES:
        return degrees_of(theta_of(point));
    case ABSCISSA_XI:
        return point.argument == CONICAL_XI ? point.exact
                                            : 2 * asinh(sqrt(point_x_minus_1(point) / 2));
    default:
        return point.x;
    }
}

double abscissa_coordinate(Abscissa abscissa, double value)
{
    if (abscissa == ABSCISSA_ANGLE)
        return value >= 1 ? acosh(value) : -acos(value);
    return abscissa == ABSCISSA_LOG ? log10(value - 1) : value;
}

static double value_at_coordinate(Abscissa abscissa, double coordinate)
{
    if (abscissa == ABSCISSA_ANGLE)
        return coordinate >= 0 ? cosh(coordinate) : cos(fmax(coordinate, -G_PI));
    return abscissa == ABSCISSA_LOG ? 1 + pow(10, coordinate) : coordinate;
}

/* Over a millionth of the distance to ±1 the curvature is far below a pixel, while the coordinates
 * would begin to run out of digits. */
bool abscissa_is_linear(Abscissa abscissa, Range range)
{
    return abscissa == ABSCISSA_X || !abscissa_is_x(abscissa) ||
           range.to - range.from < 1e-6 * fabs(fabs(range.from) - 1);
}

static Abscissa in_effect(Abscissa abscissa, Range range)
{
    return abscissa_is_linear(abscissa, range) ? ABSCISSA_X : abscissa;
}

static Range coordinates(Abscissa abscissa, Range range)
{
    return (Range){abscissa_coordinate(abscissa, range.from),
                   abscissa_coordinate(abscissa, range.to)};
}

double abscissa_at(Abscissa abscissa, Range range, double fraction)
{
    if (fraction == 0 || fraction == 1)
        return fraction == 0 ? range.from : range.to;

    const Range limits = fraction > 0 && fraction < 1 ? range : abscissa_limits(abscissa);
    abscissa = in_effect(abscissa, range);
    const Range ends = coordinates(abscissa, range);
    const double value =
        value_at_coordinate(abscissa, ends.from + fraction * (ends.to - ends.from));
    return CLAMP(value, limits.from, limits.to);
}

double abscissa_fraction(Abscissa abscissa, Range range, double value)
{
    abscissa = in_effect(abscissa, range);
    const Range ends = coordinates(abscissa, range);
    return (abscissa_coordinate(abscissa, value) - ends.from) / (ends.to - ends.from);
}

Range abscissa_limits(Abscissa abscissa)
{
    static const Range LIMITS[] = {
        [ABSCISSA_X] = {-1, DBL_MAX},
        [ABSCISSA_ANGLE] = {-1, DBL_MAX},
        [ABSCISSA_LOG] = {1 + DBL_EPSILON, DBL_MAX},
        [ABSCISSA_TAU] = {-CONICAL_MAX_TAU, CONICAL_MAX_TAU},
        [ABSCISSA_THETA] = {0, G_PI},
        [ABSCISSA_DEGREES] = {0, 180},
        [ABSCISSA_XI] = {0, ABSCISSA_MAX_XI},
    };
    return LIMITS[abscissa];
}

double abscissa_tidy(Abscissa abscissa, Range range, double value)
{
    const Range limits = abscissa_limits(abscissa);
    const double place = abscissa_fraction(abscissa, range, value);

    for (int digits = 1; digits < DBL_DECIMAL_DIG; digits++) {
        char format[8], text[G_ASCII_DTOSTR_BUF_SIZE];
        g_snprintf(format, sizeof format, "%%.%dg", digits);
        const double rounded = g_strtod(g_ascii_formatd(text, sizeof text, format, value), NULL);
        if (rounded >= limits.from && rounded <= limits.to &&
            fabs(abscissa_fraction(abscissa, range, rounded) - place) < 2e-4)
            return rounded;
    }
    return value;
}

Range abscissa_reframe(Abscissa abscissa, Range range, Range fractions, Range limits)
{
    /* At a limit the view stops as a whole, so that panning into it does not zoom. */
    const double under = abscissa_fraction(abscissa, range, limits.from) - fractions.from;
    const double over = fractions.to - abscissa_fraction(abscissa, range, limits.to);
    const double shift = fmax(under, 0) - fmax(over, 0);
    Range result = {
        under > 0 ? limits.from
                  : fmax(abscissa_at(abscissa, range, fractions.from + shift), limits.from),
        over > 0 ? limits.to : abscissa_at(abscissa, range, fractions.to + shift),
    };

    /* Among a few doubles, rounding would swallow a gentle zoom outward. */
    if (fractions.to - fractions.from > 1.001 && result.from == range.from && result.to == range.to)
        result = (Range){nextafter(range.from, limits.from), nextafter(range.to, limits.to)};

    const double size = fmax(fmax(fabs(result.from), fabs(result.to)), 1e-290);
    const double width = result.to - result.from;
    if (width < FEWEST_DOUBLES * DBL_EPSILON * size && width <= range.to - range.from)
        return range;
    return (Range){abscissa_tidy(abscissa, result, result.from),
                   abscissa_tidy(abscissa, result, result.to)};
}
