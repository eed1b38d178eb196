/* What a title or a comment states of the point, as "m = 2" does. */
#pragma once

#include "core/model/table/layout.h"

/* True if it has nothing but statements such as "m = 2". */
bool statement_is_bare(const char *text);
/* Takes note of each statement such as "m = 2". One that is no single value, as "m = 0, 1, 2" is,
 * makes its constant unknown. Returns whether there was any. */
bool statement_read_constants(const char *text, gulong line, Constant constants[POINT_ROLES]);
