/* A user's program in the window: the dialog, the Method list, its file, and the hunt. */
#include "tests/planted.h"
#include "tests/scratch.h"
#include "tests/ui/rig.h"
#include "ui/plot/map/map-figure.h"
#include "ui/program/program-dialog.h"
#include "ui/window/export.h"
#include "ui/window/files.h"

#include <fcntl.h>
#include <unistd.h>

#define PROGRAM (editor_subject(window->editor).program)
/* A fault in a part of the opening view's map. */
#define FAULT "1e-6 4 7 0 40 10 20"

/* Writes the user's program, as an editor would save it. */
static char *save_script(const char *body)
{
    g_autofree char *text = g_strconcat("#!/bin/sh\n", body, "\n", NULL);
    char *path = scratch_path("mine");

    g_assert_true(
        g_file_set_contents_full(path, text, -1, G_FILE_SET_CONTENTS_CONSISTENT, 0700, NULL));
    return path;
}

/* Each start adds a line to the file "mine.starts". */
static char *save_planted(const char *faults)
{
    g_autofree char *command = planted_command(faults);
    g_autofree char *body = g_strconcat("echo >>\"$0.starts\"; exec ", command, NULL);
    return save_script(body);
}

static ExplorerWindow *open_map(void)
{
    Scene scene = scene_default();

    scene.page = PAGE_MAP;
    return rig_open(&scene);
}

static GtkWidget *open_dialog(ExplorerWindow *window)
{
    GListModel *windows = gtk_window_get_toplevels();

    gtk_widget_activate_action(GTK_WIDGET(window), "page.check-program", NULL);
    WAIT_UNTIL(rig_dialog_is_active(program_dialog_get_type()));
    for (guint i = 0;; i++) {
        g_autoptr(GtkWidget) found = g_list_model_get_item(windows, i);
        if (UI_IS_PROGRAM_DIALOG(found) && gtk_widget_get_visible(found))
            return found;
    }
}

static GtkWidget *type_command(ExplorerWindow *window, const char *command)
{
    GtkWidget *dialog = open_dialog(window);
    g_autoptr(GPtrArray) entries = rig_find_all(dialog, GTK_TYPE_ENTRY);

    gtk_editable_set_text(entries->pdata[0], command);
    xdo("key Return");
    return dialog;
}

static void start_program(ExplorerWindow *window, const char *command)
{
    type_command(window, command);
    WAIT_UNTIL(PROGRAM && gtk_window_is_active(GTK_WINDOW(window)));
}

static MapSummary settled_map(ExplorerWindow *window)
{
    WAIT_UNTIL(rig_frame_matches(window) && rig_frame(window)->figure->progress == 1);
    return map_summarise(map_figure_map(rig_frame(window)->figure));
}

static bool logs(GtkWidget *dialog, const char *part)
{
    g_autoptr(GPtrArray) views = rig_find_all(dialog, GTK_TYPE_TEXT_VIEW);
    g_autofree char *text = NULL;

    if (views->len > 0)
        g_object_get(gtk_text_view_get_buffer(views->pdata[0]), "text", &text, NULL);
    return text && strstr(text, part);
}

static void test_follows_file(void)
{
    g_autofree char *path = save_planted(FAULT);
    ExplorerWindow *window = open_map();

    start_program(window, path);
    g_assert_cmpfloat_with_epsilon(settled_map(window).worst, 1e-6, 1e-8);

    g_free(save_script("echo '<b>line 3</b>: bad syntax' >&2; exit 1"));
    WAIT_UNTIL(SAYS("does not run"));
    g_assert_null(PROGRAM);
    g_assert_true(logs(open_dialog(window), "<b>line 3</b>: bad syntax"));
    xdo("key Escape");

    g_free(save_planted(""));
    WAIT_UNTIL(PROGRAM);
    g_assert_false(SAYS("does not run"));
    g_assert_cmpfloat(settled_map(window).worst, <, 1e-14);
    rig_close(window);
}

static void test_refusal_stays_in_dialog(void)
{
    ExplorerWindow *window = rig_open_default();
    GtkWidget *dialog = type_command(window, "no-such-program --fast");

    WAIT_UNTIL(rig_says(dialog, "There is no program “no-such-program”"));
    g_assert_true(gtk_widget_get_visible(dialog));
    g_assert_null(PROGRAM);
    rig_close(window);
}

static void keep_page(G_GNUC_UNUSED Scene *scene, G_GNUC_UNUSED bool is_example)
{
}

/* Nothing shows that a file is not followed. So a second launcher follows it through two saves. */
static void save_until_noticed(ExplorerWindow *window)
{
    g_autofree char *path = save_planted("");
    g_autoptr(Editor) editor = editor_new(SCENE);
    g_autoptr(Launcher) witness = launcher_new(editor, window->notices, keep_page);

    launcher_start(witness, path, PROGRAM_POINT_SECONDS);
    WAIT_UNTIL(launcher_is_in_use(witness));
    g_free(save_script("exit 1"));
    WAIT_UNTIL(!launcher_is_in_use(witness));
    g_free(save_planted(""));
    WAIT_UNTIL(launcher_is_in_use(witness));
}

