/* Saving, opening, exporting and checking, through the real dialogs. */
#include "tests/scratch.h"
#include "tests/ui/rig.h"
#include "ui/window/files.h"

#define SAYS(text) rig_says(GTK_WIDGET(window), text)

static bool dialog_is_active(GType type)
{
    GListModel *windows = gtk_window_get_toplevels();

    for (guint i = 0; i < g_list_model_get_n_items(windows); i++) {
        g_autoptr(GtkWindow) window = g_list_model_get_item(windows, i);
        if (G_TYPE_CHECK_INSTANCE_TYPE(window, type) && gtk_window_is_active(window))
            return true;
    }
    return false;
}

static void choose_file(ExplorerWindow *window, const char *path)
{
    WAIT_UNTIL(dialog_is_active(GTK_TYPE_FILE_CHOOSER_DIALOG));
    xdo("sleep 0.3 key ctrl+a type %s", path);
    /* The chooser ignores Enter while it is still listing the folder. */
    for (const gint64 since = g_get_monotonic_time(); window->chooser;
         rig_turn(since, "the chooser"))
        xdo("sleep 0.3 key Return sleep 0.3");
    WAIT_UNTIL(gtk_window_is_active(GTK_WINDOW(window)));
}

static void answer_dialog(const char *text)
{
    WAIT_UNTIL(dialog_is_active(save_dialog_get_type()));
    xdo("key ctrl+a type %s", text);
    xdo("key Return");
}

static void test_export_table(void)
{
    const Scene scene = scene_default();
    ExplorerWindow *window = rig_open(&scene);
    g_autofree char *stem = scratch_path("table"), *path = scratch_path("table.csv");

    xdo("key ctrl+e");
    answer_dialog("2e7");
    WAIT_UNTIL(rig_says(GTK_WIDGET(window->save_dialog), "10000000"));
    xdo("key Escape");
    WAIT_UNTIL(gtk_window_is_active(GTK_WINDOW(window)));
    xdo("key ctrl+e");
    answer_dialog("5");
    choose_file(window, stem);
    WAIT_UNTIL(SAYS("Saved “table.csv”"));

    g_autofree char *content = content_of(path);
    g_auto(GStrv) lines = g_strsplit(content, "\n", -1);
    g_assert_cmpuint(g_strv_length(lines), ==, 7);
    g_assert_cmpstr(lines[0], ==, "x,m,tau,P,dP,R,dR,residual,status");
    g_assert_true(g_str_has_prefix(lines[5], "10,2,8,"));
    rig_close(window);
}

static void test_export_figure(void)
{
    const Scene scene = scene_default();
    ExplorerWindow *window = rig_open(&scene);
    g_autofree char *path = scratch_path("figure.png");

    xdo("key ctrl+shift+f");
    WAIT_UNTIL(dialog_is_active(save_dialog_get_type()));
    xdo("key alt+e");
    choose_file(window, path);
    WAIT_UNTIL(SAYS("Saved"));
    g_autoptr(GdkTexture) texture = gdk_texture_new_from_filename(path, NULL);
    g_assert_cmpint(gdk_texture_get_width(texture), ==, 2000);

    xdo("key ctrl+shift+c");
    WAIT_UNTIL(SAYS("Copied the figure"));
    g_assert_true(gdk_content_formats_contain_gtype(
        gdk_clipboard_get_formats(gtk_widget_get_clipboard(GTK_WIDGET(window))), GDK_TYPE_TEXTURE));
    rig_close(window);
}

static void test_exports_that_end_badly(void)
{
    const Scene scene = scene_default();
    ExplorerWindow *window = rig_open(&scene);
    g_autofree char *path = scratch_file("old.csv", "before");

    files_export_table(window, "/dev/full", 100000, (CsvStyle){0});
    WAIT_UNTIL(SAYS("No space left"));

    files_export_table(window, path, 10000000, (CsvStyle){0});
    xdo("key Escape");
    WAIT_UNTIL(SAYS("cancelled"));
    assert_content(path, "before");

    files_export_table(window, path, 10000000, (CsvStyle){0});
    editor_set(window->editor, "check", "error", NO_GESTURE, NULL);
    xdo("key alt+2");
    rig_close(window);
    workers_drain();
    assert_content(path, "before");
    g_assert_cmpint(scratch_count(), ==, 1);
}

