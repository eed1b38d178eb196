#include "ui/window/saving.h"

#include "core/model/scene/lesson-edit.h"
#include "core/model/scene/scene-keys.h"
#include "ui/controls/notice.h"
#include "ui/window/export.h"
#include "ui/window/files.h"
#include "ui/window/following.h"
#include "ui/window/question.h"

#include <glib/gi18n.h>

static void set_target(ExplorerWindow *window, const char *path)
{
    g_free(window->target);
    window->target = g_canonicalize_filename(path, NULL);
}

static bool target_is_open(ExplorerWindow *window)
{
    return editor_lesson(window->editor) &&
           g_strcmp0(editor_bookmark(window->editor)->file->path, window->target) == 0;
}

static void report(ExplorerWindow *window, const char *remark, const GError *error)
{
    g_autofree char *saved = export_say_saved(window->target);
    g_autofree char *news = g_strjoin(" ", saved, remark, NULL);

    notice_withdraw(window->notices, _("Nothing was saved."));
    if (error)
        notice_complain(window->notices, _("Nothing was saved."), error);
    else
        notice_tell(window->notices, news);
}

/* What the target holds besides a lone scene, which is all that the file chooser's own question
 * can be taken to cover. NULL if nothing. */
static char *say_what_is_there(const char *path, bool *readable)
{
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return NULL;

    g_autoptr(Lesson) lesson = lesson_load(path, NULL);
    *readable = lesson != NULL;
    if (!lesson && g_str_has_suffix(path, SCENE_FILE_SUFFIX))
        return g_strdup(
            _("It cannot be read, and may be a lesson. All that it holds would be lost."));
    if (!lesson || lesson_is_lone_scene(lesson))
        return NULL;
    return g_strdup_printf(ngettext("It is a lesson of %u step, which is lost with its caption.",
                                    "It is a lesson of %u steps, which are lost with their "
                                    "captions.",
                                    lesson->steps->len),
                           lesson->steps->len);
}

static void ask_to_replace(ExplorerWindow *window, const char *detail, const Answer *answers)
{
    g_autofree char *name = g_filename_display_basename(window->target);
    g_autofree char *heading = g_strdup_printf(_("Replace “%s”?"), name);

    question_ask(window, heading, detail, answers);
}

static void write_lesson(ExplorerWindow *window)
{
    const Bookmark *bookmark = editor_bookmark(window->editor);
    const bool has_view =
        scene_equal(editor_scene(window->editor), &bookmark_step(bookmark)->scene);
    g_autoptr(GError) error = NULL;

    lesson_write(bookmark->lesson, window->target, &error);
    report(window, has_view ? NULL : _("The present view is not one of its steps."), error);
    if (error)
        return;
    following_withdraw_warnings(window);
    bookmark_set_saved(bookmark, window->target);
    files_add_recent(window);
    explorer_window_arrange(window);
    files_run_sequel(window);
}

static void choose_lesson_file(ExplorerWindow *window);

static void write_own_file(ExplorerWindow *window)
{
    static const Answer ANSWERS[] = {{N_("_Load the File"), following_reload},
                                     {N_("_Replace"), write_lesson, ANSWER_DESTRUCTIVE},
                                     {N_("Save _As…"), choose_lesson_file, ANSWER_SUGGESTED},
                                     {NULL}};
    const Bookmark *bookmark = editor_bookmark(window->editor);
    const bool exists = g_file_test(window->target, G_FILE_TEST_IS_REGULAR);
    g_autoptr(Lesson) there = exists ? lesson_load(window->target, NULL) : NULL;
    const bool is_ancestor =
        there && lesson_equal(there, bookmark->file->saved) && !bookmark_is_outdated(bookmark);

    if (!exists || is_ancestor || lesson_equal(there, bookmark->lesson))
        write_lesson(window);
    else
        ask_to_replace(window,
                       _("Another program or window has changed the file. Replacing it loses those "
                         "changes, and loading it loses yours."),
                       ANSWERS);
}

