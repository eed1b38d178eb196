#include "ui/pages/curves/crosshair.h"

#include "ui/plot/curves/curves-figure.h"
#include "ui/signals.h"
#include "ui/worker.h"

#include <math.h>

enum { SNAP_DISTANCE = 6, STEPS_ACROSS = 100 };

struct _Crosshair {
    GObject parent;
    Worker *worker;
    Frame *frame;

    bool hovering, snap, jumping;
    Position pointer;
    Panel panel;
    Landmark resting; /* its value is NaN if there is none */

    bool has_reading;
    Reading reading;
};

G_DEFINE_FINAL_TYPE(Crosshair, crosshair, G_TYPE_OBJECT)

static guint changed_signal;

/* Reads at the panel's landmark nearest to `position` and within `search`, or else at `place`. */
typedef struct {
    Job job;
    Crosshair *crosshair;
    Curves *curves;
    Panel panel;
    double position;
    Range search;
    Landmark place;
    bool rests;
    Reading reading;
} ReadingJob;

static void changed(Crosshair *self)
{
    g_signal_emit(self, changed_signal, 0);
}

static void run(Job *job, G_GNUC_UNUSED GCancellable *cancellable)
{
    ReadingJob *self = (ReadingJob *)job;
    Scene scene = self->curves->scene;

    if (self->search.from < self->search.to) {
        const Landmark found =
            landmark_nearest(self->curves, self->panel, self->position, self->search);
        if (found.kind != LANDMARK_NONE)
            self->place = found;
    }
    /* The check is then the program's, and comes later. */
    if (self->curves->source.program)
        scene.check = CHECK_RESIDUAL;
    self->reading = reading_at(&scene, self->place);
    for (Quantity quantity = 0; quantity < N_QUANTITIES && self->curves->source.program; quantity++)
        self->reading.check.values[quantity] = NAN;
}

static void run_program(Job *job, GCancellable *cancellable)
{
    ReadingJob *self = (ReadingJob *)job;
    reading_run_program(&self->reading, self->curves->source, cancellable);
}

static void update(Crosshair *self);

static void done(Job *job)
{
    const ReadingJob *self = (const ReadingJob *)job;
    Crosshair *crosshair = self->crosshair;

    crosshair->reading = self->reading;
    crosshair->has_reading = true;
    if (self->rests && crosshair->jumping) {
        crosshair->resting = self->place;
        update(crosshair);
    }
    /* The true values have not waited for the program, and the next move will not. */
    if (self->curves->source.program && !job->yields && !worker_is_busy(crosshair->worker)) {
        ReadingJob *next = g_memdup2(self, sizeof *self);
        next->job.run = run_program;
        next->job.yields = true;
        curves_ref(next->curves);
        worker_submit(crosshair->worker, &next->job);
    }
    changed(crosshair);
}

static void clear(Job *job)
{
    curves_unref(((ReadingJob *)job)->curves);
}

static Curves *curves_of(const Crosshair *self)
{
    return self->frame ? curves_figure(self->frame->figure)->curves : NULL;
}

static double position_of(const Crosshair *self, double value)
{
    const Scene *scene = &curves_of(self)->scene;
    return abscissa_fraction(scene->abscissa, scene_range(scene), value);
}

static bool is_in_view(const Crosshair *self, double value)
{
    const double position = position_of(self, value);
    return position >= 0 && position <= 1;
}

/* The shortest decimal that is within a fraction of a pixel. */
static double value_at(const Crosshair *self, double position)
{
    const Scene *scene = &curves_of(self)->scene;
    return abscissa_tidy(scene->abscissa, scene_range(scene),
                         abscissa_at(scene->abscissa, scene_range(scene), CLAMP(position, 0, 1)));
}

static void request(Crosshair *self, Landmark place, Range search, bool rests)
{
    ReadingJob *job = g_new(ReadingJob, 1);

    *job = (ReadingJob){{run, done, clear},
                        self,
                        curves_ref(curves_of(self)),
                        self->panel,
                        position_of(self, place.value),
                        search,
                        place,
                        rests};
    worker_submit(self->worker, &job->job);
}

static void update(Crosshair *self)
{
    const Spot spot =
        self->hovering && self->frame ? frame_locate(self->frame, self->pointer) : (Spot){0};
    const bool over = spot.found && spot.across >= 0 && spot.across <= 1;

    self->jumping = false;
    if (curves_of(self) && over) {
        const double reach = self->snap ? SNAP_DISTANCE / spot.box.width : 0;
        self->panel = spot.panel;
        request(self, (Landmark){.value = value_at(self, spot.across)},
                (Range){spot.across - reach, spot.across + reach}, false);
    } else if (curves_of(self) && is_in_view(self, self->resting.value)) {
        request(self, self->resting, (Range){0}, false);
    } else {
        worker_cancel(self->worker);
        self->has_reading = false;
        changed(self);
    }
}

