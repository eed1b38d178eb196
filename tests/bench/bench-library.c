/* The library's speed, against GSL on the same points in the same run, with Arb beside them.
 * Times are of the processor, on one thread, and the best of several rounds. */
#include "core/conical/path.h"
#include "tests/bench/timing.h"
#include "tests/core/conical/places.h"
#include "tests/core/model/check/reference/queries.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_sf_legendre.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#ifdef ARB_IN_FLINT
#include <flint/arb_fpwrap.h>
#elif defined(HAVE_ARB)
#include <arb_fpwrap.h>
#endif

enum { ROUNDS = 7, RANDOM_POINTS = 4000, SHORT_CURVE = 4096, LONG_CURVE = 1000000, FRAME = 8192 };

/* The peers take each point by itself, so an even sample of this size times them fairly. */
enum { GSL_POINTS = 4096, ARB_POINTS = 100 };

typedef struct {
    Place *places;
    double *x; /* the places' x again, for arrays */
    size_t n;
    size_t stride; /* through the places */
    const ConicalPath *path;
    double *plain[CONICAL_N_FUNCTIONS];
    ConicalPoint *points; /* the places again, for a frame */
    ConicalValues *values;
} Work;

typedef void (*Job)(const Work *work);

static void run_gsl(const Work *work)
{
    gsl_sf_result result;
    for (const Place *at = work->places; at < work->places + work->n; at += work->stride)
        gsl_sf_conicalP_cyl_reg_e(at->m, at->tau, at->x, &result);
}

/* GSL has faster calls for orders 0 and 1. */
static void run_gsl_low_order(const Work *work)
{
    for (const Place *at = work->places; at < work->places + work->n; at += work->stride)
        (at->m == 0 ? gsl_sf_conicalP_0 : gsl_sf_conicalP_1)(at->tau, at->x);
}

static void run_p(const Work *work)
{
    const ConicalOutputs outputs = {.plain = {work->plain[0]}};
    for (const Place *at = work->places; at < work->places + work->n; at++)
        work->path->curve(&at->x, 1, at->m, at->tau, &outputs);
}

static ConicalOutputs all_plain(const Work *work)
{
    return (ConicalOutputs){
        .plain = {work->plain[0], work->plain[1], work->plain[2], work->plain[3]}};
}

static void run_pr(const Work *work)
{
    const ConicalOutputs outputs = all_plain(work);
    for (const Place *at = work->places; at < work->places + work->n; at++)
        work->path->curve(&at->x, 1, at->m, at->tau, &outputs);
}

static void run_curve(const Work *work)
{
    const ConicalOutputs outputs = all_plain(work);
    work->path->curve(work->x, work->n, work->places->m, work->places->tau, &outputs);
}

/* What the window asks for a frame. */
static void run_frame(const Work *work)
{
    conical_inspect(work->points, work->n, CONICAL_X, CONICAL_PAPER, work->values, work->plain[0]);
}

/* Nanoseconds a point, when the job is given about this many of the places. */
static double time_sample(Job job, Work work, size_t points, int rounds)
{
    work.stride = MAX(1, work.n / points);
    work.n -= work.n % work.stride;
    double best = INFINITY;
    for (int round = 0; round < rounds; round++) {
        const double start = processor_time();
        job(&work);
        best = fmin(best, processor_time() - start);
    }
    return best * work.stride / work.n;
}

static double time_job(Job job, Work work)
{
    return time_sample(job, work, work.n, ROUNDS);
}

#ifdef HAVE_ARB
static void run_arb(const Work *work)
{
    for (const Place *at = work->places; at < work->places + work->n; at += work->stride) {
        complex_double result;
        arb_fpwrap_cdouble_legendre_p(&result, (complex_double){-0.5, at->tau},
                                      (complex_double){at->m, 0}, (complex_double){at->x, 0},
                                      at->x > 1, 0);
    }
}
#endif

typedef struct {
    double ours, portable, gsl, arb;
} Times;

static Times time_all(Job job, Work work)
{
    Times times = {.ours = time_job(job, work),
                   .gsl = time_sample(run_gsl, work, GSL_POINTS, ROUNDS),
                   .arb = NAN};
#ifdef HAVE_ARB
    times.arb = time_sample(run_arb, work, ARB_POINTS, 1);
#endif
    work.path = &conical_portable_path;
    times.portable = time_job(job, work);
    return times;
}

