/* Ten thousand random actions on the real window. With -m perf, as a benchmark, one window takes
 * them all and the heap's growth is reported. */
#include "core/model/number/number.h"
#include "core/model/scene/scene-keys.h"
#include "tests/random-scene.h"
#include "tests/scratch.h"
#include "tests/ui/rig.h"
#include "ui/controls/notice.h"
#include "ui/controls/number-entry.h"
#include "ui/controls/slider-scale.h"
#include "ui/window/actions.h"
#include "ui/window/export.h"
#include "ui/window/files.h"
#include "ui/window/presenting.h"
#include "ui/window/question.h"

#include <malloc.h>

enum { ACTIONS = 10000, BETWEEN_CHECKS = 40, BETWEEN_CLOSINGS = 1000 };

static GtkWidget *any_visible(GRand *rand, ExplorerWindow *window, GType type)
{
    g_autoptr(GPtrArray) all = rig_find_all(GTK_WIDGET(window), type);
    return all->len ? all->pdata[pick(rand, (int)all->len)] : NULL;
}

static void slide(GRand *rand, ExplorerWindow *window)
{
    GtkRange *scale = GTK_RANGE(any_visible(rand, window, GTK_TYPE_SCALE));
    GtkAdjustment *adjustment = scale ? gtk_range_get_adjustment(scale) : NULL;

    if (scale)
        gtk_range_set_value(scale, g_rand_double_range(rand, gtk_adjustment_get_lower(adjustment),
                                                       gtk_adjustment_get_upper(adjustment)));
}

static void type(GRand *rand, ExplorerWindow *window)
{
    static const char *const TEXTS[] = {"",      "0",     "1",   "-1",   "1,5",    "1+1e-15",
                                        "1e300", "1e999", "7",   "1000", "1e-300", "nan",
                                        "<b>&",  "-3",    "2:3", "%s%n"};
    GtkWidget *entry = any_visible(rand, window, number_entry_get_type());

    if (!entry)
        return;
    gtk_editable_set_text(GTK_EDITABLE(entry), pick(rand, 2)
                                                   ? TEXTS[pick(rand, G_N_ELEMENTS(TEXTS))]
                                                   : number_format(random_x(rand)).text);
    if (pick(rand, 8))
        g_signal_emit_by_name(entry, "activate");
}

static void choose(GRand *rand, ExplorerWindow *window)
{
    GtkDropDown *choice = GTK_DROP_DOWN(any_visible(rand, window, GTK_TYPE_DROP_DOWN));

    if (choice)
        gtk_drop_down_set_selected(
            choice, pick(rand, (int)g_list_model_get_n_items(gtk_drop_down_get_model(choice))));
}

static void toggle(GRand *rand, ExplorerWindow *window)
{
    GtkWidget *widget =
        any_visible(rand, window, pick(rand, 3) ? GTK_TYPE_CHECK_BUTTON : GTK_TYPE_EXPANDER);

    if (widget)
        gtk_widget_activate(widget);
}

typedef struct {
    const char *name;
    bool takes_number;
} Named;

static Named any_action(GRand *rand, ExplorerWindow *window, bool of_page)
{
    const PageAction *actions = page_class(pages_shown(&window->pages))->actions;
    const Action *const tables[] = {SCENE_ACTIONS, EXPORT_ACTIONS, LESSON_ACTIONS, WINDOW_ACTIONS};
    const Action *table = tables[pick(rand, G_N_ELEMENTS(tables))];
    int n = 0;

    while (of_page ? actions[n].name : table[n].name)
        n++;
    n = pick(rand, n);
    return of_page ? (Named){actions[n].name, actions[n].run_with != NULL}
                   : (Named){table[n].name, table[n].run_with != NULL};
}

