/* Computing a map, a few milliseconds or a batch at a time. */
#include "core/model/map/map-private.h"

#include "core/model/check/against-library.h"
#include "core/model/check/check.h"
#include "core/model/check/reference/reference.h"
#include "core/model/scene/scene-keys.h"

enum {
    /* The cells that a thread takes at a time: enough to share work, few enough to stop on time. */
    RUN = 64,
    FIRST_PROGRAM_CELLS = 384,
    FIRST_MICROSECONDS = 3000,
    REFINE_MICROSECONDS = 100000,
};

typedef struct {
    Map *map;
    bool estimate;
    int run;
    gint64 deadline;
    GCancellable *cancellable;
    int next; /* atomic: the first position in map->order that no thread has taken */
} Work;

static bool needs_arb(const Map *map)
{
    return !map->subject.program && map->subject.scene.check == CHECK_ERROR && reference_is_arb();
}

static Sample *samples_new(const Map *map, guint first, size_t n)
{
    Sample *samples = g_new(Sample, n);

    for (size_t i = 0; i < n; i++)
        samples[i].point = grid_point(&map->grid, g_array_index(map->order, int, first + i));
    return samples;
}

static void store_errors(Map *map, guint first, const Sample *samples, size_t n)
{
    g_autofree Errors *errors = g_new(Errors, n);

    check_against_library(subject_source(&map->subject), samples, n, errors);
    for (size_t i = 0; i < n; i++)
        map->values[g_array_index(map->order, int, first + i)] = errors[i].largest;
}

static void store_checks(Map *map, guint first, const Sample *samples, size_t n)
{
    g_autofree double *results = g_new(double, n);

    check_samples(map->subject.scene.check, samples, n, subject_source(&map->subject), results);
    for (size_t i = 0; i < n; i++)
        map->values[g_array_index(map->order, int, first + i)] = results[i];
}

/* A run once taken is finished, so the cells that are done are always the first ones. */
static gpointer take_runs(gpointer data)
{
    Work *work = data;
    Map *map = work->map;

    do {
        const guint first = g_atomic_int_add(&work->next, work->run);
        if (first >= map->order->len)
            break;

        const size_t n = MIN((guint)work->run, map->order->len - first);
        g_autofree Sample *samples = samples_new(map, first, n);
        source_evaluate(subject_source(&map->subject), samples, n);
        (work->estimate ? store_errors : store_checks)(map, first, samples, n);
    } while (g_get_monotonic_time() < work->deadline &&
             !g_cancellable_is_cancelled(work->cancellable));
    return NULL;
}

static void advance_on_cores(Map *map, int cores, gint64 microseconds, bool estimate,
                             GCancellable *cancellable)
{
    const int run = map->grid.rung ? map->grid.rows : needs_arb(map) && !estimate ? 1 : RUN;
    Work work = {map,         estimate,   run, g_get_monotonic_time() + microseconds,
                 cancellable, map->n_done};
    const int n_others = (cores == MAP_ALL_CORES ? (int)g_get_num_processors() : cores) - 1;
    g_autoptr(GPtrArray) others = g_ptr_array_new();

    /* If the system refuses a thread, the rest do its share. */
    for (int i = 0; i < n_others; i++)
        g_ptr_array_add(others, g_thread_try_new("map", take_runs, &work, NULL));
    take_runs(&work);
    for (guint i = 0; i < others->len; i++)
        if (others->pdata[i])
            g_thread_join(others->pdata[i]);
    *(estimate ? &map->n_estimated : &map->n_done) = MIN((guint)work.next, map->order->len);
}

static void start_program(Map *map)
{
    const size_t n = MIN(FIRST_PROGRAM_CELLS, map->order->len);
    g_autofree Sample *samples = samples_new(map, 0, n);

    if (source_evaluate_quickly(subject_source(&map->subject), samples, n)) {
        store_errors(map, 0, samples, n);
        map->n_done = n;
    }
}

static void advance_program(Map *map, GCancellable *cancellable)
{
    const Source source = subject_source(&map->subject);
    const size_t n = MIN(source_batch_size(source), map->order->len - map->n_done);
    g_autofree Sample *samples = samples_new(map, map->n_done, n);
    const size_t done = source_evaluate_some(source, samples, n, cancellable);

    store_errors(map, map->n_done, samples, done);
    map->n_done += done;
}

static void advance(Map *map, int cores, GCancellable *cancellable)
{
    if (map->subject.program)
        advance_program(map, cancellable);
    else
        advance_on_cores(map, cores, REFINE_MICROSECONDS, false, cancellable);
}

static size_t size_of(MapGrid grid)
{
    return sizeof(Map) + sizeof(double) * grid.columns * grid.rows;
}

Map *map_new(const Subject *subject)
{
    const MapGrid grid = grid_new(subject);
    Map *map = g_atomic_rc_box_alloc(size_of(grid));

    *map = (Map){subject_copy(subject), grid, grid_order(&grid)};
    for (int i = 0; i < grid.columns * grid.rows; i++)
        map->values[i] = MAP_PENDING;
    if (subject->program)
        start_program(map);
    else
        advance_on_cores(map, 1, FIRST_MICROSECONDS, needs_arb(map), NULL);
    return map;
}

static Map *copy_for(const Map *map, const Subject *subject)
{
    Map *copy = (Map *)g_atomic_rc_box_dup(size_of(map->grid), map);

    g_array_ref(map->order);
    copy->subject = subject_copy(subject);
    return copy;
}

Map *map_carry_over(const Map *map, const Subject *subject)
{
    Scene same = map->subject.scene;

    same.tolerance = subject->scene.tolerance;
    /* Only the hunt uses the range that is not on the vertical axis. */
    if (same.map_over == MAP_OVER_TAU)
        same.m_range = subject->scene.m_range;
    else
        same.tau_range = subject->scene.tau_range;
    if (map->subject.program != subject->program || !scene_equal(&same, &subject->scene))
        return NULL;
    return copy_for(map, subject);
}

Map *map_refine(const Map *map, GCancellable *cancellable)
{
    g_autoptr(Map) finer = copy_for(map, &map->subject);

    advance(finer, MAP_ALL_CORES, cancellable);
    return g_cancellable_is_cancelled(cancellable) ? NULL : g_steal_pointer(&finer);
}

Map *map_compute(const Subject *subject, int cores, Progress *progress, GError **error)
{
    g_autoptr(Map) map = map_new(subject);

    do {
        advance(map, cores, progress_cancellable(progress));
        if (!progress_update(progress, map_progress(map), error) ||
            !program_check_unchanged(subject->program, error))
            return NULL;
    } while (map_progress(map) < 1);
    return g_steal_pointer(&map);
}

static void map_clear(gpointer data)
{
    Map *map = data;

    subject_clear(&map->subject);
    g_array_unref(map->order);
}

void map_unref(Map *map)
{
    g_atomic_rc_box_release_full(map, map_clear);
}
