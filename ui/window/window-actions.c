/* Actions on files and the window itself. */
#include "ui/controls/notice.h"
#include "ui/window/actions.h"
#include "ui/window/appearance.h"
#include "ui/window/files.h"
#include "ui/window/help.h"
#include "ui/window/presenting.h"
#include "ui/window/saving.h"

#include <glib/gi18n.h>

static void on_open(GtkWidget *window, const char *path)
{
    files_open(UI_EXPLORER_WINDOW(window), path);
}

static void open_scene(ExplorerWindow *window)
{
    chooser_ask(window->chooser, GTK_WIDGET(window),
                (FileQuestion){_("Open a Scene or Lesson"), NULL, SCENE_FILE_SUFFIX, on_open});
}

static void save(ExplorerWindow *window)
{
    if (editor_lesson(window->editor))
        saving_save_lesson(window, (Sequel){0});
    else
        saving_save_scene(window);
}

static void toggle_sidebar(ExplorerWindow *window)
{
    fold_reveal(window->fold, !fold_is_revealed(window->fold));
}

static bool sidebar_is_folded(ExplorerWindow *window)
{
    return fold_is_narrow(window->fold) && !window->presenting;
}

static int sidebar_is_revealed(ExplorerWindow *window)
{
    return fold_is_revealed(window->fold);
}

static void present(ExplorerWindow *window)
{
    presenting_set(window, !window->presenting);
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
    else if (fold_is_revealed(window->fold))
        toggle_sidebar(window);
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
    {"save", save},
    {"save-scene", saving_save_scene},
    {"sidebar", toggle_sidebar, .enabled = sidebar_is_folded, .state = sidebar_is_revealed},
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
