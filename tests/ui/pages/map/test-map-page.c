/* The accuracy map in the window. */
#include "tests/scratch.h"
#include "tests/ui/rig.h"
#include "ui/plot/map/map-figure.h"
#include "ui/window/export.h"

static void test_map_opens_curves(void)
{
    ExplorerWindow *window = rig_open_default();

    xdo("key alt+2");
    rig_settle(window);
    rig_point_in_panel(window, 0, 0.5, 0.75);
    g_assert_true(rig_says(GTK_WIDGET(window->readouts), "residual = "));
    xdo("click 1");
    g_assert_cmpint(SCENE->page, ==, PAGE_CURVES);
    g_assert_cmpfloat_with_epsilon(SCENE->tau, 22.5, 0.2);
    rig_settle(window);
    rig_close(window);
}

static void test_first_sight(void)
{
    ExplorerWindow *window = rig_open_default();
    GtkWidget *below = GTK_WIDGET(window->readouts);

    g_assert_false(SAYS("Check my program"));
    xdo("key alt+2");
    g_assert_true(rig_says(below, "The paper’s figures") && rig_says(below, "Check my program"));
    gtk_widget_activate_action(below, "page.preset", "i", PRESET_KUMMER_5);
    rig_settle(window);
    g_assert_cmpfloat(map_summarise(map_figure_map(rig_frame(window)->figure)).beyond, >, 0.1);
    g_assert_false(rig_says(below, "Check my program"));

    g_assert_false(SAYS("need a whole order"));
    editor_set(window->editor, "m", "2.5", NO_GESTURE, NULL);
    g_assert_true(SAYS("need a whole order"));
    rig_close(window);
}

static void test_exports_the_map(void)
{
    ExplorerWindow *window = rig_open_default();
    g_autofree char *path = scratch_path("map.csv");

    xdo("key alt+2");
    editor_set(window->editor, "map-over", "m", NO_GESTURE, NULL);
    export_table(window, path, (TableOptions){.points = 10});
    WAIT_UNTIL(SAYS("Saved"));

    g_autofree char *content = content_of(path);
    g_auto(GStrv) lines = g_strsplit(g_strchomp(content), "\n", -1);
    g_assert_cmpstr(lines[0], ==, "x,m,tau,residual");
    g_assert_cmpuint(g_strv_length(lines), ==, 1 + 41 * GRID_MAX_COLUMNS);
    rig_close(window);
}

/* The header bar has a width of its own, so only the page's parts are measured. */
static void test_fits_narrow_window(void)
{
    ExplorerWindow *window = rig_open_default();
    int width;

    xdo("key alt+2");
    gtk_widget_measure(gtk_window_get_child(GTK_WINDOW(window)), GTK_ORIENTATION_HORIZONTAL, -1,
                       &width, NULL, NULL, NULL);
    g_assert_cmpint(width, <=, 680);
    rig_close(window);
}

int main(int argc, char **argv)
{
    rig_init(&argc, &argv);
    g_test_add_func("/map-page/map-opens-curves", test_map_opens_curves);
    g_test_add_func("/map-page/first-sight", test_first_sight);
    g_test_add_func("/map-page/exports-the-map", test_exports_the_map);
    g_test_add_func("/map-page/fits-narrow-window", test_fits_narrow_window);
    return rig_run();
}
