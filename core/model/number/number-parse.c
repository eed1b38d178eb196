#include "core/model/error.h"
#include "core/model/number/number.h"
#include "core/model/number/numeral.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

/* Each is the sum of its two parts, to about 32 digits. */
static const double ONE[2] = {1, 0}, PI[2] = {G_PI, 1.2246467991473532e-16},
                    DEGREE[2] = {0.017453292519943295, 2.9486522708701687e-19},
                    HALF_TURN[2] = {180, 0},
                    RADIAN[2] = {57.29577951308232, -1.9878495670576283e-15};

typedef enum { UNIT_NONE, UNIT_PI, UNIT_DEGREE, UNIT_RADIAN } Unit;

/* numerator / denominator × unit */
typedef struct {
    double numerator, denominator;
    Unit unit;
} Term;

/* The term times a constant, with one rounding. */
static double term_times(Term term, const double constant[2])
{
    const double quotient = term.numerator / term.denominator;
    const double rest = fma(-quotient, term.denominator, term.numerator) / term.denominator;
    if (constant == ONE)
        return quotient;
    return fma(quotient, constant[0], quotient * constant[1] + rest * constant[0]);
}

double number_radians(double degrees)
{
    return term_times((Term){degrees, 1}, DEGREE);
}

/* Steps past spaces and one of the words, in any letter case, if one is there. */
static bool take_any(const char **text, const char *const *words)
{
    const char *start = skip_spaces(*text);
    for (; *words; words++) {
        if (g_ascii_strncasecmp(start, *words, strlen(*words)) == 0) {
            *text = start + strlen(*words);
            return true;
        }
    }
    return false;
}

#define TAKE(text, ...) take_any(text, (const char *const[]){__VA_ARGS__, NULL})

static bool take_unsigned(const char **text, double *value)
{
    const char *start = skip_spaces(*text), *end;
    Numeral numeral;

    if (*start == '-' || *start == '+' || !(end = numeral_scan(start, NUMERAL_TYPED, &numeral)) ||
        !isfinite(numeral.scaled.mantissa))
        return false;
    *value = numeral.value;
    *text = end;
    return true;
}

/* 2, 1/2, ½, pi, 2pi/3, 2*pi/3, 2/3*pi, 170° or 1rad. 1/2pi is ambiguous, and is refused. */
static bool take_term(const char **text, Term *term)
{
    *term = (Term){1, 1, UNIT_NONE};
    const bool half = TAKE(text, "½"), has_number = half || take_unsigned(text, &term->numerator);
    const bool divided = !half && has_number && TAKE(text, "/");

    if (half)
        term->denominator = 2;
    if (divided && !take_unsigned(text, &term->denominator))
        return false;
    const bool times = has_number && TAKE(text, "*", "×", "·");
    if (TAKE(text, "pi", "π")) {
        term->unit = UNIT_PI;
        if (divided || half)
            return times || half;
        return !TAKE(text, "/") || take_unsigned(text, &term->denominator);
    }
    /* Spanish and Portuguese keyboards have the ordinal º where others have the degree. */
    if (TAKE(text, "°", "º", "degrees", "degree", "deg"))
        term->unit = UNIT_DEGREE;
    else if (TAKE(text, "radians", "radian", "rad"))
        term->unit = UNIT_RADIAN;
    return has_number && !times;
}

static void add_term(Angle *sum, Term term, AngleUnit assumed)
{
    if (term.unit == UNIT_PI) {
        sum->radians += term_times(term, PI);
        sum->degrees += term_times(term, HALF_TURN);
        sum->unit = ANGLE_RADIANS;
    } else if (term.unit == UNIT_DEGREE || (term.unit == UNIT_NONE && assumed == ANGLE_DEGREES)) {
        sum->radians += term_times(term, DEGREE);
        sum->degrees += term_times(term, ONE);
        sum->unit = ANGLE_DEGREES;
    } else {
        sum->radians += term_times(term, ONE);
        sum->degrees += term_times(term, RADIAN);
    }
}

