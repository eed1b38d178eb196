/* Measures the library against Arb at fresh points, then climbs from the worst of them to worse.
 * Every point is computed alone and inside an array, on each path that this processor can run. */
#include "core/conical/kernel/taylor.h"
#include "core/model/check/reference/reference.h"
#include "tests/core/conical/places.h"

#include <locale.h>
#include <stdio.h>

static const double BOUND = 1e-15;

/* The search starts from this many of a region's points, and adds a quarter to its work. */
enum { N_STARTS = 10, POINTS_PER_SEARCH_STEP = 4 * N_STARTS };
enum { EXIT_SKIPPED = 77 };

typedef enum { ALONE, IN_ARRAY, N_FORMS } Form;

typedef struct {
    Place place;
    double error[N_FORMS];
} Trial;

/* The values at the last of n points. */
static ConicalValues evaluate(const ConicalPath *path, const double *x, size_t n, Place place)
{
    ConicalScaled f[CONICAL_N_FUNCTIONS][2];
    path->curve(x, n, place.m, place.tau, &(ConicalOutputs){.scaled = {f[0], f[1], f[2], f[3]}});
    return (ConicalValues){{f[0][n - 1], f[1][n - 1], f[2][n - 1], f[3][n - 1]}};
}

static Trial try_place(GRand *random, Place place)
{
    /* The neighbour decides where in its patch the point falls, from one end to the other. */
    Parameters parameters;
    parameters_init(&parameters, place.m, place.tau);
    const double span = 2 * patch_reach(place.x, CONICAL_X, &parameters);
    const double x[] = {place.x + span * draw_even(random, -1, 1), place.x};

    const Truth truth = reference_truth(place.x, place.m, place.tau);
    const ConicalPath *paths[] = {&conical_portable_path, conical_best_path()};
    const int n_defined = place.x > 1 ? CONICAL_N_FUNCTIONS : CONICAL_R;
    Trial trial = {place};
    for (size_t i = 0; i < G_N_ELEMENTS(paths); i++) {
        for (Form form = ALONE; form < N_FORMS; form++) {
            const ConicalValues values = form == ALONE ? evaluate(paths[i], x + 1, 1, place)
                                                       : evaluate(paths[i], x, 2, place);
            double errors[CONICAL_N_FUNCTIONS];
            reference_measure(place.x, place.m, place.tau, &truth, &values, errors);
            for (int f = 0; f < n_defined; f++)
                trial.error[form] =
                    fmax(trial.error[form], isnan(errors[f]) ? INFINITY : errors[f]);
        }
    }
    return trial;
}

static int by_error(gconstpointer a, gconstpointer b, gpointer form)
{
    const double first = ((const Trial *)a)->error[GPOINTER_TO_INT(form)];
    const double second = ((const Trial *)b)->error[GPOINTER_TO_INT(form)];
    return (first > second) - (first < second);
}

static Trial climb(GRand *random, Trial worst, Form form, int steps)
{
    for (int i = 0; i < steps; i++) {
        const Trial trial = try_place(random, draw_near(random, worst.place));
        if (trial.error[form] > worst.error[form])
            worst = trial;
    }
    return worst;
}

/* Prints one row of the table, and keeps the worst trial of each form. */
static void survey(GRand *random, const Region *region, int n, Trial worst[N_FORMS])
{
    g_autofree Trial *trials = g_new(Trial, n);
    for (int i = 0; i < n; i++)
        trials[i] = try_place(random, region->draw(random));

    printf("%-20s", region->name);
    for (Form form = ALONE; form < N_FORMS; form++) {
        g_qsort_with_data(trials, n, sizeof *trials, by_error, GINT_TO_POINTER(form));
        double largest = 0;
        for (int i = MAX(0, n - N_STARTS); i < n; i++) {
            const Trial top = climb(random, trials[i], form, n / POINTS_PER_SEARCH_STEP / N_FORMS);
            largest = fmax(largest, top.error[form]);
            if (top.error[form] > worst[form].error[form])
                worst[form] = top;
        }
        printf("   %7.1e %7.1e %7.1e", trials[n / 2].error[form],
               trials[n - 1 - n / 100].error[form], largest);
    }
    printf("\n");
    fflush(stdout);
}

static int measure(int points, guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    const int each = (points + N_REGIONS - 1) / N_REGIONS;
    printf("Seed %u, %d points a region, paths: portable and %s.\n", seed, each,
           conical_best_path()->name);
    printf("%-20s   %-23s   %s\n", "", "single points", "arrays");
    printf("%-20s   %-7s %-7s %-7s   %-7s %-7s %s\n", "region", "median", "99%", "worst", "median",
           "99%", "worst");

    Trial worst[N_FORMS] = {0};
    for (int i = 0; i < N_REGIONS; i++)
        survey(random, &regions[i], each, worst);

    bool within = true;
    for (Form form = ALONE; form < N_FORMS; form++) {
        const Place at = worst[form].place;
        printf("Worst %s: %.2e at x = %.17g, m = %d, tau = %.17g\n",
               form == ALONE ? "single point" : "in an array", worst[form].error[form], at.x, at.m,
               at.tau);
        within &= worst[form].error[form] <= BOUND;
    }
    printf("%s the bound of %g.\n", within ? "Within" : "BEYOND", BOUND);
    return within ? EXIT_SUCCESS : EXIT_FAILURE;
}

int main(int argc, char **argv)
{
    int points = 108000, seed = g_random_int_range(0, G_MAXINT32);
    const GOptionEntry entries[] = {
        {"points", 0, 0, G_OPTION_ARG_INT, &points, "How many, before the search (108000)", "N"},
        {"seed", 0, 0, G_OPTION_ARG_INT, &seed, "Repeat an earlier run", "N"},
        G_OPTION_ENTRY_NULL,
    };
    setlocale(LC_CTYPE, "");
    g_autoptr(GError) error = NULL;
    g_autoptr(GOptionContext) context = g_option_context_new("- measure libconical against Arb");
    g_option_context_add_main_entries(context, entries, NULL);
    if (!g_option_context_parse(context, &argc, &argv, &error) || argc > 1 || points < 1 ||
        points > 100000000) {
        g_printerr("accuracy: %s\n",
                   error ? error->message
                         : "give --points from 1 to 100000000, --seed, and nothing else");
        return 2;
    }
    if (!reference_is_arb()) {
        g_printerr("accuracy: this build has no Arb to measure against\n");
        return EXIT_SKIPPED;
    }
    return measure(points, seed);
}
