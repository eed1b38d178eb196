#include "core/model/error.h"

G_DEFINE_QUARK(conical - input - error, input_error)

gboolean refuse(GError **error, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_propagate_error(error, g_error_new_valist(INPUT_ERROR, 0, format, args));
    va_end(args);
    return FALSE;
}
