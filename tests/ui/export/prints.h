/* Reading exported files back with other people's programs. */
#pragma once

#include "tests/po/shell.h"

/* The script's output must match the pattern, which may have * and ?. */
static inline void assert_prints(const char *script, const char *pattern)
{
    g_autofree char *out = shell("%s", script);

    if (!g_pattern_match_simple(pattern, out))
        g_error("%s\nprinted “%.2000s”, not “%s”", script, out, pattern);
}

static inline double number_printed(const char *script)
{
    g_autofree char *out = shell("%s", script);
    char *end;
    const double number = g_ascii_strtod(out, &end);

    g_assert_true(end > out);
    return number;
}

/* A script for the size in points, to the nearest, of each piece of text in a PDF. */
#define TEXT_SIZES(pdf)                                                                      \
    "pdftohtml -xml -zoom 1 -stdout -i " pdf " | awk -F'\"' '/<fontspec/ { size[$2] = $4 } " \
    "/<text/ { text = $0; gsub(/<[^>]*>/, \"\", text); print size[$10], text }'"
