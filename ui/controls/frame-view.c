#include "ui/controls/frame-view.h"

#include "ui/controls/paint.h"
#include "ui/signals.h"
#include "ui/worker.h"

#include <math.h>

/* A first frame that takes longer than this shows that it is being waited for. */
enum { PATIENCE_MILLISECONDS = 400 };

struct _FrameView {
    GtkWidget parent;
    Worker *worker;
    Subject subject;
    bool has_subject, presenting;
    Canvas canvas; /* last asked for */

    Frame *frame;
    guint patience;
    bool slow;
};

G_DEFINE_FINAL_TYPE(FrameView, frame_view, GTK_TYPE_WIDGET)

static guint frame_signal, progress_signal;

typedef struct {
    Job job; /* one that yields refines the previous frame */
    FrameView *view;
    Subject subject;
    Canvas canvas;
    Frame *previous, *result;
} FrameJob;

static void run(Job *job, GCancellable *cancellable)
{
    FrameJob *self = (FrameJob *)job;

    self->result = job->yields
                       ? frame_refine(self->previous, cancellable)
                       : frame_new(&self->subject, self->canvas, self->previous, cancellable);
}

static void clear(Job *job)
{
    FrameJob *self = (FrameJob *)job;

    subject_clear(&self->subject);
    g_clear_pointer(&self->previous, frame_unref);
    g_clear_pointer(&self->result, frame_unref);
}

static void done(Job *job);

static void on_slow(gpointer data)
{
    FrameView *self = data;

    self->patience = 0;
    self->slow = true;
    g_signal_emit(self, progress_signal, 0);
}

static void start_waiting(FrameView *self)
{
    if (!self->patience)
        self->patience = g_timeout_add_once(PATIENCE_MILLISECONDS, on_slow, self);
}

static void submit(FrameView *self, bool refine)
{
    FrameJob *job = g_new(FrameJob, 1);

    *job = (FrameJob){{run, done, clear, .yields = refine},
                      self,
                      subject_copy(&self->subject),
                      self->canvas,
                      self->frame ? frame_ref(self->frame) : NULL};
    worker_submit(self->worker, &job->job);
    if (!refine)
        start_waiting(self);
}

static void done(Job *job)
{
    FrameView *self = ((FrameJob *)job)->view;

    g_clear_pointer(&self->frame, frame_unref);
    self->frame = frame_ref(((FrameJob *)job)->result);
    g_clear_handle_id(&self->patience, g_source_remove);
    self->slow &= worker_is_busy(self->worker);

    if (worker_is_busy(self->worker))
        start_waiting(self);
    else if (self->frame->figure->progress < 1)
        submit(self, true);
    gtk_widget_queue_draw(GTK_WIDGET(self));
    g_signal_emit(self, frame_signal, 0);
    g_signal_emit(self, progress_signal, 0);
}

/* By the colour of text, which is right however the desktop's theme came to be dark. */
static const Theme *theme_of(GtkWidget *widget)
{
    const Colour ink = paint_ink(widget);
    return ink.red + ink.green + ink.blue > 1.5 ? &THEME_DARK : &THEME_LIGHT;
}

static GdkSurface *surface_of(GtkWidget *widget)
{
    GtkNative *native = gtk_widget_get_native(widget);
    return native ? gtk_native_get_surface(native) : NULL;
}

/* The widget's scale factor is rounded up. From GTK 4.12 on, the surface has the true one. */
static double density_of(GtkWidget *widget)
{
    GdkSurface *surface = surface_of(widget);
    double density = gtk_widget_get_scale_factor(widget);

    if (surface && g_object_class_find_property(G_OBJECT_GET_CLASS(surface), "scale"))
        g_object_get(surface, "scale", &density, NULL);
    return density;
}

static Canvas canvas_of(FrameView *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    const double width = gtk_widget_get_width(widget), height = gtk_widget_get_height(widget);
    int dpi; /* times 1024, and −1 for the usual 96 */

    g_object_get(gtk_widget_get_settings(widget), "gtk-xft-dpi", &dpi, NULL);
    const double zoom =
        fmax(dpi / 1024.0 / 96, self->presenting ? fmax(fmin(width / 700, height / 400), 1) : 1);
    Canvas canvas = canvas_for(width, height, zoom, density_of(widget), theme_of(widget));

    canvas.bold = self->presenting;
    return canvas;
}

