/* The scene's check over (x, τ) or (x, m). A map is immutable; refining it gives another. */
#pragma once

#include "core/model/progress.h"
#include "core/model/scene/scene.h"
#include "core/model/table/csv.h"

typedef struct Map Map;

/* A first, coarse map, within a few milliseconds whatever the check. */
Map *map_new(const Scene *scene);
/* The same cells for a scene that differs at most in its threshold; NULL for any other. */
Map *map_carry_over(const Map *map, const Scene *scene);
/* About a tenth of a second's further work, on all cores. NULL if cancelled. */
Map *map_refine(const Map *map, GCancellable *cancellable);
/* From 0 to exactly 1, when there is nothing left to refine. */
double map_progress(const Map *map);

enum { MAP_ALL_CORES = 0 };

/* The finished map in one go, on so many cores. NULL if cancelled. Progress may be NULL. */
Map *map_compute(const Scene *scene, int cores, Progress *progress, GError **error);

const Scene *map_scene(const Map *map);
/* True while some cells of an error map are measured against Automatic, as Arb has yet to come. */
bool map_is_estimate(const Map *map);

/* The cells fill the axes evenly, and each is computed at its centre. */
typedef struct {
    Abscissa abscissa;
    Range across; /* in x */
    Range up;     /* in τ; or in m, reaching half a step beyond the first and the last */
    int columns, rows;
} MapGrid;

MapGrid map_grid(const Map *map);

typedef struct {
    Point point;
    double value; /* as from check_sample() */
} MapCell;

/* The computed cell that is shown at these fractions of the width and height, from bottom left. */
MapCell map_cell(const Map *map, double across, double up);
/* The one with the largest value so far. */
MapCell map_worst(const Map *map);
/* The value that is shown in each column of a row, counted from the bottom. */
void map_row(const Map *map, int row, double *values);

typedef struct {
    double beyond; /* the share of the defined cells that are beyond the threshold or not finite */
    double worst;  /* of the finite values; NaN if there is none */
    int n_defined, n_not_finite, n_undefined;
} MapSummary;

MapSummary map_summarise(const Map *map);

/* The scene's whole map as CSV, a row for each cell. Arguments as for table_save(). */
gboolean map_save(const Scene *scene, CsvStyle style, const char *path, Progress *progress,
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
