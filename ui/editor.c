#include "ui/editor.h"

#include "core/model/scene/history.h"
#include "core/model/scene/scene-keys.h"
#include "core/model/scene/view.h"
#include "ui/signals.h"

struct _Editor {
    GObject parent;
    History *history;
    guint last_gesture;
    int n_playing;
    guint play_gesture;
    bool showing_point;
    Subject held; /* all of the subject but its scene, which is the history's */
};

G_DEFINE_FINAL_TYPE(Editor, editor, G_TYPE_OBJECT)

static guint changed_signal, opened_signal, halt_signal, show_point_signal;

static void editor_finalize(GObject *object)
{
    Editor *self = UI_EDITOR(object);

    history_free(self->history);
    subject_clear(&self->held);
    G_OBJECT_CLASS(editor_parent_class)->finalize(object);
}

static void editor_class_init(EditorClass *class)
{
    G_OBJECT_CLASS(class)->finalize = editor_finalize;
    changed_signal = plain_signal_new("changed", G_TYPE_FROM_CLASS(class));
    opened_signal = plain_signal_new("opened", G_TYPE_FROM_CLASS(class));
    halt_signal = plain_signal_new("halt", G_TYPE_FROM_CLASS(class));
    show_point_signal = g_signal_new("show-point", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0,
                                     NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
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
    Subject subject = self->held;

    subject.scene = *editor_scene(self);
    return subject;
}

const Bookmark *editor_bookmark(Editor *self)
{
    return history_bookmark(self->history);
}

Lesson *editor_lesson(Editor *self)
{
    const Bookmark *bookmark = editor_bookmark(self);
    return bookmark->file && !bookmark->file->is_scene ? bookmark->lesson : NULL;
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

/* A forced method and a program exclude each other. */
static void announce(Editor *self)
{
    if (editor_scene(self)->method.expansion != CONICAL_AUTOMATIC)
        g_clear_pointer(&self->held.program, program_unref);
    g_signal_emit(self, changed_signal, 0);
}

void editor_change(Editor *self, const Scene *scene, guint gesture)
{
    if (history_record(self->history, scene, self->n_playing ? self->play_gesture : gesture))
        announce(self);
}

/* Borrows the history's references. */
static Bookmark set_aside(Editor *self)
{
    Bookmark bookmark = *editor_bookmark(self);

    bookmark.aside = bookmark.file != NULL;
    return bookmark;
}

void editor_open(Editor *self, const Scene *scene)
{
    const Bookmark aside = set_aside(self);
    editor_open_at(self, scene, &aside);
}

void editor_open_step(Editor *self, const Bookmark *bookmark)
{
    editor_open_at(self, &bookmark_step(bookmark)->scene, bookmark);
}

void editor_set_bookmark(Editor *self, const Bookmark *bookmark, guint gesture)
{
    editor_halt(self);
    history_record_at(self->history, editor_scene(self), bookmark, gesture);
    announce(self);
}

void editor_open_at(Editor *self, const Scene *scene, const Bookmark *bookmark)
{
    editor_halt(self);
    history_record_at(self->history, scene, bookmark, NO_GESTURE);
    history_mark_home(self->history);
    /* No scene from a file may make the user's program run. */
    if (!self->showing_point)
        g_clear_pointer(&self->held.program, program_unref);
    announce(self);
    g_signal_emit(self, opened_signal, 0);
}

gboolean editor_set(Editor *self, const char *key, const char *text, guint gesture, GError **error)
{
    Scene scene = *editor_scene(self);

    if (!scene_set(&scene, key, text, error))
        return FALSE;
    scene_follow_change(&scene, editor_scene(self));
    editor_change(self, &scene, gesture);
    if (scene_key_is_range(key) || g_str_equal(key, "axis"))
        history_mark_home(self->history);
    return TRUE;
}

void editor_fit(Editor *self)
{
    const Scene *home = history_home(self->history);
    Scene scene = *editor_scene(self);

    scene_fit(&scene, home);
    editor_change(self, &scene, NO_GESTURE);
}

bool editor_can_move(Editor *self, int direction)
{
    return history_can_move(self->history, direction);
}

bool editor_move_leaves_file(Editor *self, int direction)
{
    const LessonFile *file = editor_bookmark(self)->file;

    return file && editor_can_move(self, direction) &&
           history_next_bookmark(self->history, direction)->file != file;
}

void editor_move(Editor *self, int direction)
{
    editor_halt(self);

    const Bookmark *before = editor_bookmark(self);
    if (!history_move(self->history, direction))
        return;

    /* A step's caption is about our values, not a program's. */
    const Bookmark *after = editor_bookmark(self);
    if (after->file && !after->aside && !bookmark_equal(before, after))
        g_clear_pointer(&self->held.program, program_unref);
    announce(self);
}

void editor_forget(Editor *self)
{
    history_forget(self->history);
    announce(self);
}

void editor_change_subject(Editor *self, const Subject *subject)
{
    g_auto(Subject) old = self->held;
    /* A checked file that is read again, or closed, leaves the lesson alone. */
    const bool turns = !scene_equal(&subject->scene, editor_scene(self)) ||
                       (subject->comparison && !old.comparison) ||
                       (subject->program && subject->program != old.program);
    const Bookmark bookmark = turns ? set_aside(self) : *editor_bookmark(self);

    self->held = subject_copy(subject);
    history_record_at(self->history, &subject->scene, &bookmark, NO_GESTURE);
    announce(self);
}

void editor_show_point(Editor *self, Point point)
{
    if (!point_in_domain(point))
        return;
    self->showing_point = true;
    g_signal_emit(self, show_point_signal, 0, &point);
    self->showing_point = false;
}

void editor_watch(Editor *self, GCallback callback, GObject *object)
{
    g_signal_connect_object(self, "changed", callback, object, G_CONNECT_SWAPPED);
}
