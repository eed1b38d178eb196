#include "core/model/progress.h"

gboolean progress_update(Progress *progress, double fraction, GError **error)
{
    if (progress && progress->report)
        progress->report(progress, fraction);
    return !g_cancellable_set_error_if_cancelled(progress_cancellable(progress), error);
}

GCancellable *progress_cancellable(const Progress *progress)
{
    return progress ? progress->cancellable : NULL;
}
