/* Actions that change the scene, on whichever page. */
#include "ui/plot/pages.h"
#include "ui/window/actions.h"

#include <math.h>

static const double KEY_ZOOM = 1.5, KEY_PAN = 0.1;

static void show_page(ExplorerWindow *window, int page)
{
    Subject subject = editor_subject(window->editor);

    subject.scene.page = CLAMP(page, 0, N_PAGES - 1);
    if (page_can_show(subject.scene.page, &subject))
        editor_change(window->editor, &subject.scene, NO_GESTURE);
}

static int page_shown(ExplorerWindow *window)
{
    return pages_shown(&window->pages)->id;
}

static void undo(ExplorerWindow *window)
{
    editor_move(window->editor, -1);
}

static bool can_undo(ExplorerWindow *window)
{
    return editor_can_move(window->editor, -1);
}

static void redo(ExplorerWindow *window)
{
    editor_move(window->editor, +1);
}

static bool can_redo(ExplorerWindow *window)
{
    return editor_can_move(window->editor, +1);
}

static void reset(ExplorerWindow *window)
{
    const Scene scene = scene_default();

    lesson_bar_close(window->lesson_bar);
    editor_open(window->editor, &scene);
}

static void play(ExplorerWindow *window, int m)
{
    main_sliders_toggle_play(window->presenting ? window->stage_sliders : window->sliders, m);
}

static bool can_reframe(ExplorerWindow *window)
{
    return page_class(pages_shown(&window->pages))->reframe != NULL;
}

static void fit(ExplorerWindow *window)
{
    editor_fit(window->editor);
}

static void zoom(ExplorerWindow *window, int direction)
{
    plot_area_zoom(window->plot, pow(KEY_ZOOM, -direction), false);
}

static void zoom_up(ExplorerWindow *window, int direction)
{
    plot_area_zoom(window->plot, pow(KEY_ZOOM, -direction), true);
}

static void pan(ExplorerWindow *window, int direction)
{
    plot_area_pan(window->plot, direction * KEY_PAN, false);
}

static void pan_up(ExplorerWindow *window, int direction)
{
    plot_area_pan(window->plot, direction * KEY_PAN, true);
}

const Action SCENE_ACTIONS[] = {
    {"page", .run_with = show_page, .state = page_shown},
    {"undo", undo, .enabled = can_undo},
    {"redo", redo, .enabled = can_redo},
    {"reset", reset},
    {"play", .run_with = play},
    {"fit", fit, .enabled = can_reframe},
    {"zoom", .run_with = zoom},
    {"zoom-up", .run_with = zoom_up},
    {"pan", .run_with = pan},
    {"pan-up", .run_with = pan_up},
    {NULL},
};