static void test_refused_is_not_followed(void)
{
    g_autofree char *path = save_script("exit 3");
    ExplorerWindow *window = open_map();
    GtkWidget *dialog = type_command(window, path);

    WAIT_UNTIL(rig_says(dialog, "exit status 3"));
    gtk_window_close(GTK_WINDOW(dialog));
    save_until_noticed(window);
    g_assert_null(PROGRAM);
    rig_close(window);
}

static void test_follows_link(void)
{
    g_autofree char *path = save_planted(FAULT), *link = scratch_path("link");
    ExplorerWindow *window = open_map();

    g_assert_cmpint(symlink(path, link), ==, 0);
    start_program(window, link);
    g_assert_cmpint(unlink(path), ==, 0);
    WAIT_UNTIL(!PROGRAM);
    g_free(save_planted(""));
    WAIT_UNTIL(PROGRAM);
    g_assert_cmpfloat(settled_map(window).worst, <, 1e-14);
    rig_close(window);
}

static void test_followed_after_cancel(void)
{
    g_autofree char *path = save_planted("");
    ExplorerWindow *window = open_map();

    start_program(window, path);
    GtkWidget *dialog = open_dialog(window);
    gtk_widget_activate_action(dialog, "dialog.example", "i", EXAMPLE_SERIES);
    gtk_window_close(GTK_WINDOW(dialog));
    g_free(save_script("exit 1"));
    WAIT_UNTIL(SAYS("does not run"));
    rig_close(window);
}

/* A start ends on the main loop, so each second choice is made while the first is under way. */
static void test_later_method_wins(void)
{
    static const ConicalExpansion CHOICES[] = {CONICAL_KUMMER, CONICAL_SERIES, CONICAL_AUTOMATIC};
    g_autofree char *path = save_planted("");
    ExplorerWindow *window = open_map();
    GtkDropDown *list = GTK_DROP_DOWN(rig_control(window, "method", GTK_TYPE_DROP_DOWN, 0));

    start_program(window, path);
    const guint item = gtk_drop_down_get_selected(list);
    gtk_drop_down_set_selected(list, CONICAL_AUTOMATIC);
    for (size_t i = 0; i < G_N_ELEMENTS(CHOICES); i++) {
        gtk_drop_down_set_selected(list, item);
        gtk_drop_down_set_selected(list, CHOICES[i]);
        workers_drain();
        g_assert_null(PROGRAM);
        g_assert_cmpint(SCENE->method.expansion, ==, CHOICES[i]);
    }
    rig_close(window);
}

/* The program touches its own file once it is armed, as a compiler might at that moment. */
static void test_export_of_two_builds(void)
{
    g_autofree char *path = save_script("rm \"$0.armed\" 2>&- && touch \"$0\"; awk '{ print 1 }'");
    g_autofree char *table = scratch_file("table.csv", "old");
    ExplorerWindow *window = open_map();

    start_program(window, path);
    settled_map(window);
    g_autoptr(Program) first = program_ref(PROGRAM);
    g_free(scratch_file("mine.armed", ""));
    export_table(window, table, (TableOptions){.points = 100});
    WAIT_UNTIL(PROGRAM != first && !SAYS("Exporting"));
    g_assert_true(SAYS("“mine” changed while"));
    assert_content(table, "old");
    rig_close(window);
    workers_drain();
}

static void test_method_list(void)
{
    g_autofree char *path = save_planted("--dlmf crash 9.96 10 0 40 29.8 30");
    ExplorerWindow *window = open_map();
    GtkDropDown *list = GTK_DROP_DOWN(rig_control(window, "method", GTK_TYPE_DROP_DOWN, 0));

    start_program(window, path);
    const guint item = gtk_drop_down_get_selected(list);
    g_assert_cmpstr(gtk_string_object_get_string(gtk_drop_down_get_selected_item(list)), ==,
                    "mine");
    g_assert_cmpint(settled_map(window).n_not_finite, ==, 1);
    WAIT_UNTIL(SAYS("“mine” crashed (Segmentation fault)."));
    g_assert_true(SAYS("It gives P, in DLMF’s convention."));

    gtk_drop_down_set_selected(list, CONICAL_KUMMER);
    g_assert_null(PROGRAM);
    g_assert_cmpint(SCENE->method.expansion, ==, CONICAL_KUMMER);
    gtk_drop_down_set_selected(list, item);
    WAIT_UNTIL(PROGRAM);
    g_assert_cmpint(SCENE->method.expansion, ==, CONICAL_AUTOMATIC);
    rig_close(window);
}

