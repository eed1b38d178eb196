/* Actions that change the scene. */
#include "core/model/field/modes.h"
#include "core/model/map/map.h"
#include "core/model/scene/scene-keys.h"
#include "ui/window/actions.h"
#include "ui/window/notice.h"

#include <glib/gi18n.h>
#include <math.h>

/* The tab after those of the scene's pages. */
enum { TAB_ROWS = PAGE_FIELD + 1 };

static void show_page(ExplorerWindow *window, int tab)
{
    const Subject subject = editor_subject(window->editor);

    if (tab >= PAGE_CURVES && tab <= PAGE_FIELD)
        editor_set(window->editor, "page", scene_key_choices("page")[tab], NO_GESTURE, NULL);
    if (subject.show_rows != (tab == TAB_ROWS))
        editor_show_rows(window->editor, tab == TAB_ROWS, subject.rows_by);
}

static int page_shown(ExplorerWindow *window)
{
    const Subject subject = editor_subject(window->editor);
    return subject.show_rows ? TAB_ROWS : (int)subject.scene.page;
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

static void pin(ExplorerWindow *window)
{
    Scene scene = *editor_scene(window->editor);

    if (scene_is_pinned(&scene, scene_point(&scene)))
        return;
    if (scene.n_pins == MAX_PINS) {
        notice_tell(window->notices, _("There is no room for another pin."));
        return;
    }
    scene.pins[scene.n_pins++] = scene_point(&scene);
    editor_change(window->editor, &scene, NO_GESTURE);
}

static void unpin(ExplorerWindow *window)
{
    editor_set(window->editor, "pins", "", NO_GESTURE, NULL);
}

static bool has_pins(ExplorerWindow *window)
{
    return shows_curves(window) && editor_scene(window->editor)->n_pins > 0;
}

static void play(ExplorerWindow *window, int m)
{
    main_sliders_toggle_play(
        window->presenting ? window->stage_sliders : sidebar_get_sliders(window->sidebar), m);
}

static void apply_preset(ExplorerWindow *window, int preset)
{
    Scene scene = *editor_scene(window->editor);

    map_apply_preset(&scene, CLAMP(preset, 0, PRESET_SERIES));
    editor_open(window->editor, &scene);
}

typedef struct {
    Job job;
    ExplorerWindow *window;
    Scene scene;
    int direction;
    double tau;
} ModeJob;

static void find_mode(Job *job, G_GNUC_UNUSED GCancellable *cancellable)
{
    ModeJob *self = (ModeJob *)job;
    self->tau = modes_next(&self->scene, self->direction);
}

static void take_mode(Job *job)
{
    ModeJob *self = (ModeJob *)job;

    if (isnan(self->tau)) {
        notice_tell(self->window->notices, self->direction > 0
                                               ? _("There is no higher mode up to τ = 1000.")
                                               : _("There is no lower mode."));
    } else if (scene_equal(&self->scene, editor_scene(self->window->editor))) {
        self->scene.tau = self->tau;
        editor_change(self->window->editor, &self->scene, NO_GESTURE);
    }
}

static void go_to_mode(ExplorerWindow *window, int direction)
{
    ModeJob *job = g_new(ModeJob, 1);

    *job = (ModeJob){{find_mode, take_mode}, window, *editor_scene(window->editor), direction};
    worker_submit(window->worker, &job->job);
}

static bool shows_field(ExplorerWindow *window)
{
    return page_shown(window) == PAGE_FIELD;
}

const Action SCENE_ACTIONS[] = {
    {"page", .run_with = show_page, .state = page_shown},
    {"undo", undo, .enabled = can_undo},
    {"redo", redo, .enabled = can_redo},
    {"reset", reset},
    {"pin", pin, .enabled = shows_curves},
    {"unpin", unpin, .enabled = has_pins},
    {"play", .run_with = play},
    {"preset", .run_with = apply_preset},
    {"mode", .run_with = go_to_mode, .enabled = shows_field},
    {NULL},
};