static void crosshair_dispose(GObject *object)
{
    Crosshair *self = UI_CROSSHAIR(object);

    g_clear_pointer(&self->worker, worker_free);
    g_clear_pointer(&self->frame, frame_unref);
    G_OBJECT_CLASS(crosshair_parent_class)->dispose(object);
}

static void crosshair_class_init(CrosshairClass *class)
{
    G_OBJECT_CLASS(class)->dispose = crosshair_dispose;
    changed_signal = plain_signal_new("changed", G_TYPE_FROM_CLASS(class));
}

static void crosshair_init(Crosshair *self)
{
    self->worker = worker_new();
    self->resting.value = NAN;
}

static bool same_method(ConicalMethod a, ConicalMethod b)
{
    return a.expansion == b.expansion && a.terms == b.terms && a.recur == b.recur;
}

/* The same x on another axis. */
static double carry_value(const Scene *from, const Scene *to, double value)
{
    if (from->abscissa == ABSCISSA_TAU || to->abscissa == ABSCISSA_TAU)
        return NAN;
    return abscissa_value(to->abscissa, abscissa_point(from->abscissa, scene_point(from), value));
}

void crosshair_set_frame(Crosshair *self, Frame *frame)
{
    g_autoptr(Frame) old = self->frame;

    self->frame = frame ? frame_ref(frame) : NULL;
    if (!frame) {
        crosshair_leave(self);
        return;
    }

    const Scene *scene = &curves_of(self)->scene;
    const Scene *before = old ? &curves_figure(old->figure)->curves->scene : scene;
    /* A resting place stays through other changes, but its landmark moves on. */
    if (!old || !scene_same_curves(scene, scene_point(scene), scene_point(before)) ||
        !same_method(scene->method, before->method) || scene->convention != before->convention)
        self->resting.kind = LANDMARK_NONE;
    if (scene->abscissa != before->abscissa)
        self->resting = (Landmark){.value = carry_value(before, scene, self->resting.value)};
    for (int i = 0; i < N_PANELS && !scene->show_panel[self->panel]; i++)
        self->panel = (self->panel + 1) % N_PANELS;
    /* A jump under way reads anew when it lands. */
    if (!self->jumping)
        update(self);
}

void crosshair_hover(Crosshair *self, Position point, bool snap)
{
    self->hovering = true;
    self->pointer = point;
    self->snap = snap;
    update(self);
}

void crosshair_leave(Crosshair *self)
{
    self->hovering = false;
    update(self);
}

void crosshair_rest(Crosshair *self)
{
    if (self->has_reading)
        self->resting = self->reading.landmark;
}

void crosshair_rest_at(Crosshair *self, double value)
{
    self->resting = (Landmark){.value = value};
    crosshair_leave(self);
}

bool crosshair_release(Crosshair *self)
{
    const bool was_resting = !isnan(self->resting.value);

    self->resting.value = NAN;
    update(self);
    return was_resting;
}

/* Where keys move it from: where it is seen, or else the middle. */
static double start_value(Crosshair *self)
{
    const double value =
        self->hovering && self->has_reading ? self->reading.landmark.value : self->resting.value;
    return is_in_view(self, value) ? value : value_at(self, 0.5);
}

void crosshair_step(Crosshair *self, int across, int up)
{
    if (!curves_of(self))
        return;

    int row = 0;
    while (PANEL_ORDER[row] != self->panel)
        row++;
    for (row -= up; up != 0 && row >= 0 && row < N_PANELS; row -= up) {
        if (curves_of(self)->scene.show_panel[PANEL_ORDER[row]]) {
            self->panel = PANEL_ORDER[row];
            break;
        }
    }
    const double value = start_value(self);
    crosshair_rest_at(
        self,
        across ? value_at(self, position_of(self, value) + (double)across / STEPS_ACROSS) : value);
}

void crosshair_jump(Crosshair *self, int direction)
{
    if (!curves_of(self))
        return;

    /* Far enough to clear the landmark that it may be on. */
    const double value = start_value(self), from = position_of(self, value) + direction * 1e-7;
    self->hovering = false;
    self->jumping = true;
    request(self, (Landmark){.value = value}, direction > 0 ? (Range){from, 1} : (Range){0, from},
            true);
}

Panel crosshair_get_panel(Crosshair *self)
{
    return self->panel;
}

double crosshair_get_home(Crosshair *self)
{
    return self->hovering ? self->resting.value : NAN;
}

const Reading *crosshair_get_reading(Crosshair *self)
{
    return self->has_reading ? &self->reading : NULL;
}