/* Reads the whole text as terms joined by their signs. A unit on one counts for the bare ones. */
static bool scan_sum(const char *text, AngleUnit assumed, Angle *sum)
{
    g_autoptr(GArray) terms = g_array_new(FALSE, FALSE, sizeof(Term));

    while (*skip_spaces(text)) {
        const bool minus = TAKE(&text, "-", "−");
        Term term;
        if ((!minus && !TAKE(&text, "+") && terms->len > 0) || !take_term(&text, &term) ||
            term.denominator == 0)
            return false;
        if (minus)
            term.numerator *= -1;
        if (term.unit != UNIT_NONE)
            assumed = term.unit == UNIT_DEGREE ? ANGLE_DEGREES : ANGLE_RADIANS;
        g_array_append_val(terms, term);
    }
    *sum = (Angle){0};
    for (guint i = 0; i < terms->len; i++)
        add_term(sum, g_array_index(terms, Term, i), assumed);
    return true;
}

gboolean number_parse_angle(const char *text, AngleUnit assumed, Angle *angle, GError **error)
{
    g_autofree char *shown = error_excerpt(text);
    Angle sum;

    if (!*skip_spaces(text))
        return error_refuse(error, _("A number is needed"));
    if (!scan_sum(text, assumed, &sum))
        return error_refuse(error, _("“%s” is not a number"), shown);
    if (!isfinite(sum.radians))
        return error_refuse(error, _("“%s” is too large"), shown);
    *angle = sum;
    return TRUE;
}

gboolean number_parse(const char *text, double *value, GError **error)
{
    Angle angle = {0};
    if (!number_parse_angle(text, ANGLE_RADIANS, &angle, error))
        return FALSE;
    *value = angle.radians;
    return TRUE;
}

gboolean number_parse_int(const char *text, int min, int max, int *value, GError **error)
{
    g_autofree char *shown = error_excerpt(text);
    double number = 0;
    Numeral numeral;

    if (!number_parse(text, &number, error))
        return FALSE;
    if (numeral_scan(skip_spaces(text), NUMERAL_TYPED, &numeral) && numeral.like_thousands &&
        numeral.mark == ',')
        return error_refuse(error, _("“%s” can be read in two ways: write it without the comma"),
                            shown);
    if (number != floor(number) || number < min || number > max)
        return error_refuse(error, _("“%s” is not a whole number from %d to %d"), shown, min, max);
    *value = (int)number;
    return TRUE;
}

gboolean number_parse_angles(const char *text, AngleUnit assumed, Angle ends[2], GError **error)
{
    g_auto(GStrv) parts = g_strsplit(text, ":", 3);
    Angle from = {0}, to = {0};

    if (g_strv_length(parts) != 2 || !*skip_spaces(parts[0]) || !*skip_spaces(parts[1])) {
        g_autofree char *shown = error_excerpt(text);
        return error_refuse(error, _("“%s” is not a range such as 1.5:10"), shown);
    }
    if (!number_parse_angle(parts[0], assumed, &from, error) ||
        !number_parse_angle(parts[1], assumed, &to, error))
        return FALSE;
    if (from.unit == ANGLE_DEGREES || to.unit == ANGLE_DEGREES)
        assumed = ANGLE_DEGREES;
    return number_parse_angle(parts[0], assumed, &ends[0], error) &&
           number_parse_angle(parts[1], assumed, &ends[1], error);
}

gboolean number_parse_range(const char *text, Range *range, GError **error)
{
    Angle ends[2] = {0};
    if (!number_parse_angles(text, ANGLE_RADIANS, ends, error))
        return FALSE;
    *range = (Range){ends[0].radians, ends[1].radians};
    return TRUE;
}

char *number_comma_note(const char *text)
{
    while (*(text += strcspn(text, "0123456789"))) {
        Numeral numeral;
        const char *end = numeral_scan(text, NUMERAL_TYPED, &numeral);
        if (!end)
            break;
        if (numeral.like_thousands && numeral.mark == ',')
            return g_strdup_printf(_("“%.*s” is read as %s, with a decimal comma"),
                                   (int)(end - text), text, number_format(numeral.value).text);
        text = end;
    }
    return NULL;
}