/* Any action but those that open a dialog, close the window or stop the frames. */
static void act(GRand *rand, ExplorerWindow *window)
{
    static const char *const LEFT_OUT[] = {
        "open",         "save",          "save-scene",       "save-lesson-as",
        "export-table", "export-figure", "export-animation", "export-handout",
        "compare",      "primer",        "shortcuts",        "about",
        "quit",         "stop",          "escape",           "appearance",
        "present",      "check-program", "use-program",      NULL};
    const bool of_page = pick(rand, 3) == 0;
    const Named action = any_action(rand, window, of_page);
    const bool counts =
        g_strv_contains((const char *[]){"page", "preset", "lesson", "play", NULL}, action.name);
    const int number = counts ? pick(rand, 4) : 2 * pick(rand, 2) - 1;
    g_autofree char *name = g_strconcat(of_page ? "page." : "win.", action.name, NULL);

    if (!g_strv_contains(LEFT_OUT, action.name))
        gtk_widget_activate_action(GTK_WIDGET(window), name, action.takes_number ? "i" : NULL,
                                   number);
}

/* Through the plot's own controllers, as GTK would call them. */
static void use_pointer(GRand *rand, ExplorerWindow *window)
{
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(GTK_WIDGET(window->plot));
    g_autoptr(GObject) controller =
        g_list_model_get_item(controllers, pick(rand, (int)g_list_model_get_n_items(controllers)));
    const double x = pick(rand, 1000), y = pick(rand, 700);
    gboolean handled;

    if (GTK_IS_EVENT_CONTROLLER_MOTION(controller)) {
        g_signal_emit_by_name(controller, "motion", x, y);
    } else if (GTK_IS_EVENT_CONTROLLER_SCROLL(controller)) {
        g_signal_emit_by_name(controller, "scroll", 0.0, pick(rand, 21) - 10.0, &handled);
    } else if (GTK_IS_GESTURE_ZOOM(controller)) {
        g_signal_emit_by_name(controller, "scale-changed", decades(rand, -2, 4));
    } else if (GTK_IS_GESTURE_DRAG(controller)) {
        g_signal_emit_by_name(controller, "drag-begin", x, y);
        if (pick(rand, 3))
            g_signal_emit_by_name(controller, "drag-update", pick(rand, 2000) - 1000.0,
                                  pick(rand, 600) - 300.0);
        g_signal_emit_by_name(controller, "drag-end", 0.0, 0.0);
    }
}

static void open_scene(GRand *rand, ExplorerWindow *window)
{
    const Scene scene = random_scene(rand);
    editor_open(window->editor, &scene);
}

static void export_and_cancel(GRand *rand, ExplorerWindow *window)
{
    g_autofree char *path = scratch_path("kept.csv");

    /* A small map could be done before it is cancelled. */
    if (pages_shown(&window->pages)->id != PAGE_CURVES)
        return;
    export_table(window, path, (TableOptions){{pick(rand, 2), pick(rand, 2)}, 10000000});
    g_main_context_iteration(NULL, FALSE);
    notice_cancel_all(window->notices);
}

static void check_numbers(G_GNUC_UNUSED GRand *rand, ExplorerWindow *window)
{
    rig_compare(window, g_test_get_filename(G_TEST_DIST, "../data/examples/gsl.csv", NULL));
}

static void reshape(GRand *rand, ExplorerWindow *window)
{
    if (pick(rand, 12) == 0)
        gtk_widget_activate_action(GTK_WIDGET(window), "win.appearance", "i", pick(rand, 3));
    else if (window->presenting || pick(rand, 12) == 0)
        gtk_widget_activate_action(GTK_WIDGET(window), "win.present", NULL);
    else
        gtk_window_set_default_size(GTK_WINDOW(window), 700 + pick(rand, 600),
                                    450 + pick(rand, 400));
}

static void recaption(GRand *rand, ExplorerWindow *window)
{
    static const char *const TEXTS[] = {"", " ", "\n[Scene 1]\n", "\\", "<b>&%s", "# τ\r"};
    GtkWidget *view = any_visible(rand, window, GTK_TYPE_TEXT_VIEW);

    if (view && gtk_widget_is_ancestor(view, GTK_WIDGET(window->lesson_editor)))
        gtk_text_buffer_insert_at_cursor(gtk_text_view_get_buffer(GTK_TEXT_VIEW(view)),
                                         TEXTS[pick(rand, G_N_ELEMENTS(TEXTS))], -1);
}

