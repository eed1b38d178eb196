/* Cells are computed on ever finer lattices, each with half the stride of the last. A cell whose
 * turn has not come shows the nearest one that has. */
#include "core/model/map/map.h"

#include "core/model/check/check.h"
#include "core/model/check/reference/reference.h"
#include "core/model/scene/scene-keys.h"

#include <math.h>

enum {
    COLUMNS = 384,
    ROWS = 256,
    /* Arb is far slower than the other checks. */
    ARB_COLUMNS = 192,
    ARB_ROWS = 128,
    COARSEST_STRIDE = 512,
    /* Long enough to share a curve's work, short enough to stop on time. */
    LONGEST_RUN = 48,
    FIRST_MICROSECONDS = 3000,
    REFINE_MICROSECONDS = 100000,
};

/* No check is negative. */
static const double PENDING = -1;

/* Cells of one row, `step` columns apart: what a thread takes at a time. */
typedef struct {
    int stride, row, column, step, count;
} Run;

struct Map {
    Scene scene;
    MapGrid grid;
    GArray *runs;      /* in the order of computing; shared by a map and its refinements */
    guint n_done;      /* of the runs */
    guint n_estimated; /* of the runs: these have a value, if only against Automatic */
    double values[];
};

typedef struct {
    Map *map;
    bool estimate;
    gint64 deadline;
    GCancellable *cancellable;
    int next_run; /* atomic */
} Work;

static bool needs_arb(const Scene *scene)
{
    return scene->check == CHECK_ERROR && reference_is_arb();
}

static MapGrid grid_of(const Scene *scene)
{
    const Abscissa abscissa = scene_x_abscissa(scene);
    MapGrid grid = {
        .abscissa = abscissa,
        .across = scene_range_along(scene, abscissa),
        .up = scene->tau_range,
        .columns = needs_arb(scene) ? ARB_COLUMNS : COLUMNS,
        .rows = needs_arb(scene) ? ARB_ROWS : ROWS,
    };
    if (scene->map_over == MAP_OVER_M) {
        grid.up = (Range){scene->m_range.from - 0.5, scene->m_range.to + 0.5};
        grid.rows = MIN(grid.rows, (int)(grid.up.to - grid.up.from));
    }
    return grid;
}

static GArray *plan_runs(MapGrid grid, int longest)
{
    GArray *runs = g_array_new(FALSE, FALSE, sizeof(Run));

    for (int stride = COARSEST_STRIDE; stride >= 1; stride /= 2) {
        for (int row = 0; row < grid.rows; row += stride) {
            const bool half_done = stride < COARSEST_STRIDE && row % (2 * stride) == 0;
            Run run = {stride, row, half_done ? stride : 0, half_done ? 2 * stride : stride};
            for (; run.column < grid.columns; run.column += run.count * run.step) {
                run.count = MIN(longest, (grid.columns - 1 - run.column) / run.step + 1);
                g_array_append_val(runs, run);
            }
        }
    }
    return runs;
}

static Point point_at(const Map *map, int column, int row)
{
    const MapGrid *grid = &map->grid;
    const double up = grid->up.from + (grid->up.to - grid->up.from) * (row + 0.5) / grid->rows;
    const bool over_m = map->scene.map_over == MAP_OVER_M;

    return (Point){
        .x = abscissa_at(grid->abscissa, grid->across, (column + 0.5) / grid->columns),
        .m = over_m ? round(up) + 0.0 : map->scene.m,
        .tau = over_m ? map->scene.tau : up,
    };
}

static double error_against_automatic(const Sample *sample)
{
    const Sample truth = source_sample(SOURCE_LIBRARY, sample->point);
    double errors[N_QUANTITIES];

    check_against(&truth, &sample->values, errors);
    return check_largest(errors);
}

static void compute_run(Map *map, Run run, bool estimate)
{
    Sample samples[LONGEST_RUN];
    double results[LONGEST_RUN];

    for (int i = 0; i < run.count; i++)
        samples[i].point = point_at(map, run.column + i * run.step, run.row);
    source_evaluate(scene_source(&map->scene), samples, run.count);
    if (!estimate)
        check_samples(map->scene.check, samples, run.count, scene_source(&map->scene), results);
    for (int i = 0; i < run.count; i++)
        map->values[run.row * map->grid.columns + run.column + i * run.step] =
            estimate ? error_against_automatic(&samples[i]) : results[i];
}

/* A run once taken is finished, so the runs that are done are always the first ones. */
static gpointer take_runs(gpointer data)
{
    Work *work = data;
    const GArray *runs = work->map->runs;

    do {
        const guint index = g_atomic_int_add(&work->next_run, 1);
        if (index >= runs->len)
            break;
        compute_run(work->map, g_array_index(runs, Run, index), work->estimate);
    } while (g_get_monotonic_time() < work->deadline &&
             !g_cancellable_is_cancelled(work->cancellable));
    return NULL;
}

