/* A field as CSV. */
#pragma once

#include "core/model/progress.h"
#include "core/model/scene/scene.h"
#include "core/model/table/csv.h"

enum { FIELD_TABLE_RADII = 201, FIELD_TABLE_ANGLES = 181 };

/* Writes u on an even grid of r and the angle, which covers the part of the region that is shown.
 * An order that is not whole, or a view beside the region, is an INPUT_ERROR. A NULL path is
 * standard output; progress may be NULL. */
gboolean field_table_save(const Scene *scene, CsvStyle style, const char *path, Progress *progress,
                          GError **error);
