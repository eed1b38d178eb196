/* A subject's check over (x, τ) or (x, m). A map is immutable; refining it gives another. */
#pragma once

#include "core/model/map/grid.h"
#include "core/model/progress.h"
#include "core/model/table/csv.h"

typedef struct Map Map;

/* A first, coarse map, within a few milliseconds whatever the check. That of a slow program has no
 * cells yet. */
Map *map_new(const Subject *subject);
/* The same cells for a subject that differs only in what they do not depend on, such as the
 * tolerance; NULL for any other. */
Map *map_carry_over(const Map *map, const Subject *subject);
/* About a tenth of a second's further work on all cores, or one batch of a program's. NULL if
 * cancelled. */
Map *map_refine(const Map *map, GCancellable *cancellable);
/* From 0 to exactly 1, when there is nothing left to refine. */
double map_progress(const Map *map);

enum { MAP_ALL_CORES = 0 };

/* The finished map in one go, on so many cores. NULL if cancelled. Progress may be NULL. */
Map *map_compute(const Subject *subject, int cores, Progress *progress, GError **error);

const Subject *map_subject(const Map *map);
/* True while some cells of an error map are measured against Automatic, until Arb's values are
 * ready. */
bool map_is_estimate(const Map *map);

MapGrid map_grid(const Map *map);

/* The value of a cell with nothing to show yet. No check is negative. */
#define MAP_PENDING (-1.0)

typedef struct {
    Point point;
    double value; /* as from check_sample(), or MAP_PENDING */
} MapCell;

/* The computed cell that is shown at these fractions of the width and height, from bottom left. */
MapCell map_cell(const Map *map, double across, double up);
/* The one with the largest value so far. */
MapCell map_worst(const Map *map);
/* The value that is shown in each column of a row, counted from the bottom. */
void map_row(const Map *map, int row, double *values);

typedef struct {
    double beyond; /* the share of the defined cells that are beyond the tolerance or not finite */
    double worst;  /* of the finite values; NaN if there is none */
    int n_defined, n_not_finite, n_undefined;
} MapSummary;

MapSummary map_summarise(const Map *map);

/* The whole map as CSV, a row for each cell. Arguments as for table_save(). */
gboolean map_save(const Subject *subject, CsvStyle style, const char *path, Progress *progress,
                  GError **error);

/* The experiments behind the paper's figures. The first has a panel for each of two orders. */
typedef enum {
    PRESET_KUMMER_1,
    PRESET_KUMMER_5,
    PRESET_LARGE_X,
    PRESET_SERIES,
} MapPreset;

/* Turns the scene to the map's page. */
void map_show(Scene *scene);
void map_apply_preset(Scene *scene, MapPreset preset);

void map_unref(Map *map);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Map, map_unref)
