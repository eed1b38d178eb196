#include "ui/plot/frame.h"

#include "ui/plot/pages.h"

#include <math.h>

/* Not cleared, as cairo's own would be: the paper goes over all of it anyway. */
static cairo_surface_t *image_for(Canvas canvas)
{
    static const cairo_user_data_key_t PIXELS;
    const int width = (int)round(canvas.width * canvas.pixels),
              height = (int)round(canvas.height * canvas.pixels);
    const int stride = cairo_format_stride_for_width(CAIRO_FORMAT_ARGB32, width);
    unsigned char *pixels = g_malloc_n(height, stride);
    cairo_surface_t *image =
        cairo_image_surface_create_for_data(pixels, CAIRO_FORMAT_ARGB32, width, height, stride);

    cairo_surface_set_user_data(image, &PIXELS, pixels, g_free);
    return image;
}

/* Takes the figure, which is NULL after a cancellation. */
static Frame *draw(Figure *figure, Canvas canvas)
{
    if (!figure)
        return NULL;

    Frame *frame = g_atomic_rc_box_new(Frame);
    cairo_surface_t *image = image_for(canvas);
    *frame = (Frame){figure, canvas, figure_draw(figure, image, canvas), image};
    return frame;
}

Frame *frame_new(const Subject *subject, Canvas canvas, const Frame *previous,
                 GCancellable *cancellable)
{
    return draw(figure_new(page_figure_class(subject), subject, &canvas,
                           previous ? previous->figure : NULL, cancellable),
                canvas);
}

Frame *frame_refine(const Frame *frame, GCancellable *cancellable)
{
    return draw(figure_refine(frame->figure, cancellable), frame->canvas);
}

Box frame_box(const Frame *frame, Panel panel)
{
    const Box box = frame->panels.panel[panel];
    const double zoom = frame->canvas.zoom;
    return (Box){box.x * zoom, box.y * zoom, box.width * zoom, box.height * zoom};
}

Spot frame_locate(const Frame *frame, Position position)
{
    Spot spot = {0};
    double least = INFINITY;

    for (Panel panel = 0; panel < N_PANELS; panel++) {
        const Box box = frame_box(frame, panel);
        const double distance = fmax(box.y - position.y, position.y - box.y - box.height);
        if (box.height > 0 && distance < least) {
            least = distance;
            spot = (Spot){.found = true,
                          .within = box_contains(box, position),
                          .panel = panel,
                          .box = box,
                          .across = (position.x - box.x) / box.width,
                          .up = 1 - (position.y - box.y) / box.height};
        }
    }
    return spot;
}

Frame *frame_ref(Frame *frame)
{
    return g_atomic_rc_box_acquire(frame);
}

static void clear(gpointer data)
{
    Frame *frame = data;

    figure_free(frame->figure);
    cairo_surface_destroy(frame->image);
}

void frame_unref(Frame *frame)
{
    g_atomic_rc_box_release_full(frame, clear);
}
