/* The C library converts exactly, but slowly and only what fits a double. Here one multiplication
 * by a power of ten in double-double arithmetic does the work, and the library settles the rare
 * case that is too close to call. */
#include "core/model/number/decimal.h"

#include "core/model/number/scaled.h"

#include <float.h>
#include <glib.h>
#include <math.h>

/* (hi + lo) × 2^exponent */
typedef struct {
    double hi, lo;
    int exponent;
} Wide;

/* (whole + fraction) × 10^exponent, where `whole` has 17 digits and 0 ≤ fraction < 1. */
typedef struct {
    uint64_t whole;
    double fraction;
    int exponent;
} Expansion;

/* The powers that doubles need are kept in a table. */
enum { TABLED = 330 };

static const uint64_t TEN_TO_16 = 10000000000000000;
/* In units of the 17th digit, in which an expansion is good to about 1e-13. */
static const double TOO_CLOSE = 1e-9;

static Wide normalise(double hi, double lo, int exponent)
{
    const double sum = hi + lo;
    int shift;
    const double mantissa = frexp(sum, &shift);
    return (Wide){mantissa, ldexp(lo - (sum - hi), -shift), exponent + shift};
}

static Wide multiply(Wide a, Wide b)
{
    const double hi = a.hi * b.hi;
    return normalise(hi, fma(a.hi, b.hi, -hi) + (a.hi * b.lo + a.lo * b.hi),
                     a.exponent + b.exponent);
}

static Wide invert(Wide a)
{
    const double hi = 1 / a.hi;
    return normalise(hi, (fma(-hi, a.hi, 1) - hi * a.lo) * hi, -a.exponent);
}

static Wide compute_power(int k)
{
    Wide power = {1, 0, 0};
    for (int bit = (int)g_bit_storage(ABS(k)) - 1; bit >= 0; bit--) {
        power = multiply(power, power);
        if (ABS(k) >> bit & 1)
            power = multiply(power, (Wide){10, 0, 0});
    }
    return k < 0 ? invert(power) : power;
}

static Wide power_of_ten(int k)
{
    static Wide table[2 * TABLED + 1];
    static gsize ready;

    if (g_once_init_enter(&ready)) {
        for (int i = -TABLED; i <= TABLED; i++)
            table[i + TABLED] = compute_power(i);
        g_once_init_leave(&ready, 1);
    }
    return ABS(k) <= TABLED ? table[k + TABLED] : compute_power(k);
}

static Expansion expand(ConicalScaled value)
{
    /* The value's power of ten is this one or the next. */
    const int exponent = (int)floor((value.exponent - 1) * (G_LN2 / G_LN10)) - 16;
    const Wide power = power_of_ten(-exponent);
    const double mantissa = value.mantissa * (double)(1ULL << (value.exponent + power.exponent));
    const double hi = mantissa * power.hi;
    const double lo = fma(mantissa, power.hi, -hi) + mantissa * power.lo;
    const double carry = floor(lo);
    const uint64_t whole = (int64_t)hi + (int64_t)carry;

    if (whole < 10 * TEN_TO_16)
        return (Expansion){whole, lo - carry, exponent};
    return (Expansion){whole / 10, ((double)(whole % 10) + (lo - carry)) / 10, exponent + 1};
}

static Decimal round_exactly(double value, int digits)
{
    char format[16], text[G_ASCII_DTOSTR_BUF_SIZE];
    g_snprintf(format, sizeof format, "%%.%de", digits - 1);

    Decimal decimal = {0};
    const char *c = g_ascii_formatd(text, sizeof text, format, value);
    for (; *c != 'e'; c++) {
        if (*c != '.')
            decimal.digits = 10 * decimal.digits + (*c - '0');
    }
    decimal.exponent = (int)g_ascii_strtoll(c + 1, NULL, 10) - (digits - 1);
    return decimal;
}

static bool reads_back(Decimal decimal, double value)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    g_snprintf(text, sizeof text, "%" G_GUINT64_FORMAT "e%d", decimal.digits, decimal.exponent);
    return g_ascii_strtod(text, NULL) == value;
}

static Decimal shortest_by_trial(double value)
{
    for (int digits = value < DBL_MIN ? 1 : DBL_DIG;; digits++) {
        const Decimal decimal = round_exactly(value, digits);
        if (reads_back(decimal, value))
            return decimal;
    }
}

Decimal decimal_shortest(double value)
{
    if (value <= DBL_MIN)
        return shortest_by_trial(value);

    ConicalScaled scaled;
    scaled.mantissa = frexp(value, &scaled.exponent);
    const Expansion e = expand(scaled);
    /* Any number within these distances reads back as the same double. They are between 0.55 and
     * 11.2, so there is at most one multiple of 100 to find, and always a whole number. */
    const double reach_up = (double)e.whole * (DBL_EPSILON / 4) / scaled.mantissa;
    const double reach_down = scaled.mantissa == 0.5 ? reach_up / 2 : reach_up;
    const unsigned last_two = e.whole % 100;
    const unsigned units[] = {100, 10}, rests[] = {last_two, last_two % 10};

    for (size_t i = 0; i < G_N_ELEMENTS(units); i++) {
        const double down = rests[i] + e.fraction, up = units[i] - down;
        if (fabs(down - reach_down) < TOO_CLOSE || fabs(up - reach_up) < TOO_CLOSE)
            return shortest_by_trial(value);
        if (up < reach_up && (up < down || down > reach_down))
            return (Decimal){e.whole - rests[i] + units[i], e.exponent};
        if (down < reach_down)
            return (Decimal){e.whole - rests[i], e.exponent};
    }
    return (Decimal){e.whole + (e.fraction > 0.5), e.exponent};
}

Decimal decimal_round(ConicalScaled value, int digits)
{
    if (scaled_fits_double(value))
        return round_exactly(scaled_to_double(value), digits);

    const Expansion e = expand(value);
    uint64_t unit = 1;
    for (int i = digits; i < DECIMAL_MAX_DIGITS; i++)
        unit *= 10;
    const bool up = (double)(2 * (int64_t)(e.whole % unit) - (int64_t)unit) + 2 * e.fraction > 0;
    return (Decimal){e.whole / unit + up, e.exponent + DECIMAL_MAX_DIGITS - digits};
}

ConicalScaled decimal_to_scaled(const char *digits, size_t count, int exponent)
{
    /* Two groups of DBL_DIG digits, each exact in a double. */
    double groups[2] = {0};
    for (size_t i = 0; i < (size_t)2 * DBL_DIG; i++)
        groups[i / DBL_DIG] = 10 * groups[i / DBL_DIG] + (i < count ? digits[i] - '0' : 0);

    const double hi = groups[0] * 1e15;
    const Wide whole = normalise(hi, fma(groups[0], 1e15, -hi) + groups[1], 0);
    const Wide value = multiply(whole, power_of_ten(exponent - 2 * DBL_DIG));
    return (ConicalScaled){value.hi, value.exponent};
}
