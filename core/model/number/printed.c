/* Each scanner takes the text at which it is to start, and returns where it ended. NULL stands for
 * no match, and passes through all of them. */
#include "core/model/number/printed.h"

#include "core/model/number/scaled.h"

#include <glib.h>
#include <string.h>

/* Spaces, and then the first of the words that is there. A tab would be another cell's. */
static const char *scan_any(const char *text, const char *const *words)
{
    if (!text)
        return NULL;
    text += strspn(text, " ");
    for (; *words; words++) {
        if (**words == *text && g_str_has_prefix(text, *words))
            return text + strlen(*words);
    }
    return NULL;
}

#define SCAN(text, ...) scan_any(text, (const char *const[]){__VA_ARGS__, NULL})
#define PLUS_MINUS "+/-", "±"

static const char *or_else(const char *end, const char *start)
{
    return end ? end : start;
}

static const char *scan_numeral(const char *text, NumeralDialect dialect, Numeral *numeral)
{
    return text ? numeral_scan(text + strspn(text, " "), dialect, numeral) : NULL;
}

/* An argument of a constructor: 1.5, '1.5' or real='1.5'. */
static const char *scan_argument(const char *text, Numeral *numeral)
{
    text = or_else(SCAN(text, "real=", "imag="), text);
    const char *quoted = SCAN(text, "'");
    return quoted ? SCAN(scan_numeral(quoted, NUMERAL_LIST, numeral), "'")
                  : scan_numeral(text, NUMERAL_LIST, numeral);
}

static const char *scan_two_arguments(const char *text, Numeral *first, Numeral *second)
{
    return SCAN(scan_argument(SCAN(scan_argument(text, first), ","), second), ")", "]");
}

/* False unless both are whole numbers as they stand. */
static bool divide(Numeral *numerator, const Numeral *denominator)
{
    if (numerator->mark || denominator->mark || !(denominator->value > 0))
        return false;
    const ConicalScaled quotient = scaled_div(numerator->scaled, denominator->scaled);
    *numerator = (Numeral){.value = scaled_to_double(quotient), .scaled = quotient};
    return true;
}

/* Arb's [1.5 +/- 1e-20], or [+/- 1e-20] about 0. */
static const char *scan_ball(const char *text, Printed *printed)
{
    Numeral radius = {0};
    const char *inside = SCAN(text, "[");

    if (!SCAN(inside, PLUS_MINUS))
        inside = scan_numeral(inside, NUMERAL_LIST, &printed->real);
    text = SCAN(scan_numeral(SCAN(inside, PLUS_MINUS), NUMERAL_LIST, &radius), "]");
    printed->radius = radius.scaled;
    return text;
}

static const char *scan_real(const char *text, NumeralDialect dialect, Printed *printed)
{
    Numeral *real = &printed->real, denominator = {0};
    const char *end = scan_numeral(text, dialect, real);

    if (end && *end == '/') {
        end = numeral_scan(end + (end[1] == '/' ? 2 : 1), dialect, &denominator);
        return end && divide(real, &denominator) ? end : NULL;
    }
    if (end)
        return end;
    *printed = (Printed){0};
    if ((end = SCAN(text, "mpf(", "np.float64(", "Decimal(")))
        return SCAN(scan_argument(end, real), ")");
    if ((end = scan_two_arguments(SCAN(text, "Fraction(", "Rational["), real, &denominator)))
        return divide(real, &denominator) ? end : NULL;
    return scan_ball(text, printed);
}

static const char *scan_imaginary_unit(const char *text)
{
    if (!text)
        return NULL;
    const char *end = *text == ' ' ? SCAN(text, "I", "im", "*I", "* I")
                                   : SCAN(text, "im", "i", "j", "I", "*im", "*i", "*j", "*I");
    return end && !g_ascii_isalnum(*end) ? end : NULL;
}

/* a, bi or a + bi */
static const char *scan_sum(const char *text, NumeralDialect dialect, Printed *printed,
                            bool *is_complex)
{
    const char *real_end = scan_real(text, dialect, printed), *end = scan_imaginary_unit(real_end);
    Printed part = {0};

    if (end)
        *printed = (Printed){.imaginary = printed->real.scaled};
    else if (real_end && (end = SCAN(real_end, "+", "-", "−")) &&
             (end = scan_imaginary_unit(scan_real(end, dialect, &part))))
        printed->imaginary = part.real.scaled;
    *is_complex = end;
    return or_else(end, real_end);
}

/* Python's (a+bj), Fortran's (a,b), and constructors. (a) is refused: in accounts it means −a. */
static const char *scan_enclosed(const char *text, Printed *printed)
{
    const char *inside = SCAN(text, "(", "mpc(", "Complex[", "np.complex128(");
    Numeral imaginary;
    bool is_complex;

    *printed = (Printed){0};
    const char *end = scan_two_arguments(inside, &printed->real, &imaginary);
    if (end) {
        printed->imaginary = imaginary.scaled;
        return end;
    }
    end = SCAN(scan_sum(inside, NUMERAL_LIST, printed, &is_complex), ")");
    return is_complex ? end : NULL;
}

/* What Arb's printd adds: +/- r, or +/- (r, sj) for a complex number. */
static const char *scan_radius(const char *text, Printed *printed)
{
    Numeral radius = {0}, other;
    const char *start = SCAN(text, PLUS_MINUS), *end = scan_numeral(start, NUMERAL_LIST, &radius);

    if (start && !end) {
        end = SCAN(scan_numeral(SCAN(start, "("), NUMERAL_LIST, &radius), ",");
        end = SCAN(scan_numeral(end, NUMERAL_LIST, &other), "j)");
    }
    if (end)
        printed->radius = radius.scaled;
    return end;
}

const char *printed_scan(const char *text, NumeralDialect dialect, Printed *printed)
{
    bool is_complex;

    *printed = (Printed){0};
    const char *end = numeral_scan(text, dialect, &printed->real);
    if (end && !*end)
        return end;
    end = scan_sum(text, dialect, printed, &is_complex);
    if (!end)
        end = scan_enclosed(text, printed);
    return or_else(scan_radius(end, printed), end);
}

bool printed_is_missing(const char *text)
{
    static const char *const WORDS[] = {"",     "NA",      "N/A",       "<NA>",    "None",
                                        "null", "missing", "Missing[]", "nothing", "-",
                                        "--",   "---",     "–",         "—"};
    if (g_ascii_isdigit(text[*text == '-']))
        return false;
    for (size_t i = 0; i < G_N_ELEMENTS(WORDS); i++) {
        if (g_ascii_strcasecmp(text, WORDS[i]) == 0)
            return true;
    }
    return false;
}
