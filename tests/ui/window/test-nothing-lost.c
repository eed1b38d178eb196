/* Nothing of the user's is lost without a question that says what. */
#include "tests/ui/window/teacher.h"
#include "ui/controls/notice.h"
#include "ui/window/export.h"
#include "ui/window/saving.h"

#include <glib/gstdio.h>

static const char *explorer;

static GtkApplication *application(void)
{
    return GTK_APPLICATION(g_application_get_default());
}

static void wait_for_end(void)
{
    WAIT_UNTIL(!gtk_application_get_windows(application()));
    g_assert_null(explorer_window_recover(application()));
}

static void test_scene_over_lesson(void)
{
    g_autofree char *path = scratch_file("two.conical", TWO_STEPS);
    g_autofree char *broken = scratch_file("broken.conical", TWO_STEPS "tua=1\n");
    ExplorerWindow *window = rig_open_default();

    saving_save_scene_to(window, broken);
    answer_and_stay(window, "may be a lesson", "Cancel");
    saving_save_scene_to(window, path);
    answer_and_stay(window, "2 steps", "Cancel");
    assert_content(path, TWO_STEPS);
    saving_save_scene_to(window, path);
    answer_and_stay(window, "2 steps", "Add as a Step");
    g_assert_true(file_has_captions(path, "Alpha|Beta|"));

    files_open(window, path);
    saving_save_scene_to(window, path);
    answer_and_stay(window, "3 steps", "Replace");
    g_assert_true(file_has_captions(path, ""));
    rig_close(window);
}

static void test_leaving(void)
{
    static const char *const WAYS[] = {"quit", "reset", "close-lesson", "new-lesson"};
    g_autofree char *path = scratch_file("two.conical", TWO_STEPS);
    ExplorerWindow *window = open_lesson(path);

    recaption(window);
    for (size_t i = 0; i < G_N_ELEMENTS(WAYS); i++) {
        g_action_group_activate_action(G_ACTION_GROUP(window), WAYS[i], NULL);
        answer_and_stay(window, "“two.conical”", "Cancel");
    }
    files_open_shipped(window, 0);
    answer_and_stay(window, "“two.conical”", "Cancel");
    files_open(window, path);
    answer_and_stay(window, "“two.conical”", "Discard");
    g_assert_true(has_captions(LESSON, "Alpha|Beta"));

    xdo("key ctrl+z key ctrl+q");
    answer(window, "“two.conical”", "Save");
    wait_for_end();
    g_assert_true(file_has_captions(path, "Gamma|Beta"));
}

static void test_failed_save_stays(void)
{
    g_autofree char *path = scratch_file("two.conical", TWO_STEPS);
    ExplorerWindow *window = open_lesson(path);

    g_remove(path);
    g_mkdir(path, 0700);
    WAIT_UNTIL(SAYS("no longer there"));
    xdo("key ctrl+q");
    answer_and_stay(window, "2 steps will be lost", "Save");
    g_assert_true(SAYS("Nothing was saved"));
    xdo("key ctrl+q");
    answer(window, "2 steps will be lost", "Discard");
    wait_for_end();
}

/* A typing error in the file leaves the window with the only copy that can be read. */
static void test_file_broken(void)
{
    g_autofree char *path = scratch_file("two.conical", TWO_STEPS);
    ExplorerWindow *window = open_lesson(path);

    g_free(scratch_file("two.conical", TWO_STEPS "tua=1\n"));
    WAIT_UNTIL(SAYS("was not read again"));
    xdo("key ctrl+q");
    answer_and_stay(window, "can no longer be read", "Cancel");

    g_free(scratch_file("two.conical", TWO_STEPS));
    WAIT_UNTIL(!SAYS("was not read again"));
    g_assert_false(bookmark_is_unsaved(editor_bookmark(window->editor)));

    g_free(scratch_file("two.conical", ""));
    WAIT_UNTIL(SAYS("was not read again"));
    xdo("key ctrl+q");
    answer(window, "can no longer be read", "Save");
    answer(window, "has changed the file", "Replace");
    wait_for_end();
    g_assert_true(file_has_captions(path, "Alpha|Beta"));
}

