/* How a long job reports its progress, and learns that it is to stop. */
#pragma once

#include <gio/gio.h>

typedef struct Progress Progress;
struct Progress {
    GCancellable *cancellable;
    void (*report)(Progress *self, double fraction); /* called on the job's own thread */
};

/* Reports, then fails with G_IO_ERROR_CANCELLED if the job is to stop. Progress may be NULL. */
gboolean progress_update(Progress *progress, double fraction, GError **error);
/* NULL if there is no progress, or it has no cancellable. */
GCancellable *progress_cancellable(const Progress *progress);
