#include "ui/window/files.h"

#include "ui/controls/notice.h"
#include "ui/window/question.h"
#include "ui/window/saving.h"

#include <glib/gi18n.h>

void files_set_sequel(ExplorerWindow *window, Sequel sequel)
{
    sequel.path = g_strdup(sequel.path);
    g_free(window->sequel.path);
    window->sequel = sequel;
}

void files_run_sequel(ExplorerWindow *window)
{
    const Sequel sequel = window->sequel;

    window->sequel = (Sequel){0};
    if (sequel.run)
        sequel.run(window, &sequel);
    g_free(sequel.path);
}

static void save_first(ExplorerWindow *window)
{
    saving_save_lesson(window, window->sequel);
}

static char *say_what_is_lost(const Bookmark *bookmark)
{
    const guint steps = bookmark->lesson->steps->len;

    if (bookmark->file->is_broken)
        return g_strdup(_("Its file can no longer be read. If you do not save, the lesson as it is "
                          "in this window will be lost."));
    if (bookmark->file->saved)
        return g_strdup(
            _("If you do not save, the changes to its title, captions and steps will be lost."));
    return g_strdup_printf(
        ngettext("It is in no file. If you do not save, its %u step will be lost.",
                 "It is in no file. If you do not save, its %u steps will be lost.", steps),
        steps);
}

void files_leave(ExplorerWindow *window, Sequel sequel)
{
    static const Answer ANSWERS[] = {{N_("_Discard"), files_run_sequel, ANSWER_DESTRUCTIVE},
                                     {N_("_Save"), save_first, ANSWER_SUGGESTED},
                                     {NULL}};
    const Bookmark *bookmark = editor_bookmark(window->editor);

    files_set_sequel(window, sequel);
    if (!bookmark_is_unsaved(bookmark)) {
        files_run_sequel(window);
        return;
    }

    g_autofree char *name = bookmark_name(bookmark);
    g_autofree char *heading = g_strdup_printf(_("Save the lesson “%s” first?"), name);
    g_autofree char *detail = say_what_is_lost(bookmark);
    question_ask(window, heading, detail, ANSWERS);
}

/* Takes the file. */
static void show(ExplorerWindow *window, LessonFile *file)
{
    g_auto(Bookmark) bookmark = bookmark_new(file);

    notice_dismiss_all(window->notices);
    editor_open_step(window->editor, &bookmark);
    files_add_recent(window);
}

static void open_path(ExplorerWindow *window, const Sequel *sequel)
{
    g_autoptr(GError) error = NULL;
    LessonFile *file = lesson_file_open(sequel->path, &error);

    if (file)
        show(window, file);
    else
        notice_complain(window->notices, _("The scene was not opened."), error);
}

void files_open(ExplorerWindow *window, const char *path)
{
    g_autofree char *copy = g_strdup(path);
    files_leave(window, (Sequel){open_path, copy});
}

static void open_shipped(ExplorerWindow *window, const Sequel *sequel)
{
    show(window, lesson_file_open_shipped(sequel->number));
}

void files_open_shipped(ExplorerWindow *window, int index)
{
    if (index >= 0 && index < lesson_file_count_shipped())
        files_leave(window, (Sequel){open_shipped, .number = index});
}

void files_open_recent(ExplorerWindow *window, int index)
{
    if (index >= 0 && index < (int)g_strv_length(window->recent_paths))
        files_open(window, window->recent_paths[index]);
}

/* A menu would take an underscore for a mnemonic. */
static void add_item(GMenu *menu, const char *text, const char *action, int index)
{
    g_autoptr(GString) label = g_string_new(text);
    g_autofree char *detailed = g_strdup_printf("%s(%d)", action, index);

    g_string_replace(label, "_", "__", 0);
    g_menu_append(menu, label->str, detailed);
}

void files_list_shipped(ExplorerWindow *window)
{
    for (int index = 0; index < lesson_file_count_shipped(); index++) {
        g_autoptr(LessonFile) file = lesson_file_open_shipped(index);
        add_item(window->shipped, file->saved->title, "win.lesson", index);
    }
}

/* Its name, with its folder's if another has the same. */
static char *tell_apart(const char *path, GStrv paths)
{
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *folder_name = g_filename_display_basename(folder);

    for (char **other = paths; *other; other++) {
        g_autofree char *other_name = g_filename_display_basename(*other);
        if (*other != path && g_str_equal(name, other_name))
            return g_build_filename(folder_name, name, NULL);
    }
    return g_steal_pointer(&name);
}

void files_list_recent(ExplorerWindow *window)
{
    g_strfreev(window->recent_paths);
    window->recent_paths = preferences_load_recent();
    g_menu_remove_all(window->recent);
    for (int index = 0; window->recent_paths[index]; index++) {
        g_autofree char *name = tell_apart(window->recent_paths[index], window->recent_paths);
        add_item(window->recent, name, "win.recent", index);
    }
}

void files_add_recent(ExplorerWindow *window)
{
    if (editor_lesson(window->editor) && editor_bookmark(window->editor)->file->path) {
        preferences_add_recent(editor_bookmark(window->editor)->file->path);
        files_list_recent(window);
    }
}
