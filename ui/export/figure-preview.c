#include "ui/export/figure-preview.h"

#include "ui/controls/paint.h"
#include "ui/worker.h"

#include <math.h>

enum { WIDTH = 500, HEIGHT = 380, BORDER = 14 };

struct _FigurePreview {
    GtkWidget parent;
    Worker *worker;
    Frame *frame;
};

G_DEFINE_FINAL_TYPE(FigurePreview, figure_preview, GTK_TYPE_WIDGET)

typedef struct {
    Job job;
    FigurePreview *preview;
    Subject subject;
    Canvas canvas;
    Frame *previous; /* may be NULL */
    bool refines;    /* true to refine `previous` instead of drawing the subject */
    Frame *frame;
} PreviewJob;

static void run(Job *job, GCancellable *cancellable)
{
    PreviewJob *self = (PreviewJob *)job;

    self->frame = self->refines
                      ? frame_refine(self->previous, cancellable)
                      : frame_new(&self->subject, self->canvas, self->previous, cancellable);
}

static void clear(Job *job)
{
    PreviewJob *self = (PreviewJob *)job;

    subject_clear(&self->subject);
    g_clear_pointer(&self->previous, frame_unref);
    g_clear_pointer(&self->frame, frame_unref);
}

static void done(Job *job);

static void submit(FigurePreview *self, PreviewJob job)
{
    job.job = (Job){run, done, clear, .yields = true};
    job.preview = self;
    job.previous = self->frame ? frame_ref(self->frame) : NULL;
    worker_submit(self->worker, g_memdup2(&job, sizeof job));
}

static void done(Job *job)
{
    PreviewJob *finished = (PreviewJob *)job;
    FigurePreview *self = finished->preview;

    g_clear_pointer(&self->frame, frame_unref);
    self->frame = g_steal_pointer(&finished->frame);
    gtk_widget_queue_draw(GTK_WIDGET(self));
    if (self->frame->figure->progress < 1)
        submit(self, (PreviewJob){.refines = true});
}

/* The scale that fits the canvas into the widget. */
static double fit_scale(const Canvas *canvas)
{
    return fmin((WIDTH - 2 * BORDER) / canvas->width, (HEIGHT - 2 * BORDER) / canvas->height);
}

void figure_preview_show(FigurePreview *self, const Subject *subject, FigureSize size)
{
    Canvas canvas = figure_size_canvas(size, false);

    canvas.pixels = fit_scale(&canvas) * gtk_widget_get_scale_factor(GTK_WIDGET(self));
    submit(self, (PreviewJob){.subject = subject_copy(subject), .canvas = canvas});
}

const Frame *figure_preview_get_frame(FigurePreview *self)
{
    return self->frame;
}

static void figure_preview_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    const Frame *frame = UI_FIGURE_PREVIEW(widget)->frame;
    const double width = gtk_widget_get_width(widget), height = gtk_widget_get_height(widget);

    paint_box(snapshot, (Box){0, 0, width, height}, (Colour){0.5, 0.5, 0.5, 0.25});
    if (!frame)
        return;

    const double across = frame->canvas.width * fit_scale(&frame->canvas);
    const double down = frame->canvas.height * fit_scale(&frame->canvas);
    paint_image(snapshot, widget, frame->image,
                (Box){round((width - across) / 2), round((height - down) / 2), across, down});
}

static void forget(FigurePreview *self)
{
    worker_cancel(self->worker);
    g_clear_pointer(&self->frame, frame_unref);
}

static void figure_preview_finalize(GObject *object)
{
    forget(UI_FIGURE_PREVIEW(object));
    worker_free(UI_FIGURE_PREVIEW(object)->worker);
    G_OBJECT_CLASS(figure_preview_parent_class)->finalize(object);
}

static void figure_preview_class_init(FigurePreviewClass *class)
{
    G_OBJECT_CLASS(class)->finalize = figure_preview_finalize;
    GTK_WIDGET_CLASS(class)->snapshot = figure_preview_snapshot;
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
}

static void figure_preview_init(FigurePreview *self)
{
    self->worker = worker_new();
    gtk_widget_set_size_request(GTK_WIDGET(self), WIDTH, HEIGHT);
    g_signal_connect(self, "unmap", G_CALLBACK(forget), NULL);
}
