#include "core/model/table/pattern.h"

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

char *pattern_replace(Pattern *pattern, char *text, const char *replacement)
{
    char *result = g_regex_replace(pattern_regex(pattern), text, -1, 0, replacement,
                                   G_REGEX_MATCH_DEFAULT, NULL);
    if (!result)
        return text;
    g_free(text);
    return result;
}
