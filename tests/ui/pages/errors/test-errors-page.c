/* Checking a file of the user's values. */
#include "tests/scratch.h"
#include "tests/ui/rig.h"

#include <glib/gstdio.h>

/* P² at τ = 8, from Arb. */
#define AT_2 "11.650739010320208"
#define AT_3 "-5.957230971588266"
#define PASSES "Rows compared: 2 (P). Beyond the tolerance of 10−12: 0."
#define FAILS "Rows compared: 2 (P). Beyond the tolerance of 10−12: 1."

static void click(GtkWidget *widget)
{
    WAIT_UNTIL(gtk_widget_get_width(widget) > 0);
    rig_point(widget, 12, 12);
    xdo("click 1");
}

static void click_button(ExplorerWindow *window, const char *label)
{
    rig_settle(window);
    g_autoptr(GPtrArray) buttons = rig_find_all(GTK_WIDGET(window->readouts), GTK_TYPE_BUTTON);
    guint i = 0;

    while (!rig_says(buttons->pdata[i], label))
        g_assert_cmpuint(++i, <, buttons->len);
    click(buttons->pdata[i]);
}

static GtkWidget *nth_in_panel(ExplorerWindow *window, GType type, guint nth)
{
    g_autoptr(GPtrArray) all = rig_find_all(GTK_WIDGET(window->readouts), type);
    g_assert_cmpuint(nth, <, all->len);
    return all->pdata[nth];
}

/* By its place in the list: nothing, x, m, τ, P, … */
static void choose(ExplorerWindow *window, guint column, guint choice)
{
    gtk_drop_down_set_selected(GTK_DROP_DOWN(nth_in_panel(window, GTK_TYPE_DROP_DOWN, column)),
                               choice);
}

static const Comparison *comparison_in(ExplorerWindow *window)
{
    return editor_subject(window->editor).comparison;
}

static void write_in_place(const char *path, const char *content)
{
    FILE *file = fopen(path, "w");
    g_assert_true(file && fputs(content, file) >= 0 && fclose(file) == 0);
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

    rig_compare(window, broken);
    WAIT_UNTIL(SAYS("Line 3, column 3"));

    xdo("key ctrl+k");
    rig_choose_file(window, path);
    WAIT_UNTIL(SAYS("Other convention"));
    g_assert_true(SAYS("still fail then: 1 of 8"));
    click_button(window, "Other convention");
    WAIT_UNTIL(SAYS(": 1.") && !SAYS("Other convention"));
    editor_set(window->editor, "method", "large-x", NO_GESTURE, NULL);
    rig_settle(window);

    /* The first row of the list is the worst. */
    g_autoptr(GPtrArray) lists = rig_find_all(GTK_WIDGET(window->readouts), GTK_TYPE_LIST_VIEW);
    rig_point(lists->pdata[0], 100, 10);
    xdo("click 1 mousemove 0 0");
    WAIT_UNTIL(editor_scene(window->editor)->page == PAGE_CURVES);
    const Scene *shown = editor_scene(window->editor);
    g_assert_true(shown->m == 1 && shown->tau == 3 && shown->convention == CONICAL_DLMF);
    g_assert_cmpint(shown->method.expansion, ==, CONICAL_AUTOMATIC);
    Crosshair *crosshair = rig_crosshair(window);
    WAIT_UNTIL(crosshair_get_reading(crosshair) &&
               crosshair_get_reading(crosshair)->sample.point.x == 9);
    WAIT_UNTIL(SAYS("your error = "));
    rig_close(window);
}

