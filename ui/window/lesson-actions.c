/* Actions that step through a lesson, and that change its steps. */
#include "core/model/scene/lesson-edit.h"
#include "core/model/scene/scene-keys.h"
#include "ui/controls/notice.h"
#include "ui/window/actions.h"
#include "ui/window/files.h"
#include "ui/window/saving.h"

#include <glib/gi18n.h>

static const Bookmark *here(ExplorerWindow *window)
{
    return editor_bookmark(window->editor);
}

static bool has_lesson(ExplorerWindow *window)
{
    return editor_lesson(window->editor) != NULL;
}

/* A presentation without a lesson begins the first. */
static void turn(ExplorerWindow *window, int direction)
{
    g_auto(Bookmark) next = bookmark_turn(here(window), direction);

    if (next.file)
        editor_open_step(window->editor, &next);
    else if (!has_lesson(window) && direction > 0)
        files_open_shipped(window, 0);
}

/* Otherwise its keys are for sliders and lists. */
static bool is_teaching(ExplorerWindow *window)
{
    return window->presenting || has_lesson(window);
}

static bool is_presenting_lesson(ExplorerWindow *window)
{
    return window->presenting && has_lesson(window);
}

static bool has_left_step(ExplorerWindow *window)
{
    return has_lesson(window) &&
           (here(window)->aside ||
            !scene_equal(editor_scene(window->editor), &bookmark_step(here(window))->scene));
}

static void restore_step(ExplorerWindow *window)
{
    const Bookmark step = bookmark_at(here(window), here(window)->lesson, here(window)->step);
    editor_open_step(window->editor, &step);
}

static void forget_lesson(ExplorerWindow *window, G_GNUC_UNUSED const Sequel *sequel)
{
    editor_set_bookmark(window->editor, &(Bookmark){0}, NO_GESTURE);
}

static void close_lesson(ExplorerWindow *window)
{
    files_leave(window, (Sequel){forget_lesson});
}

static void set_editing(ExplorerWindow *window, bool editing)
{
    window->editing = editing;
    explorer_window_arrange(window);
    if (editing)
        lesson_editor_focus(window->lesson_editor);
    else
        gtk_widget_grab_focus(GTK_WIDGET(window->plot));
}

static void warn_of_own_numbers(ExplorerWindow *window)
{
    const Subject subject = editor_subject(window->editor);

    if (!subject_equal(&subject, &(Subject){subject.scene}))
        notice_tell(window->notices,
                    _("A step keeps the view, but not the file or program that is being checked."));
}

static void start_lesson(ExplorerWindow *window, G_GNUC_UNUSED const Sequel *sequel)
{
    g_auto(Bookmark) bookmark = {lesson_file_new(), lesson_new(editor_scene(window->editor))};

    editor_set_bookmark(window->editor, &bookmark, NO_GESTURE);
    set_editing(window, true);
    warn_of_own_numbers(window);
}

static void new_lesson(ExplorerWindow *window)
{
    files_leave(window, (Sequel){start_lesson});
}

static void edit_lesson(ExplorerWindow *window)
{
    if (has_lesson(window))
        set_editing(window, !window->editing);
    else
        new_lesson(window);
}

static bool is_not_presenting(ExplorerWindow *window)
{
    return !window->presenting;
}

static bool is_editing(ExplorerWindow *window)
{
    return window->editing && !window->presenting && has_lesson(window);
}

/* Takes the lesson, or the error that stands for it. The present view is now that of the step. */
static void take_view(ExplorerWindow *window, Lesson *lesson, int step, const GError *error)
{
    if (lesson_editor_apply(window->lesson_editor, bookmark_at(here(window), lesson, step),
                            NO_GESTURE, error))
        warn_of_own_numbers(window);
}

static void add_step(ExplorerWindow *window)
{
    if (!has_lesson(window)) {
        new_lesson(window);
        return;
    }

    const int step = here(window)->step + 1;
    g_autoptr(GError) error = NULL;
    Lesson *lesson =
        lesson_insert(here(window)->lesson, step, editor_scene(window->editor), &error);
    take_view(window, lesson, step, error);
    set_editing(window, true);
}

static void replace_step(ExplorerWindow *window)
{
    const int step = here(window)->step;
    g_autoptr(GError) error = NULL;
    Lesson *lesson =
        lesson_set_scene(here(window)->lesson, step, editor_scene(window->editor), &error);

    take_view(window, lesson, step, error);
}

static bool can_replace_step(ExplorerWindow *window)
{
    return is_editing(window) && has_left_step(window);
}

static void move_step(ExplorerWindow *window, int direction)
{
    Bookmark moved = *here(window);
    g_autoptr(GError) error = NULL;

    moved.step += direction;
    moved.lesson = lesson_move(moved.lesson, here(window)->step, moved.step, &error);
    lesson_editor_apply(window->lesson_editor, moved, NO_GESTURE, error);
}

static void move_up(ExplorerWindow *window)
{
    move_step(window, -1);
}

static bool can_move_up(ExplorerWindow *window)
{
    return is_editing(window) && here(window)->step > 0;
}

static void move_down(ExplorerWindow *window)
{
    move_step(window, +1);
}

static bool can_move_down(ExplorerWindow *window)
{
    return is_editing(window) && here(window)->step + 1 < (int)here(window)->lesson->steps->len;
}

static void delete_step(ExplorerWindow *window)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Lesson) lesson = lesson_remove(here(window)->lesson, here(window)->step, &error);

    if (!lesson) {
        notice_complain(window->notices, _("The lesson was not changed."), error);
        return;
    }
    const int step = MIN(here(window)->step, (int)lesson->steps->len - 1);
    const Bookmark next = bookmark_at(here(window), lesson, step);
    editor_open_step(window->editor, &next);
}

static bool can_delete_step(ExplorerWindow *window)
{
    return is_editing(window) && here(window)->lesson->steps->len > 1;
}

const Action LESSON_ACTIONS[] = {
    {"lesson", .run_with = files_open_shipped},
    {"recent", .run_with = files_open_recent},
    {"lesson-step", .run_with = turn, .enabled = is_teaching},
    {"advance", .run_with = turn, .enabled = is_presenting_lesson},
    {"restore-step", restore_step, .enabled = has_left_step},
    {"close-lesson", close_lesson},
    {"new-lesson", new_lesson, .enabled = is_not_presenting},
    {"edit-lesson", edit_lesson, .enabled = is_not_presenting},
    {"add-step", add_step, .enabled = is_not_presenting},
    {"replace-step", replace_step, .enabled = can_replace_step},
    {"move-step-up", move_up, .enabled = can_move_up},
    {"move-step-down", move_down, .enabled = can_move_down},
    {"delete-step", delete_step, .enabled = can_delete_step},
    {"save-lesson-as", saving_save_lesson_as, .enabled = has_lesson},
    {NULL},
};
