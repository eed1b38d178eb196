#include "core/model/table/pattern.h"

#include <string.h>

enum { PIECE = 500, LONGEST_PIECE = 2 * PIECE };

const GRegex *pattern_regex(Pattern *pattern)
{
    if (g_once_init_enter(&pattern->regex))
        g_once_init_leave(&pattern->regex, g_regex_new(pattern->source, G_REGEX_DEFAULT,
                                                       G_REGEX_MATCH_DEFAULT, NULL));
    return pattern->regex;
}

gboolean pattern_matches(Pattern *pattern, const char *text)
{
    return g_regex_match(pattern_regex(pattern), text, G_REGEX_MATCH_DEFAULT, NULL);
}

GStrv pattern_pieces(const char *text)
{
    GPtrArray *pieces = g_ptr_array_new();

    for (const char *end = text + strlen(text), *cut; text < end; text = cut) {
        const char *limit = text + MIN(end - text, LONGEST_PIECE);
        cut = limit == end ? end : memchr(text + PIECE, ' ', PIECE);
        if (!cut)
            cut = g_utf8_prev_char(limit);
        g_ptr_array_add(pieces, g_strndup(text, cut - text));
    }
    g_ptr_array_add(pieces, NULL);
    return (GStrv)g_ptr_array_free(pieces, FALSE);
}

char *pattern_replace(Pattern *pattern, char *text, const char *replacement)
{
    char *result = g_regex_replace(pattern_regex(pattern), text, -1, 0, replacement,
                                   G_REGEX_MATCH_DEFAULT, NULL);
    if (!result)
        return text;
    g_free(text);
    return result;
}
