/* Writing CSV, cell by cell, in constant memory. */
#pragma once

#include "core/model/point.h"
#include "core/model/table/output.h"

#include <conical.h>
#include <stdbool.h>

/* Of a table of the functions along an axis. */
enum { TABLE_USUAL_POINTS = 1000, TABLE_MAX_POINTS = 10000000 };

typedef struct {
    bool semicolons; /* with decimal commas, for spreadsheets that want them */
    bool dlmf_sign;  /* DLMF's convention, whatever the scene's is */
} CsvStyle;

typedef struct Csv Csv;

/* A NULL path is standard output. Of the style, only the separators are applied here. */
Csv *csv_open(const char *path, CsvStyle style, GError **error);

/* Each adds a cell to the row. NaN is an empty cell; text is quoted where it needs to be. */
void csv_text(Csv *csv, const char *text);
void csv_number(Csv *csv, double value);
/* For what is defined, so that a NaN is a failure, and is written as one. */
void csv_value(Csv *csv, ConicalScaled value);
/* Adds the three cells with which a row begins. */
void csv_point(Csv *csv, Point point);
/* Adds a cell for each of the comma-separated names. */
void csv_names(Csv *csv, const char *names);
gboolean csv_end_row(Csv *csv, GError **error);

/* As output_commit() and output_free(). */
gboolean csv_commit(Csv *csv, GError **error);
void csv_free(Csv *csv);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Csv, csv_free)
