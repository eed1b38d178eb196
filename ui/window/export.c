#include "ui/window/export.h"

#include "ui/export/animation-dialog.h"
#include "ui/export/figure-dialog.h"
#include "ui/export/table-dialog.h"
#include "ui/plot/pages.h"
#include "ui/window/actions.h"

#include <glib/gi18n.h>

char *export_suggest_name(ExplorerWindow *window, const char *suffix)
{
    const Subject subject = editor_subject(window->editor);
    return export_name_for(&subject, suffix);
}

void export_table(ExplorerWindow *window, const char *path, TableOptions options)
{
    const Subject subject = editor_subject(window->editor);
    export_start_table(window->notices, &subject, options, path);
}

static bool has_table(ExplorerWindow *window)
{
    const Subject subject = editor_subject(window->editor);
    return page_figure_class(&subject)->save_table != NULL;
}

static void ask_table(ExplorerWindow *window)
{
    table_dialog_open(pages_shown(&window->pages)->host);
}

static void ask_figure(ExplorerWindow *window)
{
    figure_dialog_open(pages_shown(&window->pages)->host);
}

static void copy_figure(ExplorerWindow *window)
{
    const Subject subject = editor_subject(window->editor);
    FigureSize size = FIGURE_SIZE_DEFAULT;

    size.scale = 2;
    export_start_figure(window->notices, &subject, size, NULL);
}

static MainSliderSet shown_sliders(ExplorerWindow *window)
{
    return page_class(pages_shown(&window->pages))->sliders(editor_scene(window->editor));
}

static bool has_sliders(ExplorerWindow *window)
{
    return shown_sliders(window) != 0;
}

static void ask_animation(ExplorerWindow *window)
{
    animation_dialog_open(pages_shown(&window->pages)->host, shown_sliders(window),
                          main_sliders_playing(explorer_window_sliders(window)));
}

static bool has_lesson(ExplorerWindow *window)
{
    return editor_lesson(window->editor) != NULL;
}

static void save_handout(GtkWidget *widget, const char *path)
{
    ExplorerWindow *window = UI_EXPLORER_WINDOW(widget);
    g_autoptr(Lesson) lesson = g_object_steal_data(G_OBJECT(window), "handout");

    export_start_handout(window->notices, lesson, path);
}

/* The lesson is held as it is now, since its file may change while a name is chosen. */
static void ask_handout(ExplorerWindow *window)
{
    /* Translators: a name for a new file */
    g_autofree char *name = g_strconcat(_("handout"), ".pdf", NULL);

    g_object_set_data_full(G_OBJECT(window), "handout", lesson_ref(editor_lesson(window->editor)),
                           (GDestroyNotify)lesson_unref);
    chooser_ask(window->chooser, GTK_WIDGET(window),
                (FileQuestion){_("Export a Handout"), name, ".pdf", save_handout});
}

const Action EXPORT_ACTIONS[] = {
    {"export-table", ask_table, .enabled = has_table},
    {"export-figure", ask_figure},
    {"copy-figure", copy_figure},
    {"export-animation", ask_animation, .enabled = has_sliders},
    {"export-handout", ask_handout, .enabled = has_lesson},
    {NULL},
};
