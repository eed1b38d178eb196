/* The reader's rule. A line that might be a row, or might name the columns, is understood or
 * refused, and never passed over. Position is assumed only when nothing says otherwise. */
#pragma once

#include "core/model/table/account.h"

/* What is known of a file so far. */
typedef struct {
    int n_roles;
    ReadOptions options;
    Records *records;
    Account *account;
    Layout *layout;  /* NULL until the first preamble has been read */
    char *numbering; /* a header such as 0,1,2,3, which would pass for a row if it came again */
    Constant stated[POINT_ROLES];
} TableFile;

/* Reads past titles, comments and headers, up to the next row or the end, and sets the layout. The
 * row may be a broken one, for the caller to refuse. */
gboolean preamble_read(TableFile *file, GError **error);
