/* Regular expressions that are compiled once, for any thread. */
#pragma once

#include <glib.h>

/* A static variable, with the source alone filled in. */
typedef struct {
    const char *source;
    GRegex *regex;
} Pattern;

const GRegex *pattern_regex(Pattern *pattern);
gboolean pattern_matches(Pattern *pattern, const char *text);
/* Replaces every match in the text, which it frees, and returns the result. */
char *pattern_replace(Pattern *pattern, char *text, const char *replacement);
/* Finding every match takes time as the square of the length. This cuts a long text into pieces
 * that are quick to search, before a space if there is one. */
GStrv pattern_pieces(const char *text);
