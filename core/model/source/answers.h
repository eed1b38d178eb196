/* What a user's program printed, read as a row of values for each point. */
#pragma once

#include "core/model/table/reader.h"

/* Returns an array of Row, without their points. Lines that hold no values are appended to
 * `remarks`. An INPUT_ERROR, after the rows that came before it, tells of output that cannot be
 * read. */
GArray *answers_read(const GString *output, GString *remarks, GError **error);
