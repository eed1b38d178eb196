/* The reader's rule. A line that might be a row, or might name the columns, is understood or
 * refused, and never passed over. Position is assumed only when nothing says otherwise. */
#pragma once

#include "core/model/table/table-file.h"

/* Reads past titles, comments and headers, up to the next row or the end, and sets the layout. The
 * row may be a broken one, for the caller to refuse. */
gboolean preamble_read(TableFile *file, GError **error);
