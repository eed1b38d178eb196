/* Row names: a first cell that the header leaves out, as R and pandas write it. Taking them for a
 * column, or the reverse, shifts every other one. Each function looks at the next record. */
#pragma once

#include "core/model/table/layout.h"
#include "core/model/table/records.h"

/* The cells are that record's. `header` is the line of names, or NULL. */
bool row_names_under_header(const Layout *layout, const char *header, const Cells *cells,
                            Records *records);
bool row_names_without_header(const Cells *cells, Records *records);

/* Refuses rows that fit the layout as it is, but look right only with row names. */
gboolean row_names_check(const Layout *layout, Records *records, GError **error);
