/* A file as records: the lines of a plain table, whatever it was wrapped in. A quoted cell may have
 * run over several lines, LaTeX is taken off, and a list such as {{…}, {…}} gives a record for each
 * row. Blank and ruled lines are left out. */
#pragma once

#include <gio/gio.h>

typedef struct {
    gulong line; /* on which it begins */
    char text[];
} TextRecord;

typedef struct Records Records;

/* Holds a reference to each argument. The cancellable may be NULL. */
Records *records_new(GInputStream *stream, GCancellable *cancellable);
/* The next record, or one further ahead. NULL at the end, and where an error stopped the reading.
 */
const TextRecord *records_peek(Records *records, guint ahead);
/* Gives the next record, which has been peeked at, to the caller to g_free(). */
TextRecord *records_take(Records *records);
/* Once there is no next record: fails if that is for an error. */
gboolean records_finish(Records *records, GError **error);
/* As lines_unread(). */
size_t records_unread(const Records *records);
void records_free(Records *records);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Records, records_free)
