/* A hunt goes in rounds, because a program is started once for many points. Each round takes a step
 * in the most promising climbs, and fills up with new points from the scout. */
#include "core/model/hunt/hunt.h"

#include "core/model/check/against-library.h"
#include "core/model/check/check.h"
#include "core/model/check/reference/reference.h"
#include "core/model/error.h"
#include "core/model/hunt/hazards.h"
#include "core/model/hunt/scout.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
    /* The budget of points for each second allowed. A compiled program needs a fraction of that
     * second, so the result does not depend on timing, even on a busy machine. */
    POINTS_A_SECOND = 10000,
    ARB_POINTS_A_SECOND = 500,
    FIRST_ROUND = 128,
    LARGEST_ROUND = 16384,
    POINTS_FOR_A_CLIMB = 96,
    MOST_CLIMBS = 8,
    /* Points computed between two checks of the time. */
    ARB_BATCH = 16,
    METHOD_BATCH = 1024,
};
static const double ROUND_GROWTH = 1.2, CLIMBING_SHARE = 0.4;

typedef struct {
    Hunt *hunt;
    size_t budget;
    gint64 start;
    Scout *scout;
    Terrain *terrain;
    Hazards *hazards;
    Progress *progress;
} Search;

static double seconds_used(const Search *search)
{
    return (double)(g_get_monotonic_time() - search->start) / G_USEC_PER_SEC;
}

static void measure_errors(Source source, const Sample *samples, size_t n, Errors *errors)
{
    if (!source_is_library(source)) {
        check_against_library(source, samples, n, errors);
        return;
    }
    for (size_t i = 0; i < n; i++) {
        check_errors(&samples[i], source, errors[i].of);
        errors[i].largest = check_largest(errors[i].of);
    }
}

static void record(Search *search, const Sample *sample, const Errors *errors)
{
    TroubleSpot found = {sample->point, errors->largest};

    hazards_note(search->hazards, sample->point, sample->lost);
    if (isnan(found.error))
        return;
    for (int quantity = N_QUANTITIES - 1; quantity >= 0; quantity--) {
        if (errors->of[quantity] == found.error)
            found.quantity = quantity;
    }
    if (isinf(found.error))
        found.trouble = sample->lost ? TROUBLE_LOST : TROUBLE_NOT_FINITE;
    terrain_add(search->terrain, found);
    search->hunt->judged++;
}

/* As many points as suit the source, and as are likely to fit in the time that is left. */
static size_t batch_size(const Search *search)
{
    const Source source = search->hunt->source;
    if (!source.program)
        return source_is_library(source) ? ARB_BATCH : METHOD_BATCH;

    const double left = search->hunt->plan.seconds - seconds_used(search);
    size_t size = 2 * source_batch_size(source);
    while (size > 0 && program_estimate(source.program, size) > left)
        size /= 2;
    return search->hunt->tried == 0 ? MAX(size, 1) : size;
}

/* Tries some of the n points, from the first, and returns how many. A point is forbidden by those
 * before it in the sequence, so that it does not matter where a batch happens to end. */
static size_t try_batch(Search *search, const Point *points, size_t n, double *results)
{
    const Source source = search->hunt->source;
    g_autofree Sample *samples = g_new(Sample, n);
    g_autofree Errors *errors = g_new(Errors, n);
    g_autofree size_t *indices = g_new0(size_t, n);
    size_t count = 0;

    for (size_t i = 0; i < n; i++) {
        if (!hazards_forbid(search->hazards, points[i])) {
            samples[count].point = points[i];
            indices[count++] = i;
        }
    }

    const size_t done =
        source_evaluate_some(source, samples, count, progress_cancellable(search->progress));
    measure_errors(source, samples, done, errors);
    for (size_t i = 0; i < done; i++) {
        if (!hazards_forbid(search->hazards, samples[i].point)) {
            record(search, &samples[i], &errors[i]);
            results[indices[i]] = errors[i].largest;
        }
    }
    return done < count ? indices[done] : n;
}

static bool is_over(const Search *search)
{
    return search->hunt->out_of_time || search->hunt->tried == search->budget;
}

static gboolean try_points(Search *search, const GArray *points, double *results, GError **error)
{
    Hunt *hunt = search->hunt;

    for (guint i = 0; i < points->len; i++)
        results[i] = NAN;
    for (size_t done = 0; done < points->len && !is_over(search);) {
        const size_t batch = batch_size(search);
        const size_t n = MIN(MIN(points->len - done, search->budget - hunt->tried), batch);
        const size_t tried =
            try_batch(search, &g_array_index(points, Point, done), n, results + done);
        const double time_share = seconds_used(search) / hunt->plan.seconds;

        done += tried;
        hunt->tried += tried;
        hunt->out_of_time = hunt->tried < search->budget && (batch == 0 || time_share >= 1);
        if (!progress_update(search->progress,
                             fmin(fmax(time_share, (double)hunt->tried / search->budget), 1),
                             error))
            return FALSE;
    }
    return TRUE;
}

