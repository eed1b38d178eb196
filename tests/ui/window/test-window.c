/* Saving and opening a scene, presenting, and the window's shape. */
#include "tests/ui/window/teacher.h"
#include "ui/controls/notice.h"

static void test_save_and_open(void)
{
    Scene scene = scene_default();
    scene.tau = 12.5;
    ExplorerWindow *window = rig_open(&scene);
    g_autofree char *path = scratch_path("mine.conical");
    g_autofree char *newer = scratch_file("newer.conical", "[Conical Explorer]\nversion=3\n");

    xdo("key p key ctrl+s");
    scene = *editor_scene(window->editor);
    rig_choose_file(window, path);
    xdo("key ctrl+r");
    g_assert_false(scene_equal(editor_scene(window->editor), &scene));
    xdo("key ctrl+o");
    rig_choose_file(window, path);
    g_assert_true(scene_equal(editor_scene(window->editor), &scene));

    files_open(window, newer);
    g_assert_true(SAYS("from a newer"));
    g_assert_true(scene_equal(editor_scene(window->editor), &scene));

    g_assert_true(g_str_has_prefix(TITLE, "mine.conical"));
    xdo("key l");
    WAIT_UNTIL(g_str_has_prefix(TITLE, "• mine.conical"));
    scene = *SCENE;

    GtkApplication *application = gtk_window_get_application(GTK_WINDOW(window));
    xdo("key ctrl+q");
    WAIT_UNTIL(!gtk_application_get_windows(application));
    const Scene last = preferences_load_scene(NULL);
    g_assert_true(scene_equal(&last, &scene));
}

static void test_presenting(void)
{
    ExplorerWindow *window = rig_open_default();
    g_autofree char *title = NULL;

    g_menu_model_get_item_attribute(G_MENU_MODEL(window->shipped), 0, "label", "s", &title);
    xdo("key F5 key Page_Down");
    WAIT_UNTIL(gtk_window_is_fullscreen(GTK_WINDOW(window)) &&
               rig_frame(window)->canvas.zoom > 1.5);
    g_assert_true(rig_says(GTK_WIDGET(window), title) && rig_says(GTK_WIDGET(window), "1 of"));
    g_assert_false(rig_says(GTK_WIDGET(window), "Range of"));

    /* A slider has its own use for these keys, but a clicker must still turn the page. */
    gtk_widget_grab_focus(rig_control(window, "m", GTK_TYPE_SCALE, 0));
    xdo("key Page_Down key Page_Down key Page_Up");
    g_assert_true(rig_says(GTK_WIDGET(window), "2 of"));
    xdo("key Escape");
    WAIT_UNTIL(!gtk_window_is_fullscreen(GTK_WINDOW(window)) &&
               rig_frame(window)->canvas.zoom == 1);
    rig_close(window);
}

static void test_dark_and_small(void)
{
    ExplorerWindow *window = rig_open_default();
    int width, height;

    gtk_widget_activate_action(GTK_WIDGET(window), "win.appearance", "i", APPEARANCE_DARK);
    WAIT_UNTIL(rig_frame(window)->canvas.theme->dark);
    gtk_widget_activate_action(GTK_WIDGET(window), "win.appearance", "i", APPEARANCE_SYSTEM);
    WAIT_UNTIL(!rig_frame(window)->canvas.theme->dark);

    for (int page = PAGE_CURVES; page <= PAGE_FIELD; page++) {
        gtk_widget_activate_action(GTK_WIDGET(window), "win.page", "i", page);
        gtk_widget_measure(GTK_WIDGET(window), GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL,
                           NULL);
        gtk_widget_measure(GTK_WIDGET(window), GTK_ORIENTATION_VERTICAL, 680, &height, NULL, NULL,
                           NULL);
        g_assert_true(width <= 680 && height <= 640);
    }
    rig_close(window);
}

static void test_notice_clears_the_axis(void)
{
    ExplorerWindow *window = rig_open_default();
    graphene_rect_t bounds;

    g_assert_true(g_str_has_prefix(TITLE, "Curves, m = 2, τ = 8"));
    notice_tell(window->notices, "News");
    rig_settle(window);
    const Box lowest = frame_box(rig_frame(window), PANEL_CHECK);
    g_assert_true(
        gtk_widget_compute_bounds(GTK_WIDGET(window->notices), GTK_WIDGET(window->plot), &bounds));
    g_assert_cmpfloat(bounds.origin.y + bounds.size.height, <, lowest.y + lowest.height);
    rig_close(window);
}

int main(int argc, char **argv)
{
    rig_init(&argc, &argv);
    g_test_add_func("/window/save-and-open", test_save_and_open);
    g_test_add_func("/window/presenting", test_presenting);
    g_test_add_func("/window/dark-and-small", test_dark_and_small);
    g_test_add_func("/window/notice-clears-the-axis", test_notice_clears_the_axis);
    return rig_run();
}
