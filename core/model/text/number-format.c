#include "core/model/scaled.h"
#include "core/model/text/decimal.h"
#include "core/model/text/number.h"

#include <math.h>
#include <string.h>

/* Writes the digits so that they end before `end`, and returns where they start. */
static char *put_digits(char *end, uint64_t n)
{
    static const char PAIRS[] = "00010203040506070809101112131415161718192021222324"
                                "25262728293031323334353637383940414243444546474849"
                                "50515253545556575859606162636465666768697071727374"
                                "75767778798081828384858687888990919293949596979899";
    for (; n >= 10; n /= 100) {
        end -= 2;
        memcpy(end, PAIRS + 2 * (n % 100), 2);
    }
    if (n > 0)
        *--end = (char)('0' + n);
    return end;
}

static char *put(char *out, const char *bytes, size_t count)
{
    memcpy(out, bytes, count);
    return out + count;
}

static char *put_zeros(char *out, size_t count)
{
    memset(out, '0', count);
    return out + count;
}

/* The digits, with the point after `before` of them. */
static char *put_plain(char *out, const char *digits, int count, int before)
{
    if (before <= 0)
        return put(put_zeros(put(out, "0.", 2), -before), digits, count);
    if (before >= count)
        return put_zeros(put(out, digits, count), before - count);
    return put(put(put(out, digits, before), ".", 1), digits + before, count - before);
}

static void put_exponent(char *out, int exponent)
{
    char buffer[12], *const end = buffer + sizeof buffer;
    const char *digits = put_digits(end, ABS(exponent));

    out = put(out, exponent < 0 ? "e-" : "e+", 2);
    if (ABS(exponent) < 10)
        *out++ = '0';
    put(out, digits, end - digits);
}

/* As %g lays a number out at this precision, or as %#g does if it is to keep its zeros. */
static NumberText lay_out(bool negative, Decimal decimal, int precision, bool keep_zeros)
{
    char buffer[20], *const end = buffer + sizeof buffer;
    const char *digits = put_digits(end, decimal.digits);
    const int before = (int)(end - digits) + decimal.exponent;
    int count = MIN((int)(end - digits), precision);
    while (!keep_zeros && count > 1 && digits[count - 1] == '0')
        count--;

    NumberText number = {"-"};
    char *out = number.text + negative;
    if (before > -4 && before <= precision)
        put_plain(out, digits, count, before);
    else
        put_exponent(put_plain(out, digits, count, 1), before - 1);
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
