#include "core/model/number/decimal.h"
#include "core/model/number/number.h"
#include "core/model/number/scaled.h"

#include <math.h>
#include <string.h>

/* Digits are always copied this many at a time: a fixed size is several times quicker. */
enum { SPAN = 18 };

static const char ZEROS[SPAN + 1] = "000000000000000000";

static void put_pair(char *out, uint32_t n)
{
    static const char PAIRS[] = "00010203040506070809101112131415161718192021222324"
                                "25262728293031323334353637383940414243444546474849"
                                "50515253545556575859606162636465666768697071727374"
                                "75767778798081828384858687888990919293949596979899";
    memcpy(out, &PAIRS[(size_t)2 * n], 2);
}

static void put_eight(char *out, uint32_t n)
{
    put_pair(out, n / 1000000);
    put_pair(out + 2, n / 10000 % 100);
    put_pair(out + 4, n / 100 % 100);
    put_pair(out + 6, n % 100);
}

/* Writes SPAN digits, and returns where the significant ones start. n is not 0. */
static const char *put_digits(char *out, uint64_t n)
{
    put_pair(out, n / 10000000000000000);
    put_eight(out + 2, n / 100000000 % 100000000);
    put_eight(out + 10, n % 100000000);
    while (*out == '0')
        out++;
    return out;
}

static char *put(char *out, const char *bytes, int count)
{
    memcpy(out, bytes, SPAN);
    return out + count;
}

/* The digits, with the point after `before` of them. */
static char *put_plain(char *out, const char *digits, int count, int before)
{
    if (before >= count)
        return put(put(out, digits, count), ZEROS, before - count);
    if (before > 0) {
        out = put(out, digits, before);
        *out++ = '.';
        return put(out, digits + before, count - before);
    }
    *out++ = '0';
    *out++ = '.';
    return put(put(out, ZEROS, -before), digits, count);
}

static char *put_exponent(char *out, int exponent)
{
    *out++ = 'e';
    *out++ = exponent < 0 ? '-' : '+';
    if (ABS(exponent) < 100) {
        put_pair(out, ABS(exponent));
        return out + 2;
    }
    char buffer[2 * SPAN] = "";
    const char *digits = put_digits(buffer, ABS(exponent));
    return put(out, digits, buffer + SPAN - digits);
}

/* As %g lays a number out at this precision, or as %#g does if it is to keep its zeros. */
static NumberText lay_out(bool negative, Decimal decimal, int precision, bool keep_zeros)
{
    char buffer[2 * SPAN] = "";
    const char *digits = put_digits(buffer, decimal.digits);
    const int length = buffer + SPAN - digits, before = length + decimal.exponent;
    int count = MIN(length, precision);
    while (!keep_zeros && digits[count - 1] == '0')
        count--;

    NumberText number = {"-"};
    char *out = number.text + negative;
    if (before > -4 && before <= precision)
        out = put_plain(out, digits, count, before);
    else
        out = put_exponent(put_plain(out, digits, count, 1), before - 1);
    *out = '\0';
    return number;
}

NumberText number_format(double value)
{
    if (isnan(value))
        return (NumberText){"nan"};
    if (isinf(value))
        return value < 0 ? (NumberText){"-inf"} : (NumberText){"inf"};
    if (value == 0)
        return signbit(value) ? (NumberText){"-0"} : (NumberText){"0"};
    return lay_out(value < 0, decimal_shortest(fabs(value)), DECIMAL_MAX_DIGITS, false);
}

static NumberText format_rounded(ConicalScaled value, int digits, bool keep_zeros)
{
    const ConicalScaled magnitude = {fabs(value.mantissa), value.exponent};
    return lay_out(value.mantissa < 0, decimal_round(magnitude, digits), digits, keep_zeros);
}

NumberText number_format_scaled(ConicalScaled value)
{
    if (scaled_fits_double(value))
        return number_format(scaled_to_double(value));
    return format_rounded(value, DECIMAL_MAX_DIGITS, true);
}

NumberText number_format_digits(ConicalScaled value, int digits)
{
    if (value.mantissa == 0 || !isfinite(value.mantissa))
        return number_format(value.mantissa);
    return format_rounded(value, CLAMP(digits, 1, DECIMAL_MAX_DIGITS), false);
}

NumberText number_format_typed(double value)
{
    for (int digits = 1; digits <= 3 && value > 1 && value < 1.00001; digits++) {
        const NumberText excess = number_format_digits(scaled_from_double(value - 1), digits);
        if (1 + g_ascii_strtod(excess.text, NULL) == value) {
            NumberText sum;
            g_snprintf(sum.text, sizeof sum.text, "1+%s", excess.text);
            return sum;
        }
    }
    return number_format(value);
}
