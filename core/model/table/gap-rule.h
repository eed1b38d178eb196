/* Which lines of a gap may be passed over, and what is wrong with the others. */
#pragma once

#include "core/model/table/gap.h"
#include "core/model/table/table-file.h"

/* Enters into the account each line that did not give the layout, unless one might be a row or
 * might have given another. `at_row` is false for the lines that close a file. */
gboolean gap_pass_over(TableFile *file, const Gap *gap, const Layout *layout, bool at_row,
                       GError **error);

/* Says why no row was found, by the first line that is most like a header, or else like a row. */
gboolean gap_refuse(const Gap *gap, GError **error);
