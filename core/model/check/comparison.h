/* A file of someone's values against ours: streamed into a table, or held for the window. */
#pragma once

#include "core/model/check/summary.h"
#include "core/model/progress.h"
#include "core/model/table/csv.h"

/* Writes x, m, tau, error and status for each row, in constant memory, and adds each to the
 * summary, which says how they are judged. A NULL path is standard output. A file with nothing to
 * compare is an INPUT_ERROR. Progress may be NULL, here and below. */
gboolean comparison_save(Reader *reader, Summary *summary, CsvStyle style, const char *path,
                         Progress *progress, GError **error);

enum { COMPARISON_MAX_ROWS = 1000000 };

/* Immutable, so any thread may read it. */
typedef struct Comparison Comparison;

/* For a worker. A file with nothing to compare is an INPUT_ERROR too. The options may be NULL. */
Comparison *comparison_read(const char *path, const ReadOptions *options, Meant meant,
                            Progress *progress, GError **error);
Comparison *comparison_load(const char *path, bool dlmf_sign, Progress *progress, GError **error);
/* The same file in the other convention. */
Comparison *comparison_swap_sign(const Comparison *comparison, Progress *progress, GError **error);

/* Of the file, without its folder. */
const char *comparison_name(const Comparison *comparison);
Meant comparison_meant(const Comparison *comparison);
/* Which columns were read as what, and which lines were passed over: see account_describe(). */
const char *comparison_account(const Comparison *comparison);
bool comparison_has_dlmf_sign(const Comparison *comparison);
size_t comparison_size(const Comparison *comparison);
/* In the file's order. */
const ComparedRow *comparison_row(const Comparison *comparison, size_t index);
/* The index of the row with the rank-th largest error, from 0. Rows not compared come last. */
size_t comparison_ranked(const Comparison *comparison, size_t rank);
/* One pass over the rows. */
Summary comparison_summary(const Comparison *comparison, double tolerance);
/* Writes what comparison_save() would have. */
gboolean comparison_export(const Comparison *comparison, double tolerance, CsvStyle style,
                           const char *path, Progress *progress, GError **error);

Comparison *comparison_ref(Comparison *comparison);
void comparison_unref(Comparison *comparison);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Comparison, comparison_unref)