/* Before its window has been drawn, which would take most of the storm's time. */
static void answer(ExplorerWindow *window, bool discard)
{
    if (!window->question)
        return;
    question_withdraw(window);
    if (discard)
        files_run_sequel(window);
}

static void strike(GRand *rand, ExplorerWindow *window)
{
    static const struct {
        int weight;
        void (*strike)(GRand *rand, ExplorerWindow *window);
    } KINDS[] = {
        {15, slide},       {12, type},        {8, choose},     {8, toggle},  {28, act},
        {2, recaption},    {20, use_pointer}, {2, open_scene}, {3, reshape}, {1, export_and_cancel},
        {1, check_numbers}};
    int lot = pick(rand, 100);
    size_t kind = 0;

    while ((lot -= KINDS[kind].weight) >= 0)
        kind++;
    KINDS[kind].strike(rand, window);
    answer(window, pick(rand, 2));
    for (int turns = 0; turns < 10 && g_main_context_iteration(NULL, FALSE); turns++)
        continue;
}

/* With nothing playing, the frame must come to match the scene, which must be one that can be saved
 * and that the sliders show. */
static void check(ExplorerWindow *window)
{
    editor_halt(window->editor);
    WAIT_UNTIL(rig_frame_matches(window));

    const Scene *scene = editor_scene(window->editor);
    for (size_t i = 0; scene_key(i); i++) {
        Scene copy = *scene;
        g_autofree char *text = scene_get(scene, scene_key(i));
        g_autoptr(GError) error = NULL;
        scene_set(&copy, scene_key(i), text, &error);
        g_assert_no_error(error);
    }

    g_autoptr(GPtrArray) scales = rig_find_all(GTK_WIDGET(window), GTK_TYPE_SCALE);
    for (guint i = 0; i < scales->len; i++) {
        g_autofree char *text =
            scene_get(scene, gtk_widget_get_name(gtk_widget_get_parent(scales->pdata[i])));
        const double value = g_ascii_strtod(text, NULL);
        /* The scene takes the step nearest to the handle. Steps are 1, or at most 0.1. */
        g_assert_cmpfloat(fabs(slider_scale_get_value(scales->pdata[i]) - value), <=,
                          value == round(value) ? 0.5 : 0.05);
    }
}

static double megabytes_at_rest(ExplorerWindow *window)
{
    if (window->presenting)
        presenting_set(window, false);
    gtk_window_set_default_size(GTK_WINDOW(window), 1024, 640);
    gtk_widget_activate_action(GTK_WIDGET(window), "win.reset", NULL);
    answer(window, true);
    workers_drain();
    return (double)(mallinfo2().uordblks + mallinfo2().hblkhd) / 1e6;
}

static void close_anyway(ExplorerWindow *window)
{
    gtk_widget_activate_action(GTK_WIDGET(window), "win.close-lesson", NULL);
    answer(window, true);
    rig_close(window);
}

static void test_storm(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(2026);
    g_autofree char *kept = scratch_file("kept.csv", "before");
    const Scene scene = scene_default();
    ExplorerWindow *window = rig_open(&scene);

    for (int i = 1; i <= ACTIONS; i++) {
        strike(rand, window);
        if (i % BETWEEN_CLOSINGS == 0 && g_test_perf()) {
            check(window);
            g_test_message("heap after %d actions: %.1f MB", i, megabytes_at_rest(window));
        } else if (i % BETWEEN_CLOSINGS == 0) {
            close_anyway(window);
            const Scene last = preferences_load_scene(NULL);
            window = rig_open(&last);
        } else if (i % BETWEEN_CHECKS == 0) {
            check(window);
        }
    }
    close_anyway(window);
    workers_drain();
    assert_content(kept, "before");
    g_assert_cmpint(scratch_count(), ==, 1);
}

int main(int argc, char **argv)
{
    rig_init(&argc, &argv);
    g_test_add_func("/storm/random-actions", test_storm);
    return rig_run();
}
