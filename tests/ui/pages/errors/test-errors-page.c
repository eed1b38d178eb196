/* Checking a file of the user's values. */
#include "tests/scratch.h"
#include "tests/ui/rig.h"

static void test_check_my_numbers(void)
{
    const Scene scene = scene_default();
    ExplorerWindow *window = rig_open(&scene);
    g_autofree char *broken = scratch_file("broken.csv", "x,m,tau,P\n2,0,1,0.5\n3,0,one,0.2\n");
    /* P¹ as GSL and mpmath sign it, but for a wrong last row. */
    g_autoptr(GString) text = g_string_new("x;mu;tau;P\n");
    for (int x = 2; x <= 9; x++) {
        double p;
        conical_p(x, 1, 3, &p);
        g_string_append_printf(text, "%d;1;3;%.17g\n", x, x == 9 ? -1.001 * p : -p);
    }
    g_autofree char *path = scratch_file("mine.csv", text->str);

    rig_compare(window, broken);
    WAIT_UNTIL(SAYS("Line 3, column 3"));

    xdo("key ctrl+k");
    rig_choose_file(window, path);
    WAIT_UNTIL(SAYS("Read in the other sign"));
    gtk_widget_activate_action(GTK_WIDGET(window), "page.dlmf-sign", NULL);
    WAIT_UNTIL(!SAYS("Read in the other sign"));
    rig_settle(window);

    /* The first row of the list is the worst. */
    g_autoptr(GPtrArray) lists = rig_find_all(GTK_WIDGET(window->readouts), GTK_TYPE_LIST_VIEW);
    rig_point(lists->pdata[0], 100, 10);
    xdo("click 1 mousemove 0 0");
    WAIT_UNTIL(editor_scene(window->editor)->page == PAGE_CURVES);
    const Scene *shown = editor_scene(window->editor);
    g_assert_true(shown->m == 1 && shown->tau == 3);
    Crosshair *crosshair = rig_crosshair(window);
    WAIT_UNTIL(crosshair_get_reading(crosshair) &&
               crosshair_get_reading(crosshair)->sample.point.x == 9);
    WAIT_UNTIL(SAYS("your error = "));
    rig_close(window);
}

static void test_rows_outside_the_domain(void)
{
    const Scene scene = scene_default();
    ExplorerWindow *window = rig_open(&scene);
    g_autofree char *path = scratch_file("odd.csv", "x,m,tau,P\n2,5000,NaN,1\nNaN,0,1,1\n");

    rig_compare(window, path);
    WAIT_UNTIL(editor_scene(window->editor)->page == PAGE_ERRORS);
    for (const char *const *by = scene_key_choices("errors-by"); *by; by++) {
        editor_set(window->editor, "errors-by", *by, NO_GESTURE, NULL);
        rig_settle(window);
    }
    const Scene before = *editor_scene(window->editor);
    xdo("key w");
    g_assert_true(scene_equal(editor_scene(window->editor), &before));
    rig_close(window);
}

/* A real drag, from a window that offers a file as a file manager does. */
static void test_drop(void)
{
    const Scene scene = scene_default();
    ExplorerWindow *window = rig_open(&scene);
    g_autoptr(GFile) file =
        g_file_new_for_path(g_test_get_filename(G_TEST_DIST, "../data/examples/gsl.csv", NULL));
    g_autofree char *uri = g_file_get_uri(file), *list = g_strconcat(uri, "\r\n", NULL);
    g_autoptr(GBytes) bytes = g_bytes_new(list, strlen(list));
    g_autoptr(GdkContentProvider) content =
        gdk_content_provider_new_for_bytes("text/uri-list", bytes);
    GtkWidget *source =
        g_object_new(GTK_TYPE_WINDOW, "default-width", 150, "default-height", 100, NULL);

    gtk_widget_add_controller(source, g_object_new(GTK_TYPE_DRAG_SOURCE, "content", content, NULL));
    gtk_window_present(GTK_WINDOW(source));
    WAIT_UNTIL(gtk_window_is_active(GTK_WINDOW(source)));
    rig_point(source, 20, 20);
    xdo("mousedown 1 sleep 0.3");
    rig_point(source, 60, 60);
    for (int step = 1; step <= 3; step++)
        rig_point_in_panel(window, PANEL_VALUES, 0.9 + 0.02 * step, 0.9);
    xdo("sleep 0.3 mouseup 1");
    WAIT_UNTIL(editor_scene(window->editor)->page == PAGE_ERRORS);
    gtk_window_destroy(GTK_WINDOW(source));
    rig_close(window);
}

int main(int argc, char **argv)
{
    rig_init(&argc, &argv);
    g_test_add_func("/errors-page/check-my-numbers", test_check_my_numbers);
    g_test_add_func("/errors-page/rows-outside-the-domain", test_rows_outside_the_domain);
    g_test_add_func("/errors-page/drop", test_drop);
    return rig_run();
}