static void test_two_windows(void)
{
    g_autofree char *path = scratch_file("two.conical", TWO_STEPS);
    ExplorerWindow *window = open_lesson(path);

    recaption(window);
    ExplorerWindow *other = open_lesson(path);
    xdo("key F2 key ctrl+a type Delta");
    xdo("key ctrl+s");
    WAIT_UNTIL(SAYS("changed outside this window"));
    rig_close(other);
    WAIT_UNTIL(gtk_window_is_active(GTK_WINDOW(window)));
    g_assert_true(has_captions(LESSON, "Gamma|Beta"));

    xdo("key ctrl+s");
    answer_and_stay(window, "has changed the file", "Load the File");
    g_assert_true(has_captions(LESSON, "Delta|Beta") && file_has_captions(path, "Delta|Beta"));
    xdo("key ctrl+z key ctrl+s");
    answer_and_stay(window, "has changed the file", "Replace");
    WAIT_UNTIL(file_has_captions(path, "Gamma|Beta"));
    rig_close(window);
}

static bool has_draft(void)
{
    g_autofree char *path = preferences_path("unsaved");
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);

    return folder && g_dir_read_name(folder);
}

static void test_ended_with_changes(void)
{
    g_autofree char *path = scratch_file("two.conical", TWO_STEPS);
    ExplorerWindow *window = open_lesson(path);

    recaption(window);
    WAIT_UNTIL(has_draft());
    g_assert_null(explorer_window_recover(application()));
    explorer_window_end(window);
    assert_content(path, TWO_STEPS);

    g_free(scratch_file("two.conical", TWO_STEPS "tau=1\n"));
    window = explorer_window_recover(application());
    gtk_window_present(GTK_WINDOW(window));
    WAIT_UNTIL(gtk_window_is_active(GTK_WINDOW(window)));
    g_assert_true(SAYS("Gamma") && g_str_has_prefix(TITLE, "• two.conical"));
    xdo("key ctrl+s");
    answer_and_stay(window, "has changed the file", "Replace");
    g_assert_true(file_has_captions(path, "Gamma|Beta") && !has_draft());
    rig_close(window);
}

/* The program itself, once a window of the title is on the screen. */
static GSubprocess *launch(const char *path, const char *title)
{
    GSubprocess *process = g_subprocess_new(0, NULL, explorer, path, NULL);

    xdo("search --sync --onlyvisible --name %s windowactivate --sync", title);
    return process;
}

static void end(GSubprocess *process, int signal_number)
{
    g_subprocess_send_signal(process, signal_number);
    WAIT_UNTIL(!g_subprocess_get_identifier(process));
    g_assert_true(g_subprocess_get_successful(process));
    g_object_unref(process);
}

static void test_signals(void)
{
    g_autofree char *path = scratch_file("two.conical", TWO_STEPS);

    end(launch(path, "^two.conical"), SIGINT);

    /* Now it comes back by itself. */
    GSubprocess *process = launch(NULL, "^two.conical");
    xdo("key ctrl+shift+s search --sync --name .two.conical sleep 0");
    end(process, SIGTERM);
    end(launch(NULL, ".two.conical"), SIGINT);

    ExplorerWindow *window = explorer_window_recover(application());
    g_assert_true(has_captions(LESSON, "Alpha||Beta"));
    assert_content(path, TWO_STEPS);
    gtk_window_present(GTK_WINDOW(window));
    gtk_window_close(GTK_WINDOW(window));
    answer(window, "“two.conical”", "Discard");
    wait_for_end();
}

static void test_closing_during_export(void)
{
    g_autofree char *path = scratch_file("kept.csv", "before");
    ExplorerWindow *window = rig_open_default();

    export_table(window, path, (TableOptions){.points = 10000000});
    xdo("key ctrl+q");
    answer_and_stay(window, "Exporting the numbers", "Cancel");
    xdo("key ctrl+q");
    answer(window, "Exporting the numbers", "Stop and Close");
    wait_for_end();
    workers_drain();
    assert_content(path, "before");

    window = rig_open_default();
    export_table(window, path, (TableOptions){.points = 20000});
    gtk_window_close(GTK_WINDOW(window));
    answer(window, "Exporting the numbers", "Close When Done");
    wait_for_end();
    g_autofree char *content = content_of(path);
    g_assert_cmpuint(strlen(content), >, 20000);
}

int main(int argc, char **argv)
{
    rig_init(&argc, &argv);
    explorer = argv[1];
    g_test_add_func("/nothing-lost/scene-over-lesson", test_scene_over_lesson);
    g_test_add_func("/nothing-lost/leaving", test_leaving);
    g_test_add_func("/nothing-lost/failed-save-stays", test_failed_save_stays);
    g_test_add_func("/nothing-lost/file-broken", test_file_broken);
    g_test_add_func("/nothing-lost/two-windows", test_two_windows);
    g_test_add_func("/nothing-lost/ended-with-changes", test_ended_with_changes);
    g_test_add_func("/nothing-lost/signals", test_signals);
    g_test_add_func("/nothing-lost/closing-during-export", test_closing_during_export);
    return rig_run();
}
