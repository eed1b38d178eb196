/* The calls of version 1.0 in two builds of the shared library, in turns in one process.
 *
 * usage: bench-released LIBRARY RELEASED_LIBRARY */
#include "tests/bench/timing.h"
#include "tests/core/conical/places.h"

#include <conical.h>
#include <dlfcn.h>
#include <stdio.h>

enum { ROUNDS = 101, N_POINTS = 4096 };

typedef struct {
    __typeof__(conical_p) *p;
    __typeof__(conical_r) *r;
    __typeof__(conical_pr) *pr;
    __typeof__(conical_pr_scaled) *pr_scaled;
    __typeof__(conical_curve) *curve;
    __typeof__(conical_curve_scaled) *curve_scaled;
} Library;

struct Task {
    Library library[2];
    Place places[N_POINTS];
    double x[N_POINTS];
};

static double plain[4][N_POINTS];
static ConicalScaled scaled[4][N_POINTS];

static const Place CURVES[] = {{0, 0, 1}, {0, 1, 10}, {0, 5, 10}, {0, 20, 50}, {0, 99, 99}};

static void run_p(const Task *task, int way)
{
    for (const Place *at = task->places; at < task->places + N_POINTS; at++)
        task->library[way].p(at->x, at->m, at->tau, plain[0]);
}

static void run_r(const Task *task, int way)
{
    for (const Place *at = task->places; at < task->places + N_POINTS; at++)
        task->library[way].r(at->x, at->m, at->tau, plain[0]);
}

static void run_pr(const Task *task, int way)
{
    for (const Place *at = task->places; at < task->places + N_POINTS; at++)
        task->library[way].pr(at->x, at->m, at->tau, plain[0], plain[1], plain[2], plain[3]);
}

static void run_pr_scaled(const Task *task, int way)
{
    for (const Place *at = task->places; at < task->places + N_POINTS; at++)
        task->library[way].pr_scaled(at->x, at->m, at->tau, scaled[0], scaled[1], scaled[2],
                                     scaled[3]);
}

static void run_curves(const Task *task, int way)
{
    for (const Place *at = CURVES; at < CURVES + G_N_ELEMENTS(CURVES); at++)
        task->library[way].curve(task->x, N_POINTS, at->m, at->tau, plain[0], plain[1], plain[2],
                                 plain[3]);
}

static void run_curves_scaled(const Task *task, int way)
{
    for (const Place *at = CURVES; at < CURVES + G_N_ELEMENTS(CURVES); at++)
        task->library[way].curve_scaled(task->x, N_POINTS, at->m, at->tau, scaled[0], scaled[1],
                                        scaled[2], scaled[3]);
}

static gboolean load(Library *library, const char *file)
{
    void *handle = dlopen(file, RTLD_NOW | RTLD_LOCAL);
    if (!handle) {
        g_printerr("bench-released: %s\n", dlerror());
        return FALSE;
    }
    *library = (Library){
        dlsym(handle, "conical_p"),     dlsym(handle, "conical_r"),
        dlsym(handle, "conical_pr"),    dlsym(handle, "conical_pr_scaled"),
        dlsym(handle, "conical_curve"), dlsym(handle, "conical_curve_scaled"),
    };
    return library->curve_scaled != NULL;
}

static void print_row(const char *call, const char *points, Contest contest, const Task *task,
                      size_t n)
{
    const BestTimes best = time_in_turns(contest, task, ROUNDS);
    const double ratio = best.time[1] / best.time[0];
    printf("%-21s %-14s %8.1f %8.1f %8.2f%s\n", call, points, best.time[0] / (double)n,
           best.time[1] / (double)n, ratio, ratio < 0.995 ? "  slower" : "");
}

/* With a `greatest_m` of 0 or more, the orders are brought within it. */
static void print_random(const char *call, Contest contest, Task *task, int region, int greatest_m)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (size_t i = 0; i < N_POINTS; i++) {
        task->places[i] = regions[region].draw(random);
        if (greatest_m >= 0)
            task->places[i].m %= greatest_m + 1;
    }
    print_row(call, regions[region].name, contest, task, N_POINTS);
}

int main(int argc, char **argv)
{
    static Task task;
    if (argc != 3) {
        g_printerr("usage: bench-released LIBRARY RELEASED_LIBRARY\n");
        return 2;
    }
    if (!load(&task.library[0], argv[1]) || !load(&task.library[1], argv[2]))
        return 1;

    printf("%-36s %8s %8s %8s\n", "ns a point", "now", "released", "speed");
    print_random("conical_p", run_p, &task, REGION_PAPER_OUTSIDE, -1);
    print_random("conical_p", run_p, &task, REGION_PAPER_INSIDE, -1);
    print_random("conical_p, m <= 1", run_p, &task, REGION_PAPER_OUTSIDE, 1);
    print_random("conical_r", run_r, &task, REGION_PAPER_OUTSIDE, -1);
    print_random("conical_pr", run_pr, &task, REGION_PAPER_OUTSIDE, -1);
    print_random("conical_pr_scaled", run_pr_scaled, &task, REGION_WIDE_OUTSIDE, -1);
    print_random("conical_pr_scaled", run_pr_scaled, &task, REGION_WIDE_INSIDE, -1);

    for (size_t i = 0; i < N_POINTS; i++)
        task.x[i] = 1.001 + (20 - 1.001) * (double)i / (N_POINTS - 1);
    const size_t n = N_POINTS * G_N_ELEMENTS(CURVES);
    print_row("conical_curve", "1.001..20", run_curves, &task, n);
    print_row("conical_curve_scaled", "1.001..20", run_curves_scaled, &task, n);
    return 0;
}