static void test_choose_and_follow(void)
{
    ExplorerWindow *window = rig_open_default();
    g_autofree char *path = scratch_file("mine.txt", "t z P\n8 2 " AT_2 "\n8 3 " AT_3 "\n");

    rig_compare(window, path);
    WAIT_UNTIL(SAYS("no column named x") && SAYS(AT_3));
    g_assert_false(SAYS("--columns"));
    choose(window, 0, 3);
    choose(window, 1, 1);
    WAIT_UNTIL(SAYS("no column named m"));
    rig_settle(window);
    click(nth_in_panel(window, GTK_TYPE_ENTRY, 0));
    xdo("key 2 Return");
    WAIT_UNTIL(SAYS(PASSES) && SAYS("m = 2, as given"));
    click_button(window, "Columns");

    /* Of the same length, written in place; and the choices stay. */
    write_in_place(path, "t z P\n8 2 " AT_2 "\n8 3 -5.857230971588266\n");
    WAIT_UNTIL(SAYS(FAILS) && SAYS("−5.85723") && SAYS("−5.95723"));
    /* Replaced by a rename, while another page is shown. */
    editor_set(window->editor, "page", "curves", NO_GESTURE, NULL);
    g_free(scratch_file("mine.txt", "t z P\n8 2 " AT_2 "\n8 3 " AT_3 "\n"));
    WAIT_UNTIL(comparison_size(comparison_in(window)) == 2 &&
               comparison_row(comparison_in(window), 1)->error < 1e-12);
    g_assert_cmpint(SCENE->page, ==, PAGE_CURVES);
    editor_set(window->editor, "page", "errors", NO_GESTURE, NULL);
    WAIT_UNTIL(SAYS(PASSES));

    g_assert_cmpint(g_remove(path), ==, 0);
    WAIT_UNTIL(SAYS("Cannot read"));
    g_assert_true(!SAYS("Rows compared") && comparison_size(comparison_in(window)) == 0);
    xdo("key w");
    rig_settle(window);
    write_in_place(path, "t z P\n8 2 " AT_2 "\n8 3 oops\n");
    WAIT_UNTIL(SAYS("“oops” is not a number"));
    g_assert_false(SAYS("Rows compared"));
    write_in_place(path, "t z P\n8 2 " AT_2 "\n8 3 " AT_3 "\n");
    WAIT_UNTIL(SAYS(PASSES));
    rig_close(window);
}

static void note_withdrawal(Editor *editor, bool *withdrawn)
{
    const Comparison *comparison = editor_subject(editor).comparison;
    *withdrawn |= comparison_size(comparison) == 0 && !comparison_problem(comparison);
}

/* A long file must not show its old verdict while it is being read again. */
static void test_rows_are_withdrawn_first(void)
{
    ExplorerWindow *window = rig_open_default();
    g_autofree char *path = scratch_file("mine.txt", "2 2 8 " AT_2 "\n3 2 8 " AT_3 "\n");
    bool withdrawn = false;

    rig_compare(window, path);
    WAIT_UNTIL(SAYS(PASSES));
    const gulong handler =
        g_signal_connect(window->editor, "changed", G_CALLBACK(note_withdrawal), &withdrawn);
    write_in_place(path, "2 2 8 " AT_2 "\n3 2 8 7\n");
    WAIT_UNTIL(SAYS(FAILS));
    g_assert_true(withdrawn);
    g_signal_handler_disconnect(window->editor, handler);
    rig_close(window);
}

static void test_change_during_a_load(void)
{
    ExplorerWindow *window = rig_open_default();
    g_autofree char *first = scratch_file("first.txt", "2 2 8 " AT_2 "\n3 2 8 " AT_3 "\n");
    g_autofree char *second = scratch_file("second.txt", "2 2 8 11.6507\n");
    g_autofree char *no_table = scratch_file("letter.txt", "Dear reader\n");

    rig_compare(window, first);
    WAIT_UNTIL(SAYS(PASSES));
    rig_compare(window, no_table);
    WAIT_UNTIL(SAYS("The file was not checked."));
    g_assert_true(SAYS(PASSES));

    /* The main loop does not run in between, so the load cannot have ended. */
    rig_compare(window, second);
    gtk_widget_activate_action(GTK_WIDGET(window), "page.dlmf-sign", NULL);
    WAIT_UNTIL(SAYS("Rows compared: 1") && SAYS("could explain all"));
    g_assert_cmpstr(comparison_name(comparison_in(window)), ==, "second.txt");
    g_assert_cmpint(comparison_settings(comparison_in(window))->meant.convention, ==, CONICAL_DLMF);

    click_button(window, "Allow for the digits");
    WAIT_UNTIL(SAYS("10−12: 0.") && SAYS("beyond what the printed digits explain"));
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
    g_test_add_func("/errors-page/choose-and-follow", test_choose_and_follow);
    g_test_add_func("/errors-page/rows-are-withdrawn-first", test_rows_are_withdrawn_first);
    g_test_add_func("/errors-page/change-during-a-load", test_change_during_a_load);
    g_test_add_func("/errors-page/drop", test_drop);
    return rig_run();
}
