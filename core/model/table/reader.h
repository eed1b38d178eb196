/* The one reader of people's tables, as docs/csv.md describes them, in constant memory. */
#pragma once

#include "core/model/table/account.h"
#include "core/model/table/row.h"

typedef enum {
    READ_POINTS, /* the argument, m and tau; all other columns are passed over */
    READ_VALUES, /* those, and at least one value */
} ReadMode;

typedef struct Reader Reader;

/* A NULL path is standard input. The options and the cancellable may be NULL. */
Reader *reader_open(const char *path, ReadMode mode, const ReadOptions *options,
                    GCancellable *cancellable, GError **error);
/* The same for any stream, with the name that messages give it. */
Reader *reader_new(GInputStream *stream, const char *name, ReadMode mode,
                   const ReadOptions *options, GCancellable *cancellable);

/* Reads up to n rows and returns how many. Fewer means the end, or an error after the rows given:
 * an INPUT_ERROR with file, line, column and cause, or a G_IO_ERROR. Do not read on after it.
 * The rows' rounding is judged by all that were read so far, so it is better for a large n. */
size_t reader_read(Reader *reader, ParsedRow *rows, size_t n, GError **error);

/* An error's message may end in the options that would help, as " (--columns, --m)". This is the
 * message without them, for the window. */
char *reader_message_without_options(const char *message);

/* What messages call the file. */
void reader_set_name(Reader *reader, const char *name);
const char *reader_name(const Reader *reader);
const Account *reader_account(const Reader *reader);
/* Of the rows last read; NULL if none was found. */
const Layout *reader_layout(const Reader *reader);
/* How much of a regular file has been read, from 0 to 1; 0 for anything else. */
double reader_fraction(const Reader *reader);

void reader_free(Reader *reader);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Reader, reader_free)
