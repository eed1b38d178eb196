/* A scene's curves as CSV. */
#pragma once

#include "core/model/progress.h"
#include "core/model/scene/scene.h"
#include "core/model/table/csv.h"
#include "core/model/table/reader.h"

/* What a table holds beside what its scene says. */
typedef struct {
    size_t points;    /* of each curve */
    int more_orders;  /* curves after the scene's own, with m rising by ones */
    bool with_pins;   /* then a curve for each pin */
    Program *program; /* gives the values, if not NULL */
} TablePlan;

/* Writes each curve at even steps along the scene's horizontal axis, both ends included, by the
 * scene's method, in constant memory. A NULL path is standard output; progress may be NULL. */
gboolean table_save(const Scene *scene, TablePlan plan, CsvStyle style, const char *path,
                    Progress *progress, GError **error);

/* The same for the reader's points, row for row. Of the scene, only method and check count. Adds to
 * *real_orders for each row whose m is not whole. */
gboolean table_save_points(const Scene *scene, Reader *reader, CsvStyle style, const char *path,
                           size_t *real_orders, Progress *progress, GError **error);
