/* Numbers to and from text, alike in every locale. */
#pragma once

#include "core/model/number/range.h"

#include <conical.h>
#include <glib.h>

typedef struct {
    char text[40];
} NumberText;

/* A finite number as people type it: 1e-3, 1.5, 1,5, −2, or a sum such as 1+1e-8. */
gboolean number_parse(const char *text, double *value, GError **error);
/* The same, for a whole number from min to max. 2.0 is one. */
gboolean number_parse_int(const char *text, int min, int max, int *value, GError **error);
/* Two such numbers as A:B. Their order is the caller's matter. */
gboolean number_parse_range(const char *text, Range *range, GError **error);

/* The shortest text that reads back to the same double. */
NumberText number_format(double value);
/* The same, but as a sum such as 1+1e-8 where that is shorter. For people, not for files. */
NumberText number_format_typed(double value);
/* The shortest for what fits a double; 17 digits and the whole exponent for what does not. */
NumberText number_format_scaled(ConicalScaled value);
/* Rounded to 1 to 17 significant digits, as by %.*g. */
NumberText number_format_digits(ConicalScaled value, int digits);
