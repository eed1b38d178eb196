/* A copy of a lesson's unsaved changes, which outlives a program that is ended or dies. Each is a
 * folder under the configuration folder, locked by the window that it belongs to. */
#pragma once

#include "core/model/scene/lesson-file.h"

typedef struct Draft Draft;

Draft *draft_new(GError **error);
gboolean draft_write(Draft *draft, const Bookmark *bookmark, const Scene *scene, GError **error);

/* Takes over a draft that no window holds, and fills the bookmark and the scene from it. NULL if
 * there is none. One that cannot be read is left where it is. */
Draft *draft_recover(Bookmark *bookmark, Scene *scene);

/* Both free it. The first leaves it to be recovered. */
void draft_free(Draft *draft);
void draft_discard(Draft *draft);
