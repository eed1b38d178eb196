/* Measures the library against the reference at fresh points, and climbs from the worst of them to
 * worse. Then measures the reference against Arb's own Legendre functions. */
#include "core/conical/path.h"
#include "tests/core/model/check/reference/calls.h"
#include "tests/core/model/check/reference/legendre.h"
#include "tests/core/model/check/reference/queries.h"

#include <locale.h>
#include <math.h>
#include <stdio.h>

/* The second is for DLMF's convention at positive orders that are not whole. */
static const double BOUND = 1e-15, COMBINATION_BOUND = 1e-14;

/* For each shape, the search starts from this many of a region's points. In all it adds half to the
 * work. */
enum { N_STARTS = 5, POINTS_PER_SEARCH_STEP = 2 * N_STARTS * N_SHAPES };
enum { MAX_POINTS = 10000000, EXIT_SKIPPED = 77 };

typedef struct {
    Call call;
    double error;
} Trial;

/* The worse of the two processor paths. */
static Trial try_query(GRand *random, ReferenceQuery query, const Truth *truth, Shape shape)
{
    Trial worst = {.error = -1};

    for (int portable = 0; portable <= 1; portable++) {
        const Call call = call_draw(random, query, shape, portable);
        const double error = call_error(&call, truth);
        if (error > worst.error)
            worst = (Trial){call, error};
    }
    return worst;
}

static Trial climb(GRand *random, Trial worst, int steps)
{
    for (int i = 0; i < steps; i++) {
        const ReferenceQuery query = query_draw_near(random, worst.call.query);
        const Truth truth = reference_evaluate(query);
        const Trial trial = try_query(random, query, &truth, worst.call.shape);
        if (trial.error > worst.error)
            worst = trial;
    }
    return worst;
}

static int by_error(const void *a, const void *b)
{
    const double first = ((const Trial *)a)->error, second = ((const Trial *)b)->error;
    return (first > second) - (first < second);
}

/* Prints one row of the table, and gives the worst trial of each shape. */
static void survey(GRand *random, const QueryRegion *region, int n, Trial worst[N_SHAPES])
{
    g_autofree Trial *all = g_new(Trial, (size_t)n * N_SHAPES);

    for (int i = 0; i < n; i++) {
        ReferenceQuery query = region->draw(random);
        query.form = i % 4 ? REFERENCE_AS_EVAL : REFERENCE_AS_INSPECT;
        const Truth truth = reference_evaluate(query);
        for (Shape shape = 0; shape < N_SHAPES; shape++)
            all[(size_t)shape * n + i] = try_query(random, query, &truth, shape);
    }

    printf("%-22s", region->name);
    for (Shape shape = 0; shape < N_SHAPES; shape++) {
        Trial *trials = all + (size_t)shape * n;
        qsort(trials, n, sizeof *trials, by_error);
        worst[shape] = trials[n - 1];
        for (int i = MAX(0, n - N_STARTS); i < n; i++) {
            const Trial top = climb(random, trials[i], n / POINTS_PER_SEARCH_STEP);
            if (top.error > worst[shape].error)
                worst[shape] = top;
        }
        if (shape == SHAPE_SINGLE)
            printf("  %7.1e  %7.1e", trials[n / 2].error, trials[n - 1 - n / 100].error);
        printf("  %7.1e", worst[shape].error);
    }
    printf("\n");
    fflush(stdout);
}

static void report(const char *label, const Trial *trial)
{
    g_autofree char *call = call_describe(&trial->call);
    printf("%s: %.2e at %s\n", label, trial->error, call);
}

static bool measure_library(GRand *random, int points)
{
    const int each = (points + N_QUERY_REGIONS - 1) / N_QUERY_REGIONS;
    Trial worst[N_QUERY_REGIONS][N_SHAPES], overall = {0};
    bool within = true;

    printf("The library against the reference: %d points a region, paths portable and %s.\n", each,
           conical_best_path()->name);
    printf("%-22s  %-25s  %-7s  %-7s  %s\n", "", "single points", "curves", "sweeps", "ladders");
    printf("%-22s  median   99%%      worst    worst    worst    worst\n", "region");
    for (int i = 0; i < N_QUERY_REGIONS; i++)
        survey(random, &QUERY_REGIONS[i], each, worst[i]);

    for (int i = 0; i < N_QUERY_REGIONS; i++) {
        for (Shape shape = 0; shape < N_SHAPES; shape++) {
            const Trial *trial = &worst[i][shape];
            if (trial->error > overall.error)
                overall = *trial;
            if (trial->error >
                (query_is_combination(trial->call.query) ? COMBINATION_BOUND : BOUND)) {
                report("BEYOND the bound", trial);
                within = false;
            }
        }
    }
    if (within) {
        report("Worst", &overall);
        printf("Within the bound of %g, or %g for DLMF's convention at other m.\n", BOUND,
               COMBINATION_BOUND);
    }
    return within;
}

#ifdef HAVE_ARB
static bool measure_reference(GRand *random, int points)
{
    enum { MAX_PRECISION = 1 << 15 };
    double largest = 0;
    int n_compared = 0;

    for (int i = 0; i < points; i++) {
        const ReferenceQuery query = query_draw(random);
        const double disagreement = legendre_disagreement(query, MAX_PRECISION);

        if (!(disagreement <= LEGENDRE_BOUND)) {
            g_autofree char *name = query_describe(query);
            printf("%s at %s\n", isnan(disagreement) ? "No answer from Arb" : "BEYOND the bound",
                   name);
        }
        largest = fmax(largest, disagreement);
        n_compared += !isnan(disagreement);
    }
    printf("The reference against Arb's Legendre functions: at most %.1e apart at %d of %d points; "
           "the bound is %.1e.\n",
           largest, n_compared, points, LEGENDRE_BOUND);
    return largest <= LEGENDRE_BOUND;
}
#endif

int main(int argc, char **argv)
{
    int points = 56000, cross_checks = 2000, seed = g_random_int_range(0, G_MAXINT32);
    const GOptionEntry entries[] = {
        {"points", 0, 0, G_OPTION_ARG_INT, &points, "For the library, before the search (56000)",
         "N"},
        {"cross-checks", 0, 0, G_OPTION_ARG_INT, &cross_checks, "For the reference (2000)", "N"},
        {"seed", 0, 0, G_OPTION_ARG_INT, &seed, "Repeat an earlier run", "N"},
        G_OPTION_ENTRY_NULL,
    };
    setlocale(LC_CTYPE, "");
    g_autoptr(GError) error = NULL;
    g_autoptr(GOptionContext) context = g_option_context_new("- measure libconical against Arb");
    g_option_context_add_main_entries(context, entries, NULL);
    if (!g_option_context_parse(context, &argc, &argv, &error) || argc > 1 ||
        MIN(points, cross_checks) < 0 || MAX(points, cross_checks) > MAX_POINTS ||
        points + cross_checks == 0) {
        g_printerr("accuracy: %s\n", error ? error->message
                                           : "give --points and --cross-checks from 0 to 10000000 "
                                             "but not both 0, --seed, and nothing else");
        return 2;
    }
    if (!reference_is_arb()) {
        g_printerr("accuracy: this build has no Arb to measure against\n");
        return EXIT_SKIPPED;
    }

    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    printf("Seed %d.\n", seed);
    bool within = points == 0 || measure_library(random, points);
#ifdef HAVE_ARB
    g_rand_set_seed(random, seed);
    within &= cross_checks == 0 || measure_reference(random, cross_checks);
#endif
    return within ? EXIT_SUCCESS : EXIT_FAILURE;
}
