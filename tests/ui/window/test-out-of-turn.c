/* Nothing is lost when things happen out of turn: undo past a change on disk, or news after a
 * failure. */
#include "core/model/error.h"
#include "tests/ui/window/teacher.h"
#include "ui/controls/notice.h"
#include "ui/window/export.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <sys/file.h>

#define EDITED TWO_STEPS "\n[Scene 3]\ncaption=Outside\n"

/* In place of the C library's: these tests run as on a file system without locks. */
int flock(G_GNUC_UNUSED int fd, G_GNUC_UNUSED int operation)
{
    errno = ENOLCK;
    return -1;
}

static ExplorerWindow *undo_a_reload(const char *path)
{
    ExplorerWindow *window = open_lesson(path);

    editor_set(window->editor, "tau", "5", NO_GESTURE, NULL);
    g_free(scratch_file("two.conical", EDITED));
    WAIT_UNTIL(has_captions(LESSON, "Alpha|Beta|Outside"));
    xdo("key ctrl+z");
    WAIT_UNTIL(has_captions(LESSON, "Alpha|Beta"));
    return window;
}

static void test_save_after_undone_reload(void)
{
    g_autofree char *path = scratch_file("two.conical", TWO_STEPS);
    ExplorerWindow *window = undo_a_reload(path);

    xdo("key ctrl+s");
    WAIT_UNTIL(window->question || SAYS("Saved"));
    assert_content(path, EDITED);
    answer_and_stay(window, "has changed the file", "Cancel");
    recaption(window);
    xdo("key ctrl+q");
    answer(window, "“two.conical”", "Save");
    answer_and_stay(window, "has changed the file", "Load the File");
    assert_content(path, EDITED);

    /* What descends from the reload is saved unasked, and so is what has replaced it once. */
    xdo("key Next key ctrl+shift+s key ctrl+s");
    WAIT_UNTIL(LESSON->steps->len == 4 && !g_str_has_prefix(TITLE, "•"));
    while (LESSON->steps->len > 2)
        editor_move(window->editor, -1);
    xdo("key ctrl+s");
    answer_and_stay(window, "has changed the file", "Replace");
    g_assert_true(file_has_captions(path, "Gamma|Beta"));
    xdo("key ctrl+shift+s key ctrl+s");
    WAIT_UNTIL(file_has_captions(path, "Gamma||Beta"));
    rig_close(window);
}

static ExplorerWindow *recover(void)
{
    return explorer_window_recover(GTK_APPLICATION(g_application_get_default()));
}

static void test_recovered_once(void)
{
    g_autofree char *path = scratch_file("two.conical", TWO_STEPS);

    explorer_window_end(undo_a_reload(path));

    ExplorerWindow *window = recover();
    g_assert_nonnull(window);
    g_assert_null(recover());
    gtk_window_present(GTK_WINDOW(window));
    WAIT_UNTIL(gtk_window_is_active(GTK_WINDOW(window)));
    xdo("key ctrl+s");
    answer_and_stay(window, "has changed the file", "Load the File");
    assert_content(path, EDITED);
    rig_close(window);
}

static void test_undo_past_only_copy(void)
{
    g_autofree char *path = scratch_file("two.conical", TWO_STEPS);
    ExplorerWindow *window = open_lesson(path);

    g_remove(path);
    WAIT_UNTIL(SAYS("no longer there"));
    xdo("key ctrl+z");
    WAIT_UNTIL(window->question || !LESSON);
    g_assert_nonnull(LESSON);
    answer_and_stay(window, "2 steps will be lost", "Cancel");
    xdo("key ctrl+z");
    answer_and_stay(window, "2 steps will be lost", "Save");
    assert_content(path, TWO_STEPS);
    g_assert_true(!LESSON && !SAYS("no longer there"));

    /* The file goes while the lesson is only in the history. */
    g_remove(path);
    xdo("key ctrl+shift+z");
    WAIT_UNTIL(SAYS("no longer there"));
    xdo("key ctrl+z");
    answer_and_stay(window, "2 steps will be lost", "Discard");
    g_assert_null(LESSON);
    rig_close(window);
}

/* It ends when the test pushes ENDS_WELL or ENDS_BADLY. */
typedef struct {
    Task task;
    GAsyncQueue *outcome;
} HeldExport;

static char ENDS_WELL[] = "well", ENDS_BADLY[] = "badly";

static gboolean run_held(Task *task, G_GNUC_UNUSED Progress *progress, GError **error)
{
    return g_async_queue_pop(((HeldExport *)task)->outcome) == ENDS_WELL ||
           error_refuse(error, "The disk is full");
}

static char *say_saved(G_GNUC_UNUSED Task *task)
{
    return g_strdup("Saved it");
}

static void clear_held(Task *task)
{
    g_async_queue_unref(((HeldExport *)task)->outcome);
}

static GAsyncQueue *start_held(ExplorerWindow *window)
{
    const HeldExport held = {{.run = run_held,
                              .succeed = say_saved,
                              .clear = clear_held,
                              .failure = "It failed",
                              .cancelled = "It was cancelled",
                              .writes_file = true},
                             g_async_queue_new()};

    notice_run(window->notices, "Exporting", g_memdup2(&held, sizeof held));
    return g_async_queue_ref(held.outcome);
}

static void test_one_of_two_exports_fails(void)
{
    ExplorerWindow *window = rig_open_default();
    g_autoptr(GAsyncQueue) first = start_held(window);
    g_autoptr(GAsyncQueue) second = start_held(window);

    xdo("key ctrl+q");
    answer_and_stay(window, "Exporting", "Close When Done");
    g_async_queue_push(first, ENDS_BADLY);
    WAIT_UNTIL(SAYS("The disk is full"));
    g_async_queue_push(second, ENDS_WELL);
    WAIT_UNTIL(!notice_find_writing(window->notices));
    g_assert_true(SAYS("The disk is full"));
    WAIT_UNTIL(!window->closing_timeout);
    g_assert_true(gtk_widget_get_visible(GTK_WIDGET(window)));
    rig_close(window);
}

static void test_failure_outlasts_news(void)
{
    g_autofree char *path = scratch_file("two.conical", TWO_STEPS);
    g_autofree char *nowhere = scratch_path("missing/values.csv");
    ExplorerWindow *window = open_lesson(path);

    export_table(window, nowhere, (TableOptions){.points = 10});
    WAIT_UNTIL(SAYS("The export failed"));
    g_free(scratch_file("two.conical", TWO_STEPS "tua=1\n"));
    WAIT_UNTIL(SAYS("was not read again"));
    g_free(scratch_file("two.conical", EDITED));
    WAIT_UNTIL(SAYS("and was read again"));
    g_assert_true(SAYS("The export failed") && !SAYS("was not read again"));
    xdo("key Escape");
    WAIT_UNTIL(!SAYS("The export failed"));
    rig_close(window);
}

int main(int argc, char **argv)
{
    rig_init(&argc, &argv);
    g_test_add_func("/out-of-turn/save-after-undone-reload", test_save_after_undone_reload);
    g_test_add_func("/out-of-turn/undo-past-only-copy", test_undo_past_only_copy);
    g_test_add_func("/out-of-turn/one-of-two-exports-fails", test_one_of_two_exports_fails);
    g_test_add_func("/out-of-turn/failure-outlasts-news", test_failure_outlasts_news);
    g_test_add_func("/out-of-turn/recovered-once", test_recovered_once);
    return rig_run();
}
