#include "core/model/number/scaled.h"

#include <float.h>
#include <limits.h>
#include <math.h>
#include <stdint.h>

static const double LOG10_2 = 0.30102999566398120;

/* frexp() and ldexp() would be most of the cost of a plot, so the usual cases work on the bits. */
enum { FRACTION_BITS = DBL_MANT_DIG - 1, BIAS = DBL_MAX_EXP - 1, FIELD = 2 * DBL_MAX_EXP - 1 };

typedef union {
    double value;
    uint64_t bits;
} Bits;

static double shifted(double value, int exponent)
{
    if (exponent <= -BIAS || exponent > BIAS)
        return ldexp(value, exponent);
    return value * (Bits){.bits = (uint64_t)(exponent + BIAS) << FRACTION_BITS}.value;
}

static ConicalScaled normalise(double mantissa, int exponent)
{
    int shift = (int)((Bits){mantissa}.bits >> FRACTION_BITS & FIELD) - (BIAS - 1);

    if (mantissa == 0 || !isfinite(mantissa))
        return (ConicalScaled){mantissa, 0};
    mantissa = isnormal(mantissa) ? shifted(mantissa, -shift) : frexp(mantissa, &shift);
    return (ConicalScaled){mantissa, exponent + shift};
}

/* A common exponent at which a and b can be added as doubles. That of a zero is ignored. */
static int common_exponent(ConicalScaled a, ConicalScaled b)
{
    if (a.mantissa == 0)
        return b.exponent;
    return b.mantissa == 0 || a.exponent > b.exponent ? a.exponent : b.exponent;
}

static double mantissa_at(ConicalScaled a, int exponent)
{
    return shifted(a.mantissa, a.exponent - exponent);
}

ConicalScaled scaled_from_double(double value)
{
    return normalise(value, 0);
}

ConicalScaled scaled_exp10(double log10_value)
{
    const double exponent = round(log10_value / LOG10_2);

    /* An exponent beyond an int gives infinity or 0. */
    if (!(fabs(exponent) < INT_MAX - 1) || fabs(log10_value) < DBL_MAX_10_EXP - 1)
        return scaled_from_double(pow(10, log10_value));
    return normalise(pow(10, log10_value - exponent * LOG10_2), (int)exponent);
}

double scaled_to_double(ConicalScaled a)
{
    return shifted(a.mantissa, a.exponent);
}

bool scaled_fits_double(ConicalScaled a)
{
    return a.exponent >= DBL_MIN_EXP && a.exponent <= DBL_MAX_EXP;
}

double scaled_log10(ConicalScaled a)
{
    return log10(fabs(a.mantissa)) + a.exponent * LOG10_2;
}

ConicalScaled scaled_add(ConicalScaled a, ConicalScaled b)
{
    const int exponent = common_exponent(a, b);
    return normalise(mantissa_at(a, exponent) + mantissa_at(b, exponent), exponent);
}

ConicalScaled scaled_sub(ConicalScaled a, ConicalScaled b)
{
    return scaled_add(a, (ConicalScaled){-b.mantissa, b.exponent});
}

ConicalScaled scaled_mul(ConicalScaled a, ConicalScaled b)
{
    return normalise(a.mantissa * b.mantissa, a.exponent + b.exponent);
}

ConicalScaled scaled_div(ConicalScaled a, ConicalScaled b)
{
    return normalise(a.mantissa / b.mantissa, a.exponent - b.exponent);
}

ConicalScaled scaled_times(ConicalScaled a, double factor)
{
    return scaled_mul(a, scaled_from_double(factor));
}

ConicalScaled scaled_sqrt(ConicalScaled a)
{
    const int half = a.exponent / 2;
    return normalise(sqrt(mantissa_at(a, 2 * half)), half);
}

ConicalScaled scaled_hypot(ConicalScaled a, ConicalScaled b)
{
    const int exponent = common_exponent(a, b);
    const double x = mantissa_at(a, exponent), y = mantissa_at(b, exponent);

    /* The larger is near 1, so the squares are safe. */
    return normalise(isinf(x) || isinf(y) ? INFINITY : sqrt(x * x + y * y), exponent);
}

bool scaled_is_below(ConicalScaled a, ConicalScaled b)
{
    if (a.exponent == b.exponent || !isnormal(a.mantissa * b.mantissa) ||
        a.mantissa * b.mantissa < 0)
        return a.mantissa < b.mantissa;
    return (a.exponent < b.exponent) == (a.mantissa > 0);
}

double scaled_ratio(ConicalScaled a, ConicalScaled b)
{
    return shifted(a.mantissa / b.mantissa, a.exponent - b.exponent);
}
