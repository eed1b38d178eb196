/* Maps on one core against all, and the time of a frame of the field. */
#include "core/model/field/modes.h"
#include "tests/ui/plot/heat/sheet.h"
#include "ui/plot/field/field-plot.h"
#include "ui/plot/map/map-plot.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { N_FRAMES = 101, WIDTH = 1300, HEIGHT = 950 };

static const char *const SHAPES[] = {"cone", "disc", "ring"};

static double milliseconds(clockid_t clock)
{
    struct timespec now;
    clock_gettime(clock, &now);
    return 1e3 * now.tv_sec + 1e-6 * now.tv_nsec;
}

/* By the wall clock, the best of a few runs: other work on the machine only ever adds to it. */
static double time_map(const Scene *scene, int cores, int runs)
{
    double best = INFINITY;

    for (int run = 0; run < runs; run++) {
        const double start = milliseconds(CLOCK_MONOTONIC);
        map_unref(map_compute(&(Subject){*scene}, cores, NULL, NULL));
        best = fmin(best, milliseconds(CLOCK_MONOTONIC) - start);
    }
    return best;
}

/* From a new scene to its first, coarse picture. */
static double time_first_picture(const Scene *scene)
{
    const double start = milliseconds(CLOCK_THREAD_CPUTIME_ID);
    g_autoptr(Map) map = map_new(&(Subject){*scene});
    g_auto(Canvas) canvas = sheet_new(WIDTH, HEIGHT, 1, &THEME_LIGHT);

    map_plot_draw(&canvas, map);
    return milliseconds(CLOCK_THREAD_CPUTIME_ID) - start;
}

static void bench_map(const char *name, const Scene *scene, int runs)
{
    const double one = time_map(scene, 1, runs), all = time_map(scene, MAP_ALL_CORES, runs);
    double first = INFINITY;

    for (int run = 0; run < runs; run++)
        first = fmin(first, time_first_picture(scene));
    printf("%-36s %9.1f %9.0f %9.0f %9.2f\n", name, first, one, all, one / all);
}

static void bench_maps(void)
{
    Scene scene = scene_default();

    printf("%-36s %9s %9s %3u cores %9s\n", "map, ms", "first", "1 core", g_get_num_processors(),
           "ratio");
    bench_map("Automatic, Wronskian residual", &scene, 9);
    map_apply_preset(&scene, PRESET_KUMMER_5);
    bench_map("Kummer, m = 5, recurrence test", &scene, 9);
    scene.check = CHECK_ERROR;
    bench_map("Kummer, m = 5, error", &scene, 3);
}

static int by_size(const void *a, const void *b)
{
    const double difference = *(const double *)a - *(const double *)b;
    return (difference > 0) - (difference < 0);
}

/* Sweeps τ and then m from 0 to `top`, as a hand on the sliders would. */
static void bench_field(Shape shape, double top)
{
    Scene scene = scene_default();
    double times[2 * N_FRAMES];
    const size_t n = G_N_ELEMENTS(times);

    scene.shape = shape;
    for (size_t i = 0; i < n; i++) {
        const double value = top * (i % N_FRAMES) / (N_FRAMES - 1);
        if (i < N_FRAMES)
            scene.tau = value;
        else
            scene.m = (int)value;

        const double start = milliseconds(CLOCK_THREAD_CPUTIME_ID);
        g_auto(Canvas) canvas = sheet_new(WIDTH, HEIGHT, 1, &THEME_LIGHT);
        field_plot_draw(&canvas, &scene);
        times[i] = milliseconds(CLOCK_THREAD_CPUTIME_ID) - start;
    }
    qsort(times, n, sizeof *times, by_size);

    const double start = milliseconds(CLOCK_THREAD_CPUTIME_ID);
    modes_next(&scene, -1);
    printf("%s, m and tau up to %-14g %9.1f %9.1f %9.2f\n", SHAPES[shape], top, times[n / 2],
           times[n * 95 / 100], milliseconds(CLOCK_THREAD_CPUTIME_ID) - start);
}

int main(void)
{
    printf("field at %d x %d, ms of CPU time   %9s %9s %9s\n", WIDTH, HEIGHT, "median", "95%",
           "a mode");
    for (Shape shape = SHAPE_CONE; shape <= SHAPE_RING; shape++) {
        bench_field(shape, 100);
        bench_field(shape, CONICAL_MAX_TAU);
    }
    putchar('\n');
    bench_maps();
    return 0;
}
