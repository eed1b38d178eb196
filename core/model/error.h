#pragma once

#include <glib.h>

/* Bad input, as opposed to a failed read or write, which is a G_IO_ERROR or G_FILE_ERROR. */
#define INPUT_ERROR (input_error_quark())
GQuark input_error_quark(void);

/* Sets an INPUT_ERROR and returns FALSE, so that a check can end in `return error_refuse(…)`. */
gboolean error_refuse(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Any bytes, made fit to stand in a one-line message: valid, printable and short. */
char *error_excerpt(const char *text);
