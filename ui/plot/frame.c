#include "ui/plot/frame.h"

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

/* Takes the figure. */
static Frame *draw(Figure figure, Canvas canvas, GCancellable *cancellable)
{
    if (g_cancellable_is_cancelled(cancellable)) {
        figure_clear(&figure);
        return NULL;
    }

    Frame *frame = g_atomic_rc_box_new(Frame);
    cairo_surface_t *image = image_for(canvas);
    *frame = (Frame){figure, canvas, figure_draw(&figure, image, canvas), image};
    return frame;
}

Frame *frame_new(const Subject *subject, Canvas canvas, const Frame *previous,
                 GCancellable *cancellable)
{
    Map *kept = previous && previous->figure.map && !subject->show_rows
                    ? map_carry_over(previous->figure.map, &subject->scene)
                    : NULL;

    return draw(kept ? (Figure){subject_copy(subject), .map = kept}
                     : figure_new(subject, &canvas, cancellable),
                canvas, cancellable);
}

Frame *frame_refine(const Frame *frame, GCancellable *cancellable)
{
    return draw(figure_refine(&frame->figure, cancellable), frame->canvas, cancellable);
}

Frame *frame_ref(Frame *frame)
{
    return g_atomic_rc_box_acquire(frame);
}

static void clear(gpointer data)
{
    Frame *frame = data;

    figure_clear(&frame->figure);
    cairo_surface_destroy(frame->image);
}

void frame_unref(Frame *frame)
{
    g_atomic_rc_box_release_full(frame, clear);
}
