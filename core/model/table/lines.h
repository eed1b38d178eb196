/* A stream of bytes as lines of UTF-8, whatever its encoding and line ends. */
#pragma once

#include <gio/gio.h>

enum { LINES_MAX_LENGTH = 65536 }; /* in bytes of UTF-8 */

typedef struct Lines Lines;

/* Holds a reference to each argument. The cancellable may be NULL. */
Lines *lines_new(GInputStream *stream, GCancellable *cancellable);
/* The next line without its end, valid until the next call. NULL at the end, and on an error.
 * A list in brackets that is longer than the limit comes in pieces, which share their number. */
const char *lines_next(Lines *lines, GError **error);
/* Of the line last given, from 1. */
gulong lines_number(const Lines *lines);
/* Roughly how many bytes were taken from the stream, and not yet given. */
size_t lines_unread(const Lines *lines);
void lines_free(Lines *lines);