static void print_row(const char *name, Times times, double target)
{
    const double ratio = times.gsl / times.ours;
    printf("%-28s %8.1f %8.1f %8.0f %8.0f %8.1f %6g%s\n", name, times.ours, times.portable,
           times.gsl, times.arb, ratio, target, ratio < target ? "  missed" : "");
}

static void fill_random(Work *work, int region)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    work->n = RANDOM_POINTS;
    for (size_t i = 0; i < work->n; i++)
        work->places[i] = regions[region].draw(random);
}

/* From first.x to last, in even steps of x or of the angle arccosh x. */
static void fill_curve(Work *work, size_t n, Place first, double last, bool by_angle)
{
    work->n = n;
    for (size_t i = 0; i < n; i++) {
        const double share = (double)i / (n - 1);
        work->x[i] = by_angle ? cosh(acosh(first.x) * (1 - share) + acosh(last) * share)
                              : first.x * (1 - share) + last * share;
        work->places[i] = (Place){work->x[i], first.m, first.tau};
    }
}

/* The geometric mean over five curves. */
static Times time_curves(Work *work, size_t n)
{
    const Place curves[] = {
        {1.001, 0, 1}, {1.001, 1, 10}, {1.001, 5, 10}, {1.001, 20, 50}, {1.001, 99, 99}};
    const size_t count = G_N_ELEMENTS(curves);
    Times mean = {1, 1, 1, 1};
    for (size_t i = 0; i < count; i++) {
        fill_curve(work, n, curves[i], 20, false);
        const Times times = time_all(run_curve, *work);
        mean.ours *= pow(times.ours, 1.0 / count);
        mean.portable *= pow(times.portable, 1.0 / count);
        mean.gsl *= pow(times.gsl, 1.0 / count);
        mean.arb *= pow(times.arb, 1.0 / count);
    }
    return mean;
}

static void bench_peers(Work *work)
{
    printf("%-28s %8s %8s %8s %8s %8s %6s\n", "ns a point", work->path->name, "portable", "GSL",
           "Arb", "GSL/ours", "target");
    fill_random(work, REGION_PAPER_OUTSIDE);
    print_row("conical_p, x > 1", time_all(run_p, *work), 10);
    print_row("conical_pr, x > 1", time_all(run_pr, *work), 8);
    fill_random(work, REGION_PAPER_INSIDE);
    print_row("conical_p, x < 1", time_all(run_p, *work), 1.5);
    print_row("conical_curve, 4096 points", time_curves(work, SHORT_CURVE), 40);
    print_row("conical_curve, a million", time_curves(work, LONG_CURVE), 200);
}

static int compare_doubles(const void *a, const void *b)
{
    const double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}

/* GSL's time over ours for P: the ratio of the means, and quantiles of the ratio at each point. */
static void print_ratios(const char *name, Job gsl, const Work *work)
{
    enum { POINTS = 1000, REPEATS = 32 };
    Place copies[REPEATS];
    Work one = *work;
    one.places = copies;
    one.n = REPEATS;

    double ratios[POINTS];
    for (size_t i = 0; i < POINTS; i++) {
        for (size_t k = 0; k < REPEATS; k++)
            copies[k] = work->places[i];
        ratios[i] = time_sample(gsl, one, REPEATS, 3) / time_sample(run_p, one, REPEATS, 3);
    }
    qsort(ratios, POINTS, sizeof *ratios, compare_doubles);
    printf("%-28s %8.2f %8.2f %8.2f %8.2f\n", name, time_job(gsl, *work) / time_job(run_p, *work),
           ratios[POINTS / 10], ratios[POINTS / 2], ratios[9 * POINTS / 10]);
}