static void on_lesson_file(GtkWidget *owner, const char *path)
{
    static const Answer ANSWERS[] = {{N_("_Replace"), write_lesson, ANSWER_DESTRUCTIVE}, {NULL}};
    ExplorerWindow *window = UI_EXPLORER_WINDOW(owner);
    bool readable;
    g_autofree char *there = say_what_is_there(path, &readable);

    /* A desktop's own file chooser may leave the window in use. */
    if (!editor_lesson(window->editor))
        return;
    set_target(window, path);
    if (target_is_open(window))
        write_own_file(window);
    else if (there)
        ask_to_replace(window, there, ANSWERS);
    else
        write_lesson(window);
}

static void choose_lesson_file(ExplorerWindow *window)
{
    const Bookmark *bookmark = editor_bookmark(window->editor);
    g_autofree char *name = g_strdelimit(bookmark_name(bookmark), "/", '-');
    g_autofree char *suggestion =
        g_strconcat(name, bookmark->file->path ? NULL : SCENE_FILE_SUFFIX, NULL);

    chooser_ask(
        window->chooser, GTK_WIDGET(window),
        (FileQuestion){_("Save the Lesson"), suggestion, SCENE_FILE_SUFFIX, on_lesson_file});
}

void saving_save_lesson(ExplorerWindow *window, Sequel sequel)
{
    const char *path = editor_bookmark(window->editor)->file->path;

    files_set_sequel(window, sequel);
    if (path) {
        set_target(window, path);
        write_own_file(window);
    } else {
        choose_lesson_file(window);
    }
}

void saving_save_lesson_as(ExplorerWindow *window)
{
    files_set_sequel(window, (Sequel){0});
    choose_lesson_file(window);
}

static void write_scene(ExplorerWindow *window)
{
    g_autoptr(GError) error = NULL;

    lesson_save(editor_scene(window->editor), NULL, window->target, &error);
    report(window, NULL, error);
    if (error || editor_lesson(window->editor) ||
        !g_file_test(window->target, G_FILE_TEST_IS_REGULAR))
        return;

    /* The window is now named for the file. */
    LessonFile *file = lesson_file_open(window->target, NULL);
    g_auto(Bookmark) bookmark = file ? bookmark_new(file) : (Bookmark){0};
    editor_set_bookmark(window->editor, &bookmark, NO_GESTURE);
}

static void append_scene(ExplorerWindow *window)
{
    const bool is_open = target_is_open(window);
    g_autoptr(GError) error = NULL;
    g_autoptr(Lesson) lesson =
        is_open ? lesson_ref(editor_lesson(window->editor)) : lesson_load(window->target, &error);
    const int end = lesson ? (int)lesson->steps->len : 0;
    g_autoptr(Lesson) longer =
        lesson ? lesson_insert(lesson, end, editor_scene(window->editor), &error) : NULL;

    if (longer && is_open) {
        const Bookmark added = bookmark_at(editor_bookmark(window->editor), longer, end);
        editor_set_bookmark(window->editor, &added, NO_GESTURE);
        saving_save_lesson(window, (Sequel){0});
        return;
    }
    if (longer)
        lesson_write(longer, window->target, &error);
    report(window, NULL, error);
}

void saving_save_scene_to(ExplorerWindow *window, const char *path)
{
    static const Answer ANSWERS[] = {{N_("_Add as a Step"), append_scene},
                                     {N_("_Replace"), write_scene, ANSWER_DESTRUCTIVE},
                                     {NULL}};
    bool readable;
    g_autofree char *there = say_what_is_there(path, &readable);

    set_target(window, path);
    if (there)
        ask_to_replace(window, there, readable ? ANSWERS : ANSWERS + 1);
    else
        write_scene(window);
}

static void on_scene_file(GtkWidget *owner, const char *path)
{
    saving_save_scene_to(UI_EXPLORER_WINDOW(owner), path);
}

void saving_save_scene(ExplorerWindow *window)
{
    g_autofree char *name = export_suggest_name(window, SCENE_FILE_SUFFIX);

    chooser_ask(window->chooser, GTK_WIDGET(window),
                (FileQuestion){_("Save the Scene"), name, SCENE_FILE_SUFFIX, on_scene_file});
}
