/* A teacher writes a lesson, mends it and gives it. */
#include "tests/ui/window/teacher.h"

static void write_three_steps(ExplorerWindow *window)
{
    xdo("key F2 type Waves");
    rig_point_along(rig_control(window, "LessonEditor", GTK_TYPE_ENTRY, 0), 0.5);
    xdo("click 1 type Orders");
    WAIT_UNTIL(g_str_has_prefix(TITLE, "• Orders"));

    rig_type_into(window, "m", 0, "5");
    WAIT_UNTIL(SAYS("The view differs from step 1"));
    click(window, "Add Step");
    xdo("type Latr");
    rig_type_into(window, "m", 0, "9");
    xdo("key ctrl+shift+s type Last");
    WAIT_UNTIL(has_captions(LESSON, "Waves|Latr|Last"));
}

static void mend(ExplorerWindow *window)
{
    g_autoptr(GPtrArray) lists =
        rig_find_all(GTK_WIDGET(window->lesson_editor), GTK_TYPE_LIST_VIEW);
    g_autoptr(GPtrArray) rows = rig_find_all(lists->pdata[0], GTK_TYPE_LABEL);

    rig_point_along(rows->pdata[1], 0.5);
    xdo("click 1");
    WAIT_UNTIL(SCENE->m == 5);
    rig_point_along(rig_control(window, "LessonEditor", GTK_TYPE_TEXT_VIEW, 0), 0.9);
    xdo("click 1 key Left type e");
    WAIT_UNTIL(has_captions(LESSON, "Waves|Later|Last"));
    g_assert_true(g_str_has_prefix(TITLE, "• orders.conical"));

    rig_type_into(window, "m", 0, "6");
    click(window, "Use This View");
    WAIT_UNTIL(lesson_step(LESSON, 1)->scene.m == 6);
    click(window, "Delete the step");
    WAIT_UNTIL(has_captions(LESSON, "Waves|Last") && SCENE->m == 9);
    xdo("key ctrl+z");
    WAIT_UNTIL(has_captions(LESSON, "Waves|Later|Last") && SCENE->m == 6);
    click(window, "Move the step up");
    WAIT_UNTIL(has_captions(LESSON, "Later|Waves|Last"));
    xdo("key alt+Down");
    WAIT_UNTIL(has_captions(LESSON, "Waves|Later|Last"));
}

static void give(ExplorerWindow *window)
{
    xdo("key F5 key Left");
    WAIT_UNTIL(gtk_window_is_fullscreen(GTK_WINDOW(window)) && SAYS("Orders · 1 of 3"));
    WAIT_UNTIL(rig_frame(window)->canvas.zoom > 1.5 && rig_frame_matches(window));
    g_assert_false(SAYS("Add Step"));

    rig_point_along(rig_control(window, "m", GTK_TYPE_SCALE, 0), 0.8);
    xdo("click 1");
    WAIT_UNTIL(SCENE->m > 9);
    xdo("key r");
    WAIT_UNTIL(SCENE->m == 2 && SAYS("Waves"));
    xdo("key Right");
    WAIT_UNTIL(SCENE->m == 6 && SAYS("Later"));
    /* Past the last step, the keys must not fall to the slider. */
    xdo("key space key Right key Page_Down key Left");
    WAIT_UNTIL(SCENE->m == 6 && SAYS("2 of 3"));
    xdo("key ctrl+z");
    WAIT_UNTIL(SCENE->m == 9 && SAYS("3 of 3"));
    xdo("key Escape");
    WAIT_UNTIL(!gtk_window_is_fullscreen(GTK_WINDOW(window)) && SAYS("Add Step"));
}