/* Asks for a frame, if there is room for one and either the subject or the canvas is new. */
static void update(FrameView *self, bool new_subject)
{
    GtkWidget *widget = GTK_WIDGET(self);

    if (!self->worker || !self->has_subject || gtk_widget_get_width(widget) < 16 ||
        gtk_widget_get_height(widget) < 16) {
        self->canvas = (Canvas){0};
        return;
    }

    const Canvas old = self->canvas, new = canvas_of(self);
    self->canvas = new;
    if (new_subject || new.width != old.width || new.height != old.height ||
        new.pixels != old.pixels || new.theme != old.theme || new.bold != old.bold)
        submit(self, false);
}

static void update_canvas(FrameView *self)
{
    update(self, false);
}

static void frame_view_size_allocate(GtkWidget *widget, G_GNUC_UNUSED int width,
                                     G_GNUC_UNUSED int height, G_GNUC_UNUSED int baseline)
{
    update_canvas(UI_FRAME_VIEW(widget));
}

static void frame_view_css_changed(GtkWidget *widget, GtkCssStyleChange *change)
{
    GTK_WIDGET_CLASS(frame_view_parent_class)->css_changed(widget, change);
    gtk_widget_queue_allocate(widget);
}

static void frame_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    const FrameView *self = UI_FRAME_VIEW(widget);
    const Box whole = {0, 0, gtk_widget_get_width(widget), gtk_widget_get_height(widget)};
    const Canvas canvas = self->frame ? self->frame->canvas : (Canvas){0};
    const Box drawn = {0, 0, round(canvas.width * canvas.zoom), round(canvas.height * canvas.zoom)};

    /* During a resize the last frame stays sharp, at its own size. */
    if (drawn.width < whole.width || drawn.height < whole.height)
        paint_box(snapshot, whole, theme_of(widget)->paper);
    if (self->frame)
        paint_image(snapshot, widget, self->frame->image, drawn);
}

static void frame_view_realize(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(frame_view_parent_class)->realize(widget);
    g_signal_connect_object(surface_of(widget), "notify::scale", G_CALLBACK(update_canvas), widget,
                            G_CONNECT_SWAPPED);
}

/* A window that is closed may be kept alive for a while by others; its work should not go on. */
static void frame_view_unrealize(GtkWidget *widget)
{
    frame_view_stop(UI_FRAME_VIEW(widget));
    GTK_WIDGET_CLASS(frame_view_parent_class)->unrealize(widget);
}

static void frame_view_dispose(GObject *object)
{
    FrameView *self = UI_FRAME_VIEW(object);

    g_clear_pointer(&self->worker, worker_free);
    g_clear_handle_id(&self->patience, g_source_remove);
    g_clear_pointer(&self->frame, frame_unref);
    subject_clear(&self->subject);
    G_OBJECT_CLASS(frame_view_parent_class)->dispose(object);
}

static void frame_view_class_init(FrameViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = frame_view_dispose;
    widget_class->size_allocate = frame_view_size_allocate;
    widget_class->css_changed = frame_view_css_changed;
    widget_class->snapshot = frame_view_snapshot;
    widget_class->realize = frame_view_realize;
    widget_class->unrealize = frame_view_unrealize;
    frame_signal = plain_signal_new("frame", G_TYPE_FROM_CLASS(class));
    progress_signal = plain_signal_new("progress", G_TYPE_FROM_CLASS(class));
}

static void frame_view_init(FrameView *self)
{
    self->worker = worker_new();
    gtk_widget_set_overflow(GTK_WIDGET(self), GTK_OVERFLOW_HIDDEN);
    g_signal_connect(self, "notify::scale-factor", G_CALLBACK(update_canvas), NULL);
}

void frame_view_show(FrameView *self, const Subject *subject)
{
    if (self->has_subject && subject_equal(subject, &self->subject))
        return;
    subject_clear(&self->subject);
    self->subject = subject_copy(subject);
    self->has_subject = true;
    update(self, true);
}

void frame_view_set_presenting(FrameView *self, bool presenting)
{
    self->presenting = presenting;
    update_canvas(self);
}

Frame *frame_view_get_frame(FrameView *self)
{
    return self->frame;
}

double frame_view_progress(FrameView *self)
{
    if (frame_view_is_idle(self))
        return 1;
    if (self->slow)
        return 0;
    return self->frame ? self->frame->figure->progress : 1;
}

bool frame_view_is_idle(FrameView *self)
{
    return !self->worker || !worker_is_busy(self->worker);
}

void frame_view_stop(FrameView *self)
{
    worker_cancel(self->worker);
    g_clear_handle_id(&self->patience, g_source_remove);
    self->slow = false;
    g_signal_emit(self, progress_signal, 0);
}
