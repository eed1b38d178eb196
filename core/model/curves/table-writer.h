/* The columns of a table of values, for any points. */
#pragma once

#include "core/model/progress.h"
#include "core/model/scene/scene.h"
#include "core/model/table/csv.h"

typedef struct TableWriter TableWriter;

/* Takes the method and the check from the scene. The program may be NULL. */
TableWriter *table_writer_open(const Scene *scene, Program *program, CsvStyle style,
                               const char *path, GError **error);
/* Writes the header, with columns for the coordinate of the axis and for the points' argument. */
gboolean table_writer_begin(TableWriter *writer, Abscissa abscissa, ConicalArgument argument,
                            GError **error);

/* How many samples to give at a time, between two reports of progress. */
size_t table_writer_batch(const TableWriter *writer);
/* Evaluates the samples at their points, and writes a row for each. */
gboolean table_writer_add(TableWriter *writer, Sample *samples, size_t n, GCancellable *cancellable,
                          GError **error);

/* As output_commit() and output_free(). */
gboolean table_writer_commit(TableWriter *writer, GError **error);
void table_writer_free(TableWriter *writer);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TableWriter, table_writer_free)