static void advance(Map *map, int cores, gint64 microseconds, bool estimate,
                    GCancellable *cancellable)
{
    Work work = {map, estimate, g_get_monotonic_time() + microseconds, cancellable, map->n_done};
    const int n_others = (cores == MAP_ALL_CORES ? (int)g_get_num_processors() : cores) - 1;
    g_autoptr(GPtrArray) others = g_ptr_array_new();

    /* If the system refuses a thread, the rest do its share. */
    for (int i = 0; i < n_others; i++)
        g_ptr_array_add(others, g_thread_try_new("map", take_runs, &work, NULL));
    take_runs(&work);
    for (guint i = 0; i < others->len; i++)
        if (others->pdata[i])
            g_thread_join(others->pdata[i]);
    *(estimate ? &map->n_estimated : &map->n_done) = MIN((guint)work.next_run, map->runs->len);
}

static size_t size_of(MapGrid grid)
{
    return sizeof(Map) + sizeof(double) * grid.columns * grid.rows;
}

Map *map_new(const Scene *scene)
{
    const MapGrid grid = grid_of(scene);
    Map *map = g_atomic_rc_box_alloc(size_of(grid));

    *map = (Map){*scene, grid, plan_runs(grid, needs_arb(scene) ? 1 : LONGEST_RUN)};
    for (int i = 0; i < grid.columns * grid.rows; i++)
        map->values[i] = PENDING;
    advance(map, 1, FIRST_MICROSECONDS, needs_arb(scene), NULL);
    return map;
}

static Map *copy_of(const Map *map)
{
    g_array_ref(map->runs);
    return (Map *)g_atomic_rc_box_dup(size_of(map->grid), map);
}

Map *map_carry_over(const Map *map, const Scene *scene)
{
    Scene same = map->scene;

    same.tolerance = scene->tolerance;
    if (!scene_equal(&same, scene))
        return NULL;
    Map *copy = copy_of(map);
    copy->scene = same;
    return copy;
}

Map *map_refine(const Map *map, GCancellable *cancellable)
{
    g_autoptr(Map) finer = copy_of(map);
    advance(finer, MAP_ALL_CORES, REFINE_MICROSECONDS, false, cancellable);
    return g_cancellable_is_cancelled(cancellable) ? NULL : g_steal_pointer(&finer);
}

Map *map_compute(const Scene *scene, int cores, Progress *progress, GError **error)
{
    GCancellable *cancellable = progress_cancellable(progress);
    g_autoptr(Map) map = map_new(scene);

    do {
        advance(map, cores, REFINE_MICROSECONDS, false, cancellable);
        if (!progress_update(progress, map_progress(map), error))
            return NULL;
    } while (map_progress(map) < 1);
    return g_steal_pointer(&map);
}

double map_progress(const Map *map)
{
    return (double)map->n_done / map->runs->len;
}

const Scene *map_scene(const Map *map)
{
    return &map->scene;
}

bool map_is_estimate(const Map *map)
{
    return map->n_done < map->n_estimated;
}

MapGrid map_grid(const Map *map)
{
    return map->grid;
}

/* Strides are powers of two. */
static int nearest_on_lattice(int index, int stride, int count)
{
    return MIN(index + stride / 2, count - 1) & -stride;
}

/* The index of the cell that is shown at a place. */
static int shown_at(const Map *map, int column, int row)
{
    const MapGrid *grid = &map->grid;
    const guint last = MAX(map->n_done, map->n_estimated) - 1;

    for (int stride = g_array_index(map->runs, Run, last).stride;; stride *= 2) {
        const int index = nearest_on_lattice(row, stride, grid->rows) * grid->columns +
                          nearest_on_lattice(column, stride, grid->columns);
        if (map->values[index] != PENDING)
            return index;
    }
}

static int index_at(double fraction, int count)
{
    return (int)fmin(fmax(fraction * count, 0), count - 1);
}

static MapCell cell_at(const Map *map, int index)
{
    const Point point = point_at(map, index % map->grid.columns, index / map->grid.columns);
    return (MapCell){point, map->values[index]};
}

MapCell map_cell(const Map *map, double across, double up)
{
    return cell_at(
        map, shown_at(map, index_at(across, map->grid.columns), index_at(up, map->grid.rows)));
}

MapCell map_worst(const Map *map)
{
    int worst = shown_at(map, 0, 0);

    for (int index = 0; index < map->grid.columns * map->grid.rows; index++) {
        const double value = map->values[index];
        if (value != PENDING && (value > map->values[worst] || isnan(map->values[worst])))
            worst = index;
    }
    return cell_at(map, worst);
}

void map_row(const Map *map, int row, double *values)
{
    for (int column = 0; column < map->grid.columns; column++)
        values[column] = map->values[shown_at(map, column, row)];
}

MapSummary map_summarise(const Map *map)
{
    MapSummary summary = {.worst = NAN};
    double values[COLUMNS];
    int n_beyond = 0;

    for (int row = 0; row < map->grid.rows; row++) {
        map_row(map, row, values);
        for (int column = 0; column < map->grid.columns; column++) {
            const double value = values[column];
            n_beyond += value > map->scene.tolerance;
            if (isnan(value))
                summary.n_undefined++;
            else if (isinf(value))
                summary.n_not_finite++;
            else if (!(value <= summary.worst))
                summary.worst = value;
        }
    }
    summary.n_defined = map->grid.columns * map->grid.rows - summary.n_undefined;
    summary.beyond = (double)n_beyond / MAX(summary.n_defined, 1);
    return summary;
}

static void map_clear(gpointer data)
{
    const Map *map = data;
    g_array_unref(map->runs);
}

void map_unref(Map *map)
{
    g_atomic_rc_box_release_full(map, map_clear);
}
