#include "core/model/scene/abscissa.h"

#include <conical.h>
#include <float.h>
#include <glib.h>
#include <math.h>

enum { FEWEST_DOUBLES = 4 };

double abscissa_coordinate(Abscissa abscissa, double value)
{
    if (abscissa == ABSCISSA_ANGLE)
        return value >= 1 ? acosh(value) : -acos(value);
    return abscissa == ABSCISSA_LOG ? log10(value - 1) : value;
}

static double abscissa_value(Abscissa abscissa, double coordinate)
{
    if (abscissa == ABSCISSA_ANGLE)
        return coordinate >= 0 ? cosh(coordinate) : cos(fmax(coordinate, -G_PI));
    return abscissa == ABSCISSA_LOG ? 1 + pow(10, coordinate) : coordinate;
}

/* Over a millionth of the distance to ±1 the curvature is far below a pixel, while the coordinates
 * would begin to run out of digits. */
bool abscissa_is_linear(Abscissa abscissa, Range range)
{
    return abscissa == ABSCISSA_X || abscissa == ABSCISSA_TAU ||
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
    const double value = abscissa_value(abscissa, ends.from + fraction * (ends.to - ends.from));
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
    if (abscissa == ABSCISSA_TAU)
        return (Range){-CONICAL_MAX_TAU, CONICAL_MAX_TAU};
    return (Range){abscissa == ABSCISSA_LOG ? 1 + DBL_EPSILON : -1, DBL_MAX};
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
