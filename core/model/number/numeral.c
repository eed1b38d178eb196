#include "core/model/number/numeral.h"

#include "core/model/number/decimal.h"
#include "core/model/number/scaled.h"

#include <float.h>
#include <glib.h>
#include <math.h>
#include <string.h>

/* No double, and no point halfway between two, has more significant digits than 768. */
enum { MAX_DIGITS = 780 };

/* 0.DIGITS × 10^exponent */
typedef struct {
    char digits[MAX_DIGITS + 16]; /* with room for an exponent, for strtod() */
    size_t count;
    gint64 exponent;
} Digits;

/* If the text starts with the lower-case word, in any case, steps past it. */
static inline bool take(const char **text, const char *word)
{
    const char *c = *text;
    for (; *word; c++, word++) {
        if (*word != (*c >= 'A' && *c <= 'Z' ? *c - 'A' + 'a' : *c))
            return false;
    }
    *text = c;
    return true;
}

/* −1, +1, or 0 if there is none. Word processors turn a minus into a dash. */
static int take_sign(const char **text)
{
    if (take(text, "-") || take(text, "−") || take(text, "–"))
        return -1;
    return take(text, "+");
}

static bool take_word(const char **text, double *value)
{
    if (take(text, "infinity") || take(text, "inf") || take(text, "∞")) {
        *value = INFINITY;
        return true;
    }
    *value = NAN;
    if (take(text, "nan(")) { /* C libraries add its kind, or its bits */
        *text += strspn(*text, "0123456789abcdefxinsq");
        return take(text, ")");
    }
    return take(text, "nan") || take(text, "indeterminate") || take(text, "complexinfinity");
}

/* Returns how many there were. */
static size_t take_digits(const char **text, bool after_mark, Digits *d)
{
    const char *const start = *text, *c = start;
    if (d->count == 0 && *c == '0')
        c += strspn(c, "0");

    const size_t length = strspn(c, "0123456789"), kept = MIN(length, MAX_DIGITS - d->count);
    d->exponent += after_mark ? start - c : (gint64)length;
    memcpy(d->digits + d->count, c, kept);
    d->count += kept;
    if (kept < length && strspn(c + kept, "0") < length - kept)
        d->digits[MAX_DIGITS - 1] = '1'; /* breaks a tie as the digits left out would */
    *text = c + length;
    return *text - start;
}

static gint64 take_exponent(const char **text, bool letter_optional)
{
    const char *c = *text;
    /* f is Julia's, for single precision. PARI/GP puts a space before the E. */
    const bool letter = take(&c, "e") || take(&c, "d") || take(&c, "q") || take(&c, "f") ||
                        take(&c, "*^") || take(&c, "*10^") || take(&c, "×10^") || take(&c, " e");
    const int sign = take_sign(&c);
    const char *const digits = c;
    gint64 exponent = 0;
    for (; g_ascii_isdigit(*c); c++)
        exponent = MIN(10 * exponent + (*c - '0'), G_MAXINT);

    if (letter ? c == digits : !letter_optional || c - digits < 3)
        return 0;
    *text = c;
    return sign < 0 ? -exponent : exponent;
}

/* Mathematica follows the digits with their precision: 1.5`20.*^5. */
static void skip_precision(const char **text)
{
    if (**text == '`')
        *text += strspn(*text, "`0123456789.");
}

/* C's %a. The exponent is read apart, since a long double's may be beyond a double's range. */
static const char *scan_hexadecimal(const char *text, double sign, Numeral *numeral)
{
    const size_t length = 2 + strspn(text + 2, "0123456789abcdefABCDEF.");
    g_autofree char *digits = g_strndup(text, length);
    char *end;
    const double mantissa = g_ascii_strtod(digits, &end);

    text += length;
    if (*end || !isfinite(mantissa) || !take(&text, "p") ||
        !g_ascii_isdigit(text[*text == '+' || *text == '-']))
        return NULL;
    const gint64 exponent = g_ascii_strtoll(text, &end, 10);
    if (exponent < -DECIMAL_MAX_EXPONENT || exponent > DECIMAL_MAX_EXPONENT)
        return NULL;
    numeral->scaled = scaled_from_double(sign * mantissa);
    numeral->scaled.exponent += mantissa == 0 ? 0 : (int)exponent;
    numeral->value = scaled_to_double(numeral->scaled);
    return end;
}

