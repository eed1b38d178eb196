#include "ui/plot/typeset.h"

#include "core/model/number/number.h"
#include "core/model/number/scaled.h"

#include <langinfo.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static void append(Markup *markup, const char *text)
{
    g_strlcat(markup->text, text, sizeof markup->text);
}

Markup typeset_power(int exponent)
{
    Markup markup;
    /* <sup> follows the font's own idea of an index, which is too small to read from afar. */
    g_snprintf(markup.text, sizeof markup.text, "10<span size='80%%' rise='4600'>%s%d</span>",
               exponent < 0 ? "−" : "", abs(exponent));
    return markup;
}

Markup typeset(const char *number)
{
    Markup markup = {""};

    if (*number == '-') {
        append(&markup, "−");
        number++;
    }
    if (!g_ascii_isdigit(*number)) {
        append(&markup, g_ascii_tolower(*number) == 'i' ? "∞" : "NaN");
        return markup;
    }

    const char *exponent = strchr(number, 'e');
    if (!g_str_has_prefix(number, "1e")) {
        for (const char *c = number; *c && c != exponent; c++)
            append(&markup, *c == '.' ? nl_langinfo(RADIXCHAR) : (char[]){*c, '\0'});
        if (exponent)
            append(&markup, "×");
    }
    if (exponent)
        append(&markup, typeset_power((int)strtol(exponent + 1, NULL, 10)).text);
    return markup;
}

char *typeset_sentence(const char *text)
{
    /* The numbers come out at the odd places. */
    g_auto(GStrv) parts = g_regex_split_simple("(-?\\d+(?:\\.\\d+)?(?:e[-+]?\\d+)?)", text, 0, 0);
    GString *markup = g_string_new(NULL);

    for (size_t i = 0; parts[i]; i++) {
        g_autofree char *escaped = g_markup_escape_text(parts[i], -1);
        g_string_append(markup, i % 2 ? typeset(parts[i]).text : escaped);
    }
    return g_string_free(markup, FALSE);
}

Markup typeset_scaled(ConicalScaled value, int digits)
{
    const double plain = scaled_to_double(value);
    char format[8], text[G_ASCII_DTOSTR_BUF_SIZE];

    /* %g would write out a long row of digits for the reader to count. */
    if (digits <= 7 || !(fabs(plain) >= 1e7 && fabs(plain) < 1e17))
        return typeset(number_format_digits(value, digits).text);
    g_snprintf(format, sizeof format, "%%.%de", digits - 1);
    return typeset(g_ascii_formatd(text, sizeof text, format, plain));
}

Markup typeset_number(double value, int digits)
{
    return typeset_scaled(scaled_from_double(value), digits);
}

Markup typeset_exact(double value)
{
    const NumberText number = number_format_typed(value);
    const bool sum = g_str_has_prefix(number.text, "1+");
    Markup markup = {""};

    append(&markup, sum ? "1 + " : "");
    append(&markup, typeset(number.text + (sum ? strlen("1+") : 0)).text);
    return markup;
}

Markup typeset_shifted(double value, int decade)
{
    NumberText number = number_format(value);
    char *exponent = strchr(number.text, 'e');

    if (exponent) {
        decade += (int)strtol(exponent + 1, NULL, 10);
        *exponent = '\0';
    }
    g_autofree char *shifted = g_strdup_printf(decade ? "%se%d" : "%s", number.text, decade);
    return typeset(shifted);
}