static void test_save_and_open(void)
{
    Scene scene = scene_default();
    scene.tau = 12.5;
    ExplorerWindow *window = rig_open(&scene);
    g_autofree char *path = scratch_path("mine.conical");
    g_autofree char *newer = scratch_file("newer.conical", "[Conical Explorer]\nversion=2\n");

    xdo("key p key ctrl+s");
    scene = *editor_scene(window->editor);
    choose_file(window, path);
    xdo("key ctrl+r");
    g_assert_false(scene_equal(editor_scene(window->editor), &scene));
    xdo("key ctrl+o");
    choose_file(window, path);
    g_assert_true(scene_equal(editor_scene(window->editor), &scene));

    files_open(window, newer);
    g_assert_true(SAYS("from a newer"));
    g_assert_true(scene_equal(editor_scene(window->editor), &scene));

    xdo("key ctrl+shift+s");
    answer_dialog("<b>x</b>&y");
    choose_file(window, path);
    files_open(window, path);
    xdo("key Page_Down");
    g_assert_true(SAYS("2 of 2") && SAYS("<b>x</b>&y"));

    GtkApplication *application = gtk_window_get_application(GTK_WINDOW(window));
    xdo("key ctrl+q");
    WAIT_UNTIL(!gtk_application_get_windows(application));
    const Scene last = preferences_load_scene(NULL);
    g_assert_true(scene_equal(&last, &scene));
}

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

    files_compare(window, broken);
    WAIT_UNTIL(SAYS("Line 3, column 3"));

    xdo("key ctrl+k");
    choose_file(window, path);
    WAIT_UNTIL(SAYS("Read in the other sign"));
    gtk_widget_activate_action(GTK_WIDGET(window), "win.dlmf-sign", NULL);
    WAIT_UNTIL(!SAYS("Read in the other sign"));
    rig_settle(window);

    /* The first row of the list is the worst. */
    g_autoptr(GPtrArray) lists = rig_find_all(GTK_WIDGET(window->row_list), GTK_TYPE_LIST_VIEW);
    rig_point(lists->pdata[0], 100, 10);
    xdo("click 1 mousemove 0 0");
    rig_settle(window);
    const Scene *shown = editor_scene(window->editor);
    g_assert_true(shown->m == 1 && shown->tau == 3 && rig_frame(window)->figure.curves);
    Crosshair *crosshair = plot_area_get_crosshair(window->plot);
    WAIT_UNTIL(crosshair_get_reading(crosshair) &&
               crosshair_get_reading(crosshair)->sample.point.x == 9);
    g_assert_true(SAYS("your error = "));
    rig_close(window);
}

static void test_rows_outside_the_domain(void)
{
    const Scene scene = scene_default();
    ExplorerWindow *window = rig_open(&scene);
    g_autofree char *path = scratch_file("odd.csv", "x,m,tau,P\n2,5000,NaN,1\nNaN,0,1,1\n");

    files_compare(window, path);
    WAIT_UNTIL(editor_subject(window->editor).show_rows);
    for (RowsBy by = 0; by <= ROWS_BY_TAU; by++) {
        editor_show_rows(window->editor, true, by);
        rig_settle(window);
    }
    xdo("key w");
    g_assert_true(scene_equal(editor_scene(window->editor), &scene));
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
    WAIT_UNTIL(editor_subject(window->editor).show_rows);
    gtk_window_destroy(GTK_WINDOW(source));
    rig_close(window);
}

int main(int argc, char **argv)
{
    rig_init(&argc, &argv);
    g_test_add_func("/files/export-table", test_export_table);
    g_test_add_func("/files/export-figure", test_export_figure);
    g_test_add_func("/files/exports-that-end-badly", test_exports_that_end_badly);
    g_test_add_func("/files/save-and-open", test_save_and_open);
    g_test_add_func("/files/check-my-numbers", test_check_my_numbers);
    g_test_add_func("/files/rows-outside-the-domain", test_rows_outside_the_domain);
    g_test_add_func("/files/drop", test_drop);
    return rig_run();
}