static void test_whole_task(void)
{
    g_autofree char *path = scratch_path("orders.conical");
    ExplorerWindow *window = rig_open_default();

    write_three_steps(window);
    click(window, "Save");
    rig_choose_file(window, path);
    g_assert_true(file_has_captions(path, "Waves|Latr|Last"));
    g_assert_true(g_str_has_prefix(TITLE, "orders.conical"));
    mend(window);
    xdo("key ctrl+s");
    WAIT_UNTIL(file_has_captions(path, "Waves|Later|Last"));
    give(window);
    rig_close(window);

    g_auto(Bookmark) last = preferences_load_bookmark(NULL);
    g_assert_true(g_str_equal(last.file->path, path) && last.step == 2 && !last.aside);
    g_free(scratch_file("orders.conical", TWO_STEPS));
    g_auto(Bookmark) changed = preferences_load_bookmark(NULL);
    g_assert_true(changed.step == 1 && changed.aside);

    window = rig_open_default();
    g_assert_cmpint(g_menu_model_get_n_items(G_MENU_MODEL(window->recent)), ==, 1);
    gtk_widget_activate_action(GTK_WIDGET(window), "win.recent", "i", 0);
    g_assert_true(SAYS("Two · 1 of 2"));
    rig_close(window);
}

static void test_translations(void)
{
    g_autofree char *path = scratch_file("two.conical", TWO_STEPS);
    ExplorerWindow *window = open_lesson(path);

    recaption(window);
    g_assert_true(SAYS("translations (fr) are set aside"));
    click(window, "Keep Them");
    xdo("key ctrl+s");
    WAIT_UNTIL(file_has_captions(path, "Gamma|Beta"));

    g_autoptr(GString) expected = g_string_new(TWO_STEPS);
    g_string_replace(expected, "Alpha", "Gamma", 1);
    assert_content(path, expected->str);
    rig_close(window);
}

static void test_captions_follow_undo(void)
{
    g_autofree char *path = scratch_file("two.conical", TWO_STEPS);
    ExplorerWindow *window = open_lesson(path);

    xdo("key Page_Down");
    WAIT_UNTIL(SAYS("Beta"));
    files_open_shipped(window, 0);
    g_assert_false(SAYS("Beta"));
    xdo("key ctrl+z");
    WAIT_UNTIL(SAYS("Beta") && SCENE->m == 3);
    xdo("key ctrl+z");
    WAIT_UNTIL(SAYS("Alpha") && SCENE->m == 1);
    xdo("key ctrl+y");
    WAIT_UNTIL(SAYS("Beta") && SCENE->m == 3);

    rig_compare(window, g_test_get_filename(G_TEST_DIST, "../data/examples/gsl.csv", NULL));
    WAIT_UNTIL(SCENE->page == PAGE_ERRORS);
    g_assert_false(SAYS("Beta"));
    assert_contains(TITLE, "two.conical, gsl.csv");
    editor_show_point(window->editor, (Point){.x = 2, .m = 7, .tau = 1});
    g_assert_true(SCENE->page == PAGE_CURVES && !SAYS("Beta"));
    xdo("key ctrl+z key ctrl+z");
    WAIT_UNTIL(SAYS("Beta") && SCENE->m == 3);
    xdo("key alt+2");
    WAIT_UNTIL(!SAYS("Beta"));
    rig_close(window);
}

static void test_file_is_followed(void)
{
    g_autofree char *path = scratch_file("two.conical", TWO_STEPS);
    ExplorerWindow *window = open_lesson(path);

    g_free(scratch_file("two.conical", TWO_STEPS "tua=1\n"));
    WAIT_UNTIL(SAYS("no such setting"));
    g_assert_true(SAYS("Alpha"));
    g_free(scratch_file("two.conical", "[Conical Explorer]\nversion=1\n[Scene 0]\n[Scene 1]\n"
                                       "caption=Alpha\nm=4\n"));
    WAIT_UNTIL(SAYS("2 of 2"));
    g_assert_true(SAYS("Alpha") && SCENE->m == 4);
    rig_close(window);
}

int main(int argc, char **argv)
{
    rig_init(&argc, &argv);
    g_test_add_func("/teaching/whole-task", test_whole_task);
    g_test_add_func("/teaching/translations", test_translations);
    g_test_add_func("/teaching/captions-follow-undo", test_captions_follow_undo);
    g_test_add_func("/teaching/file-is-followed", test_file_is_followed);
    return rig_run();
}
