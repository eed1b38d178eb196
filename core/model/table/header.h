/* A line read as the names of columns, and how those names sit over the rows. */
#pragma once

#include "core/model/table/layout.h"
#include "core/model/table/records.h"

/* The line, or the comment that it is, cut by the separator that gives the most known names. */
Layout *header_parse(const char *line, int n_roles);

/* Adds to `names` those that the text numbers, as "1:m 2:tau" and "Column 3: x" do, each at its
 * number. Returns how many there were. */
guint header_add_numbered(GPtrArray *names, const char *text);
/* NULL if there are none. */
Layout *header_from_numbered(const GPtrArray *names, int n_roles);

/* Whether the next record is 0, 1, 2, …, as pandas heads columns that have no names. */
typedef enum { NUMBERING_NO, NUMBERING_PERHAPS, NUMBERING_YES } Numbering;
Numbering header_is_numbering(Records *records);

/* True if the next record is a row under the layout. That then gets the row's separator, which need
 * not be the header's, and its row names if it has them. `header` is the line of names, or NULL. */
bool header_fit(Layout *layout, const char *header, Records *records);