static void test_scene_runs_nothing(void)
{
    g_autofree char *path = save_planted(""), *starts = scratch_path("mine.starts");
    g_autofree char *scene =
        scratch_file("s.conical", "[Conical Explorer]\nversion=1\n[Scene]\npage=map\nm=9\n");
    ExplorerWindow *window = open_map();

    start_program(window, path);
    settled_map(window);
    g_assert_cmpint(unlink(starts), ==, 0);
    files_open(window, scene);
    WAIT_UNTIL(SCENE->m == 9);
    g_assert_null(PROGRAM);
    settled_map(window);
    editor_move(window->editor, -1);
    settled_map(window);
    rig_close(window);
    workers_drain();
    g_assert_false(g_file_test(starts, G_FILE_TEST_EXISTS));
}

static void test_hunt(void)
{
    g_autofree char *path = save_planted("1e-6 4 7 11 13 10 20");
    ExplorerWindow *window = open_map();

    start_program(window, path);
    g_assert_cmpfloat(settled_map(window).beyond, ==, 0);
    gtk_widget_activate_action(GTK_WIDGET(window), "page.hunt", NULL);
    WAIT_UNTIL(SAYS("Trouble spots beyond the tolerance of 1e-12: 1."));

    g_autoptr(GPtrArray) rows = rig_find_all(GTK_WIDGET(window->readouts), GTK_TYPE_LIST_BOX_ROW);
    rig_point_along(rows->pdata[0], 0.5);
    xdo("click 1");
    WAIT_UNTIL(SCENE->page == PAGE_CURVES);
    g_assert_true(SCENE->m >= 11 && SCENE->m <= 13 && SCENE->tau >= 10 && SCENE->tau <= 20);
    g_assert_nonnull(PROGRAM);

    editor_set(window->editor, "page", "map", NO_GESTURE, NULL);
    g_assert_true(SAYS("Trouble spots"));
    editor_set(window->editor, "method", "series", NO_GESTURE, NULL);
    g_assert_false(SAYS("Trouble spots"));
    rig_close(window);
}

/* The program passes the probe, and then hangs with a named pipe open. */
static void test_hang_ends_with_window(void)
{
    g_autofree char *fifo = scratch_path("mine.pipe");
    g_autofree char *path = save_script(
        "awk '$3 > 3 { exit 1 } { print 1 }' || { exec >\"$0.pipe\"; echo; sleep 600; }");
    ExplorerWindow *window = open_map();
    char byte;

    g_assert_cmpint(mkfifo(fifo, 0600), ==, 0);
    const int fd = open(fifo, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    start_program(window, path);
    WAIT_UNTIL(read(fd, &byte, 1) == 1);
    editor_set(window->editor, "m", "5", NO_GESTURE, NULL);
    WAIT_UNTIL(rig_frame_matches(window));
    rig_close(window);
    workers_drain();
    WAIT_UNTIL(read(fd, &byte, 1) == 0);
    close(fd);
}

static void test_example(void)
{
    ExplorerWindow *window = rig_open_default();
    GtkWidget *dialog = open_dialog(window);

    xdo("key alt+g");
    WAIT_UNTIL(PROGRAM || rig_says(dialog, "This example needs"));
    if (PROGRAM)
        g_assert_cmpfloat(settled_map(window).worst, >, 1);
    else
        g_test_skip("GSL is not installed");
    rig_close(window);
}

static void test_example_without_tools(void)
{
    g_autofree char *path = g_strdup(g_getenv("PATH"));
    ExplorerWindow *window = rig_open_default();
    GtkWidget *dialog = open_dialog(window);

    rig_settle(window);
    g_setenv("PATH", "/nonexistent", TRUE);
    gtk_widget_activate_action(dialog, "dialog.example", "i", EXAMPLE_SERIES);
    WAIT_UNTIL(rig_says(dialog, "needs a Fortran compiler"));
    g_setenv("PATH", path, TRUE);
    rig_close(window);
}

int main(int argc, char **argv)
{
    rig_init(&argc, &argv);
    g_test_add_func("/program-window/follows-file", test_follows_file);
    g_test_add_func("/program-window/refusal-stays-in-dialog", test_refusal_stays_in_dialog);
    g_test_add_func("/program-window/refused-is-not-followed", test_refused_is_not_followed);
    g_test_add_func("/program-window/follows-link", test_follows_link);
    g_test_add_func("/program-window/followed-after-cancel", test_followed_after_cancel);
    g_test_add_func("/program-window/later-method-wins", test_later_method_wins);
    g_test_add_func("/program-window/export-of-two-builds", test_export_of_two_builds);
    g_test_add_func("/program-window/method-list", test_method_list);
    g_test_add_func("/program-window/scene-runs-nothing", test_scene_runs_nothing);
    g_test_add_func("/program-window/hunt", test_hunt);
    g_test_add_func("/program-window/hang-ends-with-window", test_hang_ends_with_window);
    g_test_add_func("/program-window/example", test_example);
    g_test_add_func("/program-window/example-without-tools", test_example_without_tools);
    return rig_run();
}
