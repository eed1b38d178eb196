/* The one reader of people's tables, as docs/csv.md describes them, in constant memory. */
#pragma once

#include "core/model/point.h"
#include "core/model/quantity.h"

#include <gio/gio.h>

typedef struct {
    gulong line;
    Point point;              /* as written, in the domain or not; m is a whole number */
    bool given[N_QUANTITIES]; /* false for an empty cell, and for a column not there */
    Values values;            /* NaN where not given */
} Row;

typedef enum {
    READ_POINTS, /* x, m and tau; all other columns are passed over */
    READ_VALUES, /* those, and at least one of P, dP, R and dR */
} ReadMode;

typedef struct Reader Reader;

/* A NULL path is standard input. The cancellable may be NULL. */
Reader *reader_open(const char *path, ReadMode mode, GCancellable *cancellable, GError **error);
/* The same for any stream, with the name that messages give it. */
Reader *reader_new(GInputStream *stream, const char *name, ReadMode mode,
                   GCancellable *cancellable);

/* Reads up to n rows and returns how many. Fewer means the end, or an error after the rows given:
 * an INPUT_ERROR with file, line, column and cause, or a G_IO_ERROR. Do not read on after it. */
size_t reader_read(Reader *reader, Row *rows, size_t n, GError **error);

const char *reader_name(const Reader *reader);
/* How much of a regular file has been read, from 0 to 1; 0 for anything else. */
double reader_fraction(const Reader *reader);

void reader_free(Reader *reader);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Reader, reader_free)
