#include "core/model/error.h"
#include "core/model/number/number.h"
#include "core/model/number/numeral.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

/* Reads the whole text as terms joined by their signs. */
static bool scan_sum(const char *text, double *sum)
{
    *sum = 0;
    for (bool first = true; *(text = skip_spaces(text)); first = false) {
        const bool minus = *text == '-' || g_str_has_prefix(text, "−");
        if (minus || *text == '+')
            text = skip_spaces(g_utf8_next_char(text));
        else if (!first)
            return false;

        Numeral term;
        if (*text == '-' || *text == '+' || !(text = numeral_scan(text, NUMERAL_TYPED, &term)) ||
            !isfinite(term.scaled.mantissa))
            return false;
        *sum += minus ? -term.value : term.value;
    }
    return true;
}

gboolean number_parse(const char *text, double *value, GError **error)
{
    g_autofree char *shown = error_excerpt(text);
    double sum;

    if (!*skip_spaces(text))
        return error_refuse(error, _("A number is needed"));
    if (!scan_sum(text, &sum))
        return error_refuse(error, _("“%s” is not a number"), shown);
    if (!isfinite(sum))
        return error_refuse(error, _("“%s” is too large"), shown);
    *value = sum;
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

gboolean number_parse_range(const char *text, Range *range, GError **error)
{
    g_auto(GStrv) ends = g_strsplit(text, ":", 3);
    Range parsed = {0};

    if (g_strv_length(ends) != 2 || !*skip_spaces(ends[0]) || !*skip_spaces(ends[1])) {
        g_autofree char *shown = error_excerpt(text);
        return error_refuse(error, _("“%s” is not a range such as 1.5:10"), shown);
    }
    if (!number_parse(ends[0], &parsed.from, error) || !number_parse(ends[1], &parsed.to, error))
        return FALSE;
    *range = parsed;
    return TRUE;
}
