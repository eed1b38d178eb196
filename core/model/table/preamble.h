/* The lines at the top of someone's table: titles, comments, and a header or none. */
#pragma once

#include "core/model/table/layout.h"
#include "core/model/table/lines.h"

/* Reads past titles and the header to the first row, which it gives with its line number; the row
 * is NULL if a header is all there is. The row may be a broken one, for the caller to refuse. */
gboolean preamble_read(Layout *layout, Lines *lines, int n_roles, char **row, gulong *number,
                       GError **error);
