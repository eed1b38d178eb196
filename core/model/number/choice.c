#include "core/model/number/choice.h"

#include "core/model/error.h"
#include "core/model/number/numeral.h"

#include <glib/gi18n.h>

gboolean choice_parse(const char *const *words, const char *text, int *index, GError **error)
{
    for (int i = 0; words[i]; i++) {
        if (g_ascii_strcasecmp(words[i], text) == 0) {
            *index = i;
            return TRUE;
        }
    }
    g_autofree char *shown = error_excerpt(text), *list = g_strjoinv(", ", (char **)words);
    return error_refuse(error, _("“%s” is none of: %s"), shown, list);
}
