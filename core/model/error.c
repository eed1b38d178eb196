#include "core/model/error.h"

enum { LONGEST_EXCERPT = 40 };

G_DEFINE_QUARK(conical - input - error, input_error)

gboolean error_refuse(GError **error, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_propagate_error(error, g_error_new_valist(INPUT_ERROR, 0, format, args));
    va_end(args);
    return FALSE;
}

char *error_excerpt(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *shown = g_string_new(NULL);
    const char *c = valid;

    for (int n = 0; *c && n < LONGEST_EXCERPT; c = g_utf8_next_char(c), n++) {
        const gunichar character = g_utf8_get_char(c);
        g_string_append_unichar(shown, g_unichar_isprint(character) ? character : 0xfffd);
    }
    if (*c)
        g_string_append(shown, "…");
    return g_string_free(shown, FALSE);
}
