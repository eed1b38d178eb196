/* Comparing all the rows of a file: into a table, or into memory. A file with nothing to compare is
 * an INPUT_ERROR. A NULL path is standard output, and progress may be NULL. */
#pragma once

#include "core/model/check/summary.h"
#include "core/model/progress.h"
#include "core/model/table/csv.h"

enum { COMPARE_MAX_KEPT = 1000000 };

/* Writes x, m, tau, error and status for each row, in constant memory, and adds each to the
 * summary, which says how they are judged. */
gboolean compare_save(Reader *reader, Summary *summary, CsvStyle style, const char *path,
                      Progress *progress, GError **error);

/* Appends a ComparedRow for each. */
gboolean compare_keep(Reader *reader, Meant meant, GArray *kept, Progress *progress,
                      GError **error);
/* Writes those as compare_save() would have. */
gboolean compare_save_kept(const GArray *kept, double tolerance, CsvStyle style, const char *path,
                           Progress *progress, GError **error);