/* GSL's time varies far more than ours, so its mean is raised by its slowest points. */
static void bench_point_by_point(Work *work)
{
    printf("\n%-28s %8s %8s %8s %8s\n", "GSL/ours, point by point", "of means", "10%", "median",
           "90%");
    fill_random(work, REGION_PAPER_OUTSIDE);
    print_ratios("x > 1, m to 100", run_gsl, work);
    for (int k = 0; k < 4; k++) {
        fill_random(work, k < 2 ? REGION_PAPER_OUTSIDE : REGION_PAPER_INSIDE);
        for (size_t i = 0; i < work->n; i++)
            work->places[i].m = k % 2;
        g_autofree char *name = g_strdup_printf("x %c 1, m = %d", k < 2 ? '>' : '<', k % 2);
        print_ratios(name, run_gsl_low_order, work);
    }
}

static void bench_unsorted(Work *work)
{
    fill_random(work, REGION_PAPER_OUTSIDE);
    for (size_t i = 0; i < work->n; i++) {
        work->x[i] = work->places[i].x;
        work->places[i] = (Place){work->x[i], 20, 50};
    }
    printf("\nAn unsorted array takes %.2f of the time of its points one by one.\n",
           time_job(run_curve, *work) / time_job(run_pr, *work));
}

/* The least time of all four values at one point. */
static double time_query(ReferenceQuery query, int rounds)
{
    double best = INFINITY, f[CONICAL_N_FUNCTIONS];
    for (int round = 0; round < rounds; round++) {
        const double start = processor_time();
        conical_eval(&query.point, 1, query.argument, query.convention, f, f + 1, f + 2, f + 3);
        best = fmin(best, processor_time() - start);
    }
    return best;
}

/* Random points of the whole domain, and then a search around the slowest. */
static void bench_slowest(void)
{
    enum { POINTS = 50000, SEARCH = 3000 };
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    ReferenceQuery slowest = {0};
    double longest = 0;
    for (int i = 0; i < POINTS + SEARCH; i++) {
        const ReferenceQuery query =
            i < POINTS ? query_draw(random) : query_draw_near(random, slowest);
        double time = time_query(query, 1);
        if (time > longest) /* again, in case the processor was disturbed */
            time = time_query(query, 10);
        if (time > longest) {
            longest = time;
            slowest = query;
        }
    }
    g_autofree char *where = query_describe(slowest);
    printf("The slowest of %d points takes %.0f us, at %s.\n", POINTS + SEARCH, longest / 1e3,
           where);
}

static void bench_frames(Work *work)
{
    const struct {
        Place first;
        double last;
    } frames[] = {
        {{1.01, 2, 8}, 10},         {{1.001, 100, 100}, 100},      {{1.01, 1000, 8}, 10},
        {{1.001, 1000, 1000}, 100}, {{-0.999, 1000, 1000}, 0.999}, {{1.01, 100, 2}, 1e300},
        {{1.01, 1000, 2}, 1e300}};
    printf("\nScaled values and residuals at %d points:\n", FRAME);
    for (size_t i = 0; i < G_N_ELEMENTS(frames); i++) {
        const Place first = frames[i].first;
        fill_curve(work, FRAME, first, frames[i].last, first.x > 1);
        for (size_t k = 0; k < FRAME; k++)
            work->points[k] = (ConicalPoint){work->x[k], first.m, first.tau};
        printf("%6.2f ms   m = %d, tau = %g, x from %g to %g\n",
               time_job(run_frame, *work) * FRAME / 1e6, first.m, first.tau, first.x,
               frames[i].last);
    }
}

int main(void)
{
    g_autofree Place *places = g_new(Place, LONG_CURVE);
    g_autofree double *numbers = g_new(double, (size_t)LONG_CURVE *(1 + CONICAL_N_FUNCTIONS));
    g_autofree ConicalPoint *points = g_new(ConicalPoint, FRAME);
    g_autofree ConicalValues *values = g_new(ConicalValues, FRAME);
    Work work = {.places = places,
                 .x = numbers,
                 .path = conical_best_path(),
                 .points = points,
                 .values = values};
    for (size_t f = 0; f < CONICAL_N_FUNCTIONS; f++)
        work.plain[f] = numbers + LONG_CURVE * (1 + f);

    gsl_set_error_handler_off();
    bench_peers(&work);
    bench_point_by_point(&work);
    bench_unsorted(&work);
    bench_slowest();
    bench_frames(&work);
    return 0;
}
