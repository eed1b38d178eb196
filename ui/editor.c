#include "ui/editor.h"

#include "core/model/scene/history.h"
#include "core/model/scene/scene-keys.h"
#include "ui/signals.h"

#include <string.h>

struct _Editor {
    GObject parent;
    History *history;
    guint last_gesture;
    int n_playing;
    guint play_gesture;
    Comparison *comparison;
    bool show_rows;
    RowsBy rows_by;
};

G_DEFINE_FINAL_TYPE(Editor, editor, G_TYPE_OBJECT)

static guint changed_signal, opened_signal, halt_signal;

static void editor_finalize(GObject *object)
{
    Editor *self = UI_EDITOR(object);

    history_free(self->history);
    g_clear_pointer(&self->comparison, comparison_unref);
    G_OBJECT_CLASS(editor_parent_class)->finalize(object);
}

static void editor_class_init(EditorClass *class)
{
    G_OBJECT_CLASS(class)->finalize = editor_finalize;
    changed_signal = plain_signal_new("changed", G_TYPE_FROM_CLASS(class));
    opened_signal = plain_signal_new("opened", G_TYPE_FROM_CLASS(class));
    halt_signal = plain_signal_new("halt", G_TYPE_FROM_CLASS(class));
}

static void editor_init(G_GNUC_UNUSED Editor *self)
{
}

Editor *editor_new(const Scene *scene)
{
    Editor *self = g_object_new(editor_get_type(), NULL);

    self->history = history_new(scene);
    return self;
}

const Scene *editor_scene(Editor *self)
{
    return history_scene(self->history);
}

Subject editor_subject(Editor *self)
{
    return (Subject){*editor_scene(self), self->comparison, self->show_rows, self->rows_by};
}

guint editor_new_gesture(Editor *self)
{
    return ++self->last_gesture;
}

void editor_count_player(Editor *self, bool playing)
{
    self->n_playing += playing ? 1 : -1;
    self->play_gesture = editor_new_gesture(self);
}

void editor_halt(Editor *self)
{
    g_signal_emit(self, halt_signal, 0);
}

void editor_change(Editor *self, const Scene *scene, guint gesture)
{
    if (history_record(self->history, scene, self->n_playing ? self->play_gesture : gesture))
        g_signal_emit(self, changed_signal, 0);
}

void editor_open(Editor *self, const Scene *scene)
{
    editor_halt(self);
    self->show_rows = false;
    history_record(self->history, scene, NO_GESTURE);
    history_mark_home(self->history);
    g_signal_emit(self, changed_signal, 0);
    g_signal_emit(self, opened_signal, 0);
}

static void unlock(Scene *scene)
{
    memset(scene->locked, 0, sizeof scene->locked);
}

gboolean editor_set(Editor *self, const char *key, const char *text, guint gesture, GError **error)
{
    Scene scene = *editor_scene(self);

    if (!scene_set(&scene, key, text, error))
        return FALSE;
    /* A locked axis would hide the very change that was asked for. */
    if (scene.scale != editor_scene(self)->scale)
        unlock(&scene);
    editor_change(self, &scene, gesture);
    if (g_strv_contains((const char *const[]){"x", "tau-range", "m-range", NULL}, key))
        history_mark_home(self->history);
    return TRUE;
}

void editor_fit(Editor *self)
{
    const Scene *home = history_home(self->history);
    Scene scene = *editor_scene(self);

    unlock(&scene);
    scene.x = home->x;
    scene.tau_range = home->tau_range;
    scene.m_range = home->m_range;
    editor_change(self, &scene, NO_GESTURE);
}

bool editor_can_move(Editor *self, int direction)
{
    return history_can_move(self->history, direction);
}

void editor_move(Editor *self, int direction)
{
    editor_halt(self);
    if (history_move(self->history, direction))
        g_signal_emit(self, changed_signal, 0);
}

void editor_set_comparison(Editor *self, Comparison *comparison)
{
    Comparison *old = self->comparison;

    self->comparison = comparison ? comparison_ref(comparison) : NULL;
    editor_show_rows(self, comparison != NULL, self->rows_by);
    g_clear_pointer(&old, comparison_unref);
}

void editor_show_rows(Editor *self, bool show, RowsBy by)
{
    self->show_rows = show && self->comparison;
    self->rows_by = by;
    g_signal_emit(self, changed_signal, 0);
}

void editor_open_point(Editor *self, double x, double m, double tau)
{
    Scene scene = *editor_scene(self);

    scene.page = PAGE_CURVES;
    scene.m = m;
    scene.tau = tau;
    if (scene.abscissa == ABSCISSA_TAU)
        scene.abscissa = ABSCISSA_X;
    unlock(&scene);
    memset(scene.show_quantity, true, sizeof scene.show_quantity);
    memset(scene.show_panel, true, sizeof scene.show_panel);
    /* Within a pixel of the pole it would be in the range, but not to be seen. */
    const Range range = scene_range(&scene);
    const double place = abscissa_fraction(scene.abscissa, range, x);
    const bool seen = x >= range.from && x <= range.to &&
                      place - abscissa_fraction(scene.abscissa, range, 1) > 1e-3;
    if (x > 1 && !seen)
        scene_surround(&scene, x);
    else
        scene_bring_into_view(&scene, x);
    editor_open(self, &scene);
}

void editor_watch(Editor *self, GCallback callback, GObject *object)
{
    g_signal_connect_object(self, "changed", callback, object, G_CONNECT_SWAPPED);
}
