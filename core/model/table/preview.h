/* The first rows of a file as it has them, for the user to say what its columns are. There is one
 * for a file that the reader refuses, too. */
#pragma once

#include "core/model/table/layout.h"

#include <gio/gio.h>

enum { PREVIEW_ROWS = 4 };

/* Immutable. */
typedef struct {
    /* Each has a short, printable cell for every column. The first has the names, or is empty. */
    GStrv rows[1 + PREVIEW_ROWS];
    guint n_rows;
    /* How the reader took the columns and the constants; where it refused them, a proposal. */
    ReadOptions reading;
} Preview;

/* NULL if nothing in the file looks like a row. The cancellable may be NULL. */
Preview *preview_read(const char *path, const ReadOptions *options, GCancellable *cancellable);
bool preview_has_same_cells(const Preview *a, const Preview *b);

Preview *preview_ref(Preview *preview);
void preview_unref(Preview *preview);