static void count_digits(const Digits *d, Numeral *numeral)
{
    size_t unpadded = d->count;
    int irregular = 0;

    while (unpadded > 0 && d->digits[unpadded - 1] == '0')
        unpadded--;
    for (size_t i = 0; i < unpadded; i++)
        irregular += d->digits[i] > '0' && d->digits[i] < '9';
    numeral->digits = (int)d->count;
    numeral->digits_unpadded = (int)unpadded;
    numeral->digits_irregular = irregular;
    numeral->last_place =
        (int)CLAMP(d->exponent - (gint64)d->count, -DECIMAL_MAX_EXPONENT, DECIMAL_MAX_EXPONENT);
}

static double nearest_double(Digits *d)
{
    /* Without a decimal mark, so that no locale matters. */
    const int exponent = (int)CLAMP(d->exponent - (gint64)d->count, -9999, 9999);
    char *out = d->digits + d->count;
    *out++ = 'e';
    *out++ = exponent < 0 ? '-' : '+';
    for (int unit = 1000; unit > 0; unit /= 10)
        *out++ = (char)('0' + ABS(exponent) / unit % 10);
    *out = '\0';
    return d->count ? g_ascii_strtod(d->digits, NULL) : 0;
}

const char *numeral_scan(const char *text, NumeralDialect dialect, Numeral *numeral)
{
    const double sign = take_sign(&text) < 0 ? -1 : 1;
    const char *const start = text;
    Digits d;
    d.count = 0;
    d.exponent = 0;
    *numeral = (Numeral){0};

    if (dialect != NUMERAL_TYPED && text[0] == '0' && (text[1] == 'x' || text[1] == 'X'))
        return scan_hexadecimal(text, sign, numeral);
    const size_t before = take_digits(&text, false, &d);
    if (*text == '.' || (*text == ',' && dialect != NUMERAL_LIST))
        numeral->mark = *text++;
    const size_t after = take_digits(&text, true, &d);
    if (before + after == 0) {
        if (numeral->mark || !take_word(&text, &numeral->value))
            return NULL;
        numeral->value *= sign;
        numeral->scaled = scaled_from_double(numeral->value);
        return text;
    }

    const char *const digits_end = text;
    skip_precision(&text);
    const char *const exponent = text;
    d.exponent += take_exponent(&text, dialect != NUMERAL_TYPED && numeral->mark);
    numeral->has_exponent = text != exponent;
    count_digits(&d, numeral);
    if (d.count && ABS(d.exponent) > DECIMAL_MAX_EXPONENT)
        return NULL;

    const double magnitude = nearest_double(&d);
    numeral->value = sign * magnitude;
    numeral->scaled = d.count == 0 || (magnitude > DBL_MIN && magnitude <= DBL_MAX)
                          ? scaled_from_double(magnitude)
                          : decimal_to_scaled(d.digits, d.count, (int)d.exponent);
    numeral->scaled.mantissa *= sign;
    numeral->like_thousands =
        before >= 1 && before <= 3 && *start != '0' && after == 3 && text == digits_end;
    return text;
}

const char *skip_spaces(const char *text)
{
    for (;;) {
        if (g_ascii_isspace(*text))
            text++;
        else if (!(*text & 0x80) || !(take(&text, "\u00a0") || take(&text, "\u2009") ||
                                      take(&text, "\u202f") || take(&text, "\ufeff")))
            return text;
    }
}
