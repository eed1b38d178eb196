/* A file of someone's values against ours, as it was at one time, held for the window. It is
 * immutable, so any thread may read it. */
#pragma once

#include "core/model/check/compare.h"
#include "core/model/table/preview.h"

/* What the user has said about the file. */
typedef struct {
    ReadOptions options;
    Meant meant;
} FileSettings;

typedef struct Comparison Comparison;

/* For a worker. A file that is refused or unreadable gives a comparison without rows, which has the
 * problem. NULL if cancelled. Progress may be NULL. */
Comparison *comparison_read(const char *path, const FileSettings *settings, Progress *progress);
/* The same file without its rows, which no longer hold. The problem is NULL while new ones are on
 * their way. */
Comparison *comparison_withdraw(const Comparison *comparison, const GError *problem);
/* False once the file has been changed, replaced or removed. It asks the file system, so it is for
 * a worker. */
bool comparison_is_current(const Comparison *comparison);

const char *comparison_path(const Comparison *comparison);
/* Of the file, without its folder. */
const char *comparison_name(const Comparison *comparison);
const FileSettings *comparison_settings(const Comparison *comparison);
/* Each of these may be NULL. The account is as from account_describe(). */
const GError *comparison_problem(const Comparison *comparison);
const char *comparison_account(const Comparison *comparison);
const Preview *comparison_preview(const Comparison *comparison);

size_t comparison_size(const Comparison *comparison);
/* In the file's order. */
const ComparedRow *comparison_row(const Comparison *comparison, size_t index);
/* The index of the row with the rank-th largest error, from 0. Rows not compared come last. */
size_t comparison_ranked(const Comparison *comparison, size_t rank);
/* One pass over the rows. */
Summary comparison_summary(const Comparison *comparison, double tolerance);
/* As compare_save(). */
gboolean comparison_save(const Comparison *comparison, double tolerance, CsvStyle style,
                         const char *path, Progress *progress, GError **error);

Comparison *comparison_ref(Comparison *comparison);
void comparison_unref(Comparison *comparison);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Comparison, comparison_unref)
