#include "ui/plot/figure.h"

static Figure *allocate(const FigureClass *class, const Subject *subject)
{
    Figure *figure = g_malloc0(class->size);

    *figure = (Figure){class, subject_copy(subject), 1};
    return figure;
}

Figure *figure_new(const FigureClass *class, const Subject *subject, const Canvas *canvas,
                   const Figure *previous, GCancellable *cancellable)
{
    g_autoptr(Figure) figure = allocate(class, subject);

    if (class->compute)
        class->compute(figure, canvas, previous && previous->class == class ? previous : NULL,
                       cancellable);
    return g_cancellable_is_cancelled(cancellable) ? NULL : g_steal_pointer(&figure);
}

Figure *figure_refine(const Figure *figure, GCancellable *cancellable)
{
    g_return_val_if_fail(figure->progress < 1, NULL);
    g_autoptr(Figure) finer = allocate(figure->class, &figure->subject);

    figure->class->refine(finer, figure, cancellable);
    return g_cancellable_is_cancelled(cancellable) ? NULL : g_steal_pointer(&finer);
}

Panels figure_draw(const Figure *figure, cairo_surface_t *surface, Canvas canvas)
{
    const double scale =
        cairo_surface_get_type(surface) == CAIRO_SURFACE_TYPE_IMAGE ? canvas.pixels : canvas.zoom;

    canvas.cr = cairo_create(surface);
    cairo_scale(canvas.cr, scale, scale);
    canvas_set_colour(&canvas, canvas.theme->paper);
    cairo_paint(canvas.cr);

    const Panels panels = figure->class->draw(figure, &canvas);
    cairo_destroy(canvas.cr);
    cairo_surface_flush(surface);
    return panels;
}

void figure_free(Figure *figure)
{
    if (figure->class->clear)
        figure->class->clear(figure);
    subject_clear(&figure->subject);
    g_free(figure);
}
