/* Exporting, through the real dialogs. */
#include "tests/scratch.h"
#include "tests/ui/rig.h"
#include "ui/window/export.h"

static void answer_dialog(const char *text)
{
    WAIT_UNTIL(rig_dialog_is_active(save_dialog_get_type()));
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
    rig_choose_file(window, stem);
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
    WAIT_UNTIL(rig_dialog_is_active(save_dialog_get_type()));
    xdo("key alt+e");
    rig_choose_file(window, path);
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

    export_table(window, "/dev/full", (TableOptions){{0}, 100000});
    WAIT_UNTIL(SAYS("No space left"));

    export_table(window, path, (TableOptions){{0}, 10000000});
    xdo("key Escape");
    WAIT_UNTIL(SAYS("cancelled"));
    assert_content(path, "before");

    export_table(window, path, (TableOptions){{0}, 10000000});
    editor_set(window->editor, "check", "error", NO_GESTURE, NULL);
    xdo("key alt+2");
    rig_close(window);
    workers_drain();
    assert_content(path, "before");
    g_assert_cmpint(scratch_count(), ==, 1);
}

int main(int argc, char **argv)
{
    rig_init(&argc, &argv);
    g_test_add_func("/export/export-table", test_export_table);
    g_test_add_func("/export/export-figure", test_export_figure);
    g_test_add_func("/export/exports-that-end-badly", test_exports_that_end_badly);
    return rig_run();
}
