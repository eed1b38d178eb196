/* A scene's curves as CSV. */
#pragma once

#include "core/model/progress.h"
#include "core/model/scene/scene.h"
#include "core/model/table/csv.h"
#include "core/model/table/reader.h"

enum { TABLE_USUAL_POINTS = 1000, TABLE_MAX_POINTS = 10000000 };

/* Writes `points` rows at even steps along the scene's horizontal axis, both ends included, by the
 * scene's method, in constant memory. A NULL path is standard output; progress may be NULL. */
gboolean table_save(const Scene *scene, size_t points, CsvStyle style, const char *path,
                    Progress *progress, GError **error);

/* The same for the reader's points, row for row. Of the scene, only method and check count. */
gboolean table_save_points(const Scene *scene, Reader *reader, CsvStyle style, const char *path,
                           GError **error);
