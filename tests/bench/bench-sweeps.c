/* conical_eval() for P: sweeps over τ and ladders of orders against GSL's best call for the same
 * work, and real orders against whole ones. */
#include "tests/bench/timing.h"
#include "tests/core/conical/places.h"

#include <conical.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_sf_legendre.h>
#include <stdio.h>

enum { ROUNDS = 25, N_POINTS = 4096, N_RUNGS = 101, LADDER_REPEATS = 100 };

struct Task {
    ConicalPoint points[2][N_POINTS]; /* the second set is for real orders only */
};

static double results[N_POINTS];

static void evaluate_p(const ConicalPoint *points, size_t n)
{
    conical_eval(points, n, CONICAL_X, CONICAL_PAPER, results, NULL, NULL, NULL);
}

static void run_sweep(const Task *task, int by_gsl)
{
    const ConicalPoint *points = task->points[0];
    if (!by_gsl) {
        evaluate_p(points, N_POINTS);
        return;
    }
    for (size_t i = 0; i < N_POINTS; i++)
        results[i] = points[i].m == 0 ? gsl_sf_conicalP_0(points[i].tau, points[i].at)
                                      : gsl_sf_conicalP_1(points[i].tau, points[i].at);
}

static void run_ladder(const Task *task, int by_gsl)
{
    const ConicalPoint *points = task->points[0];
    const double xi = acosh(points->at);
    for (int i = 0; i < LADDER_REPEATS; i++) {
        if (by_gsl)
            gsl_sf_legendre_H3d_array(N_RUNGS - 1, points->tau, xi, results);
        else
            evaluate_p(points, N_RUNGS);
    }
}

static void run_points(const Task *task, int whole)
{
    evaluate_p(task->points[whole], N_POINTS);
}

/* Prints the two times for each of n points, and returns how many times faster the first is. */
static double print_times(const char *name, BestTimes best, double n)
{
    const double ratio = best.time[1] / best.time[0];
    printf("  %-24s %8.1f %8.1f %8.2f\n", name, best.time[0] / n, best.time[1] / n, ratio);
    return ratio;
}

static void print_verdict(const char *name, double ratio, double target)
{
    printf("  %-42s %8.2f   target %.2g%s\n\n", name, ratio, target,
           ratio < target ? ", missed" : "");
}

static void print_heading(const char *title, const char *first, const char *second)
{
    printf("%s\n  %-24s %8s %8s %8s\n", title, "ns a point", first, second, "speed");
}

static void bench_sweeps(Task *task)
{
    const double xs[] = {0.5, 1.2, 3, 20};
    const size_t count = 2 * G_N_ELEMENTS(xs);
    print_heading("4096 values of tau in 0..50, against gsl_sf_conicalP_0 and _1", "ours", "GSL");
    double product = 1;
    for (size_t k = 0; k < count; k++) {
        const double x = xs[k / 2], m = (double)(k % 2);
        for (size_t i = 0; i < N_POINTS; i++)
            task->points[0][i] = (ConicalPoint){x, m, 50.0 * (double)i / (N_POINTS - 1)};
        g_autofree char *name = g_strdup_printf("x = %g, m = %g", x, m);
        product *= print_times(name, time_in_turns(run_sweep, task, ROUNDS), N_POINTS);
    }
    print_verdict("geometric mean", pow(product, 1.0 / (double)count), 3);
}

static void bench_ladders(Task *task)
{
    const double xs[] = {1.2, 3, 20};
    const size_t count = G_N_ELEMENTS(xs);
    print_heading("Orders 0.5 to 100.5 at tau = 20, against gsl_sf_legendre_H3d_array", "ours",
                  "GSL");
    double product = 1;
    for (size_t k = 0; k < count; k++) {
        for (int i = 0; i < N_RUNGS; i++)
            task->points[0][i] = (ConicalPoint){xs[k], i + 0.5, 20};
        g_autofree char *name = g_strdup_printf("x = %g", xs[k]);
        product *=
            print_times(name, time_in_turns(run_ladder, task, ROUNDS), N_RUNGS * LADDER_REPEATS);
    }
    print_verdict("geometric mean", pow(product, 1.0 / (double)count), 2);
}

/* The same x and τ twice: with a whole order, and with one up to ½ away from it. */
static void bench_real_orders(Task *task)
{
    const int choices[] = {REGION_PAPER_OUTSIDE, REGION_PAPER_INSIDE, REGION_WIDE_OUTSIDE,
                           REGION_WIDE_INSIDE};
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    print_heading("Random points of real order, against whole order", "real", "whole");
    double least = INFINITY;
    for (size_t k = 0; k < G_N_ELEMENTS(choices); k++) {
        const Region *region = &regions[choices[k]];
        for (size_t i = 0; i < N_POINTS; i++) {
            const Place at = region->draw(random);
            const double m = at.m + draw_even(random, -0.5, 0.5);
            task->points[0][i] =
                (ConicalPoint){at.x, at.m == 0 ? fabs(m) : CLAMP(m, -1000, 1000), at.tau};
            task->points[1][i] = (ConicalPoint){at.x, at.m, at.tau};
        }
        const BestTimes best = time_in_turns(run_points, task, ROUNDS);
        least = fmin(least, print_times(region->name, best, N_POINTS));
    }
    print_verdict("least", least, 2.0 / 3);
}

int main(void)
{
    static Task task;
    gsl_set_error_handler_off();
    bench_sweeps(&task);
    bench_ladders(&task);
    bench_real_orders(&task);
    return 0;
}
