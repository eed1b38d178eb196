/* How soon a frame follows a slider, at 1600 × 1000, and what the window costs besides. */
#include "core/model/number/number.h"
#include "tests/ui/rig.h"

#include <math.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <time.h>

enum { WIDTH = 1600, HEIGHT = 1000, STEPS = 101 };

typedef struct {
    const char *name, *key;
    PageId page;
    int m;
    double tau;
    Range x;
} Sweep;

static const Sweep SWEEPS[] = {
    {"m, at τ = 8 on 1.01..10", "m", PAGE_CURVES, 0, 8, {1.01, 10}},
    {"τ, at m = 2 on 1.01..10", "tau", PAGE_CURVES, 2, 0, {1.01, 10}},
    {"m, at τ = 100 on 1.001..100", "m", PAGE_CURVES, 0, 100, {1.001, 100}},
    {"τ, at m = 100 on 1.001..100", "tau", PAGE_CURVES, 100, 0, {1.001, 100}},
    {"τ, at m = 3 on −0.9..3", "tau", PAGE_CURVES, 3, 0, {-0.9, 3}},
    {"τ, at m = 2 on the disc", "tau", PAGE_FIELD, 2, 0, {1.01, 10}},
};

static double milliseconds(clockid_t clock)
{
    struct timespec now;
    clock_gettime(clock, &now);
    return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static int compare_times(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double percentile_95(double times[STEPS])
{
    qsort(times, STEPS, sizeof *times, compare_times);
    return times[STEPS * 95 / 100];
}

/* From scene to finished frame, as on the worker, but with no display to feed beside it. */
static double time_alone(const Frame *frame)
{
    const double start = milliseconds(CLOCK_MONOTONIC);
    g_autoptr(Frame) again = frame_new(&frame->figure->subject, frame->canvas, NULL, NULL);

    g_assert_nonnull(again);
    return milliseconds(CLOCK_MONOTONIC) - start;
}

/* The same picture from the same samples, but each computed alone, and stroked by cairo as for a
 * PDF. Only the replay of the strokes is timed, which flatters it. */
static double time_plainly(const Frame *frame)
{
    const Trace *trace = &curves_figure(frame->figure)->curves->trace;
    cairo_surface_t *strokes = cairo_recording_surface_create(
        CAIRO_CONTENT_COLOR_ALPHA, &(cairo_rectangle_t){0, 0, WIDTH, HEIGHT});
    figure_draw(frame->figure, strokes, frame->canvas);

    const double start = milliseconds(CLOCK_MONOTONIC);
    for (const Sample *sample = trace->samples; sample < trace->samples + trace->n; sample++)
        source_sample(SOURCE_LIBRARY, sample->point);
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(image);
    cairo_set_source_surface(cr, strokes, 0, 0);
    cairo_paint(cr);
    const double time = milliseconds(CLOCK_MONOTONIC) - start;

    cairo_destroy(cr);
    cairo_surface_destroy(image);
    cairo_surface_destroy(strokes);
    return time;
}

/* The main thread's time in GTK's own painting, which on a virtual display is done in software. */
static double painting, paint_start;
static bool painted;

/* Painting follows the last of these two phases that the clock's cycle has. */
static void on_phase(void)
{
    paint_start = milliseconds(CLOCK_THREAD_CPUTIME_ID);
}

static void on_painted(void)
{
    painting += milliseconds(CLOCK_THREAD_CPUTIME_ID) - paint_start;
    painted = true;
}

static double arrival;

static void on_frame(void)
{
    arrival = milliseconds(CLOCK_MONOTONIC);
    painted = false;
}

static void run_sweep(ExplorerWindow *window, const Sweep *sweep)
{
    Scene scene = scene_default();
    double live[STEPS], ours[STEPS], plain[STEPS], main_thread[STEPS];

    scene.page = sweep->page;
    scene.m = sweep->m + g_str_equal(sweep->key, "m");
    scene.tau = sweep->tau + g_str_equal(sweep->key, "tau");
    scene.x = sweep->x;
    editor_open(window->editor, &scene);
    rig_settle(window);

    for (int step = 0; step < STEPS; step++) {
        const double start = milliseconds(CLOCK_MONOTONIC);
        const double busy = milliseconds(CLOCK_THREAD_CPUTIME_ID) - painting;
        arrival = 0;
        editor_set(window->editor, sweep->key, number_format(step).text, NO_GESTURE, NULL);
        while (arrival == 0 || !painted)
            g_main_context_iteration(NULL, TRUE);
        live[step] = arrival - start;
        main_thread[step] = milliseconds(CLOCK_THREAD_CPUTIME_ID) - painting - busy;
        gdk_display_sync(gdk_display_get_default());
        ours[step] = time_alone(rig_frame(window));
        plain[step] = sweep->page == PAGE_CURVES ? time_plainly(rig_frame(window)) : NAN;
    }
    g_print("%8.1f %8.1f %8.1f %8.1f %8.2f   %s\n", percentile_95(ours), percentile_95(plain),
            percentile_95(plain) / percentile_95(ours), percentile_95(live),
            percentile_95(main_thread), sweep->name);
}

static void fit_plot(ExplorerWindow *window)
{
    GtkWidget *plot = GTK_WIDGET(window->plot);
    int width, height;

    gtk_window_get_default_size(GTK_WINDOW(window), &width, &height);
    gtk_window_set_default_size(GTK_WINDOW(window), width + WIDTH - gtk_widget_get_width(plot),
                                height + HEIGHT - gtk_widget_get_height(plot));
    WAIT_UNTIL(gtk_widget_get_width(plot) == WIDTH && gtk_widget_get_height(plot) == HEIGHT);
}

static void wake(gpointer awake)
{
    *(bool *)awake = true;
}

static double busy_share_over(guint interval)
{
    const double start = milliseconds(CLOCK_PROCESS_CPUTIME_ID);
    bool awake = false;

    g_timeout_add_once(interval, wake, &awake);
    while (!awake)
        g_main_context_iteration(NULL, TRUE);
    return (milliseconds(CLOCK_PROCESS_CPUTIME_ID) - start) / interval;
}

int main(int argc, char **argv)
{
    const double start = milliseconds(CLOCK_MONOTONIC);
    const Scene scene = scene_default();
    struct rusage usage;

    rig_init(&argc, &argv);
    ExplorerWindow *window = rig_open(&scene);
    g_print("first plot after %.0f ms\n", milliseconds(CLOCK_MONOTONIC) - start);
    fit_plot(window);

    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(window));
    g_signal_connect_after(clock, "before-paint", on_phase, NULL);
    g_signal_connect_after(clock, "layout", on_phase, NULL);
    g_signal_connect(clock, "after-paint", on_painted, NULL);
    g_signal_connect(plot_area_get_view(window->plot), "frame", on_frame, NULL);

    g_print("95th percentiles in ms\n   frame    plain    ratio     live     main   sweep\n");
    for (size_t i = 0; i < G_N_ELEMENTS(SWEEPS); i++)
        run_sweep(window, &SWEEPS[i]);

    busy_share_over(1000);
    g_print("idle: %.2f%% of a core\n", 100 * busy_share_over(3000));
    getrusage(RUSAGE_SELF, &usage);
    g_print("peak memory: %.0f MB\n", usage.ru_maxrss / 1e3);
    rig_close(window);
    workers_drain();
    return EXIT_SUCCESS;
}
