/* Actions on files, lessons and the window itself. */
#include "ui/controls/notice.h"
#include "ui/window/actions.h"
#include "ui/window/appearance.h"
#include "ui/window/export.h"
#include "ui/window/files.h"
#include "ui/window/help.h"

#include <glib/gi18n.h>

static void on_open(GtkWidget *window, const char *path)
{
    files_open(UI_EXPLORER_WINDOW(window), path);
}

static void on_save(GtkWidget *window, const char *path)
{
    files_save_step(UI_EXPLORER_WINDOW(window), path, NULL, false);
}

static void open_scene(ExplorerWindow *window)
{
    chooser_ask(window->chooser, GTK_WIDGET(window),
                (FileQuestion){_("Open a Scene or Lesson"), NULL, SCENE_FILE_SUFFIX, on_open});
}

static void save_scene(ExplorerWindow *window)
{
    g_autofree char *name = export_suggest_name(window, SCENE_FILE_SUFFIX);
    chooser_ask(window->chooser, GTK_WIDGET(window),
                (FileQuestion){_("Save the Scene"), name, SCENE_FILE_SUFFIX, on_save});
}

static void save_step(ExplorerWindow *window)
{
    save_dialog_ask(window, SAVE_STEP);
}

static void open_lesson(ExplorerWindow *window, int index)
{
    lesson_bar_open_ours(window->lesson_bar, index);
}

static void step_lesson(ExplorerWindow *window, int direction)
{
    lesson_bar_step(window->lesson_bar, direction);
}

/* Otherwise its keys are for sliders and lists. */
static bool is_teaching(ExplorerWindow *window)
{
    return window->presenting || gtk_widget_get_visible(GTK_WIDGET(window->lesson_bar));
}

static void close_lesson(ExplorerWindow *window)
{
    lesson_bar_close(window->lesson_bar);
}

static void present(ExplorerWindow *window)
{
    explorer_window_set_presenting(window, !window->presenting);
}

static void stop(ExplorerWindow *window)
{
    frame_view_stop(plot_area_get_view(window->plot));
}

/* Ends one thing at a time, the most intrusive first. */
static void escape(ExplorerWindow *window)
{
    if (window->presenting)
        present(window);
    else if (notice_cancel_all(window->notices) || notice_dismiss_all(window->notices))
        return;
    else if (gtk_widget_get_visible(window->working))
        stop(window);
    else if (!page_release(pages_shown(&window->pages)))
        gtk_widget_grab_focus(GTK_WIDGET(window->plot));
}

static void set_appearance(ExplorerWindow *window, int appearance)
{
    window->appearance = CLAMP(appearance, APPEARANCE_SYSTEM, APPEARANCE_DARK);
    appearance_set(window->appearance);
}

static int appearance_chosen(ExplorerWindow *window)
{
    return window->appearance;
}

static void quit(ExplorerWindow *window)
{
    gtk_window_close(GTK_WINDOW(window));
}

const Action WINDOW_ACTIONS[] = {
    {"open", open_scene},
    {"save", save_scene},
    {"save-step", save_step},
    {"lesson", .run_with = open_lesson},
    {"lesson-step", .run_with = step_lesson, .enabled = is_teaching},
    {"close-lesson", close_lesson},
    {"present", present},
    {"stop", stop},
    {"escape", escape},
    {"appearance", .run_with = set_appearance, .state = appearance_chosen},
    {"primer", help_show_primer},
    {"shortcuts", help_show_shortcuts},
    {"about", help_show_about},
    {"quit", quit},
    {NULL},
};