static gboolean run_round(Search *search, size_t size, GError **error)
{
    const HuntPlan *plan = &search->hunt->plan;
    const size_t for_climbs = (size_t)(CLIMBING_SHARE * size);
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Point));
    Climb climbs[MOST_CLIMBS];
    guint starts[MOST_CLIMBS + 1] = {0};
    const int n_climbs = terrain_climbs(search->terrain, climbs,
                                        CLAMP(for_climbs / POINTS_FOR_A_CLIMB, 1, MOST_CLIMBS));

    for (int i = 0; i < n_climbs; i++) {
        climb_propose(&climbs[i], plan, for_climbs / n_climbs, points);
        starts[i + 1] = points->len;
    }
    while (points->len < size) {
        const Point point = scout_next(search->scout);
        g_array_append_val(points, point);
    }

    g_autofree double *errors = g_new(double, points->len);
    if (!try_points(search, points, errors, error))
        return FALSE;
    for (int i = 0; i < n_climbs; i++) {
        const Climb next = climb_step(&climbs[i], plan, &g_array_index(points, Point, starts[i]),
                                      errors + starts[i], starts[i + 1] - starts[i]);
        terrain_keep_climb(search->terrain, &next);
    }
    return TRUE;
}

static gboolean check_plan(Source source, const HuntPlan *plan, GError **error)
{
    const Region *region = &plan->region;
    const bool whole =
        region->m.from == round(region->m.from) && region->m.to == round(region->m.to);

    if (region->x.from > region->x.to || region->m.from > region->m.to ||
        region->tau.from > region->tau.to)
        return error_refuse(error, _("A range must not end below its start"));
    if (!point_in_domain((Point){region->x.from, region->m.from, region->tau.from}) ||
        !point_in_domain((Point){region->x.to, region->m.to, region->tau.to}))
        return error_refuse(error, _("The ranges must lie within x > −1, |m| ≤ 1000, |τ| ≤ 1000"));
    if (!whole && !plan->real_orders)
        return error_refuse(error, _("A range of whole orders must have whole ends"));
    if (source_is_library(source) && !reference_is_arb())
        return error_refuse(error, _("Only Arb can judge Automatic, and this build is without it"));
    if (source.program || source_is_library(source))
        return TRUE;
    return (region->x.to > 1 && !plan->real_orders) ||
           error_refuse(error, _("The paper’s methods need a whole order and x > 1"));
}

static gboolean search_all(Hunt *hunt, Progress *progress, GError **error)
{
    const HuntPlan *plan = &hunt->plan;
    const double rate = source_is_library(hunt->source) ? ARB_POINTS_A_SECOND : POINTS_A_SECOND;
    g_autoptr(Scout) scout = scout_new(plan);
    g_autoptr(Terrain) terrain = terrain_new(plan);
    g_autoptr(Hazards) hazards = hazards_new(&plan->region);
    Search search = {
        .hunt = hunt,
        .budget = plan->points ? plan->points : (size_t)ceil(rate * plan->seconds),
        .start = g_get_monotonic_time(),
        .scout = scout,
        .terrain = terrain,
        .hazards = hazards,
        .progress = progress,
    };

    for (size_t size = FIRST_ROUND; !is_over(&search);
         size = MIN((size_t)(ROUND_GROWTH * size), LARGEST_ROUND)) {
        if (!run_round(&search, size, error) ||
            !program_check_unchanged(hunt->source.program, error))
            return FALSE;
    }
    hunt->n_spots = terrain_spots(terrain, hunt->spots, HUNT_MAX_SPOTS);
    return hunt->n_spots > 0 || error_refuse(error, _("No point tried has a value to compare"));
}

Hunt *hunt_run(Source source, const HuntPlan *plan, Progress *progress, GError **error)
{
    g_autoptr(Hunt) hunt = g_new0(Hunt, 1);
    Range *x = &hunt->plan.region.x;

    hunt->plan = *plan;
    hunt->source = source;
    if (source.program)
        program_ref(source.program);
    /* A range may name the singularity at −1 as its end. The paper's methods begin above 1. */
    if (x->from == -1)
        x->from = nextafter(-1, 0);
    if (x->from <= 1 && source_takes_method(source, (Point){x->to}))
        x->from = nextafter(1, 2);
    if (!check_plan(source, &hunt->plan, error) || !search_all(hunt, progress, error))
        return NULL;
    return g_steal_pointer(&hunt);
}

bool hunt_is_clean(const Hunt *hunt)
{
    return hunt->spots[0].error <= hunt->plan.tolerance;
}

void hunt_free(Hunt *hunt)
{
    g_clear_pointer(&hunt->source.program, program_unref);
    g_free(hunt);
}
