#include "core/model/scene/ordinate.h"

#include "core/model/number/scaled.h"

#include <math.h>
#include <stdlib.h>

void ordinate_place(Ordinate ordinate, const ConicalScaled *values, size_t n, double *fractions)
{
    const ConicalScaled unit = scaled_exp10(ordinate.decade);

    for (size_t i = 0; i < n; i++) {
        const double height =
            ordinate.log ? scaled_log10(values[i]) : scaled_ratio(values[i], unit);
        fractions[i] = (height - ordinate.range.from) / (ordinate.range.to - ordinate.range.from);
    }
}

double ordinate_fraction(Ordinate ordinate, ConicalScaled value)
{
    double fraction;
    ordinate_place(ordinate, &value, 1, &fraction);
    return fraction;
}

Ordinate ordinate_reframe(Ordinate ordinate, Range fractions)
{
    const double width = ordinate.range.to - ordinate.range.from;
    Ordinate result = ordinate;

    result.range = (Range){ordinate.range.from + fractions.from * width,
                           ordinate.range.from + fractions.to * width};
    const double size = fmax(fabs(result.range.from), fabs(result.range.to));
    const double span = result.range.to - result.range.from;
    if (ordinate.log)
        return (span < 1 && span < width) || size > ORDINATE_LIMIT ? ordinate : result;
    if (span <= 1e-14 * size)
        return ordinate;

    const int shift = (int)floor(log10(size));
    result.decade += shift;
    result.range.from /= pow(10, shift);
    result.range.to /= pow(10, shift);
    return abs(result.decade) > ORDINATE_LIMIT ? ordinate : result;
}

Ordinate ordinate_for_errors(double tolerance, double worst)
{
    const double top = fmax(log10(fmax(tolerance, 1e-14)), ceil(log10(worst)));
    return (Ordinate){.log = true, .range = {-18.5, top + 1.5}};
}
