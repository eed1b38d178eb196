#pragma once

#include <glib.h>

/* Finds the text, in any letter case, among words that end in NULL. */
gboolean choice_parse(const char *const *words, const char *text, int *index, GError **error);
