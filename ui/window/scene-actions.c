/* Actions that change the scene, on whichever page. */
#include "ui/controls/notice.h"
#include "ui/plot/pages.h"
#include "ui/window/actions.h"
#include "ui/window/files.h"

#include <glib/gi18n.h>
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

/* With the lesson editor closed, nothing else would show that the lesson has changed. */
static void move_now(ExplorerWindow *window, const Sequel *sequel)
{
    const int direction = sequel->number;
    g_auto(Bookmark) before = bookmark_copy(editor_bookmark(window->editor));

    editor_move(window->editor, direction);

    const Bookmark *after = editor_bookmark(window->editor);
    if (!window->editing && before.file == after->file &&
        !lesson_equal(before.lesson, after->lesson))
        notice_tell(window->notices, direction < 0 ? _("Undid a change to the lesson.")
                                                   : _("Redid a change to the lesson."));
}

/* The next change would wipe out the way back to a lesson that is stored nowhere. */
static void move(ExplorerWindow *window, int direction)
{
    const Sequel sequel = {move_now, .number = direction};

    if (editor_move_leaves_file(window->editor, direction) &&
        !lesson_file_is_stored(editor_bookmark(window->editor)->file))
        files_leave(window, sequel);
    else
        move_now(window, &sequel);
}

static void undo(ExplorerWindow *window)
{
    move(window, -1);
}

static bool can_undo(ExplorerWindow *window)
{
    return editor_can_move(window->editor, -1);
}

static void redo(ExplorerWindow *window)
{
    move(window, +1);
}

static bool can_redo(ExplorerWindow *window)
{
    return editor_can_move(window->editor, +1);
}

static void open_default(ExplorerWindow *window, G_GNUC_UNUSED const Sequel *sequel)
{
    const Scene scene = scene_default();
    editor_open_at(window->editor, &scene, &(Bookmark){0});
}

static void reset(ExplorerWindow *window)
{
    files_leave(window, (Sequel){open_default});
}

static void play(ExplorerWindow *window, int m)
{
    main_sliders_toggle_play(explorer_window_sliders(window), m);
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
