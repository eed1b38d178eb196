#include "ui/plot/figure.h"

#include "ui/plot/curves/theirs.h"
#include "ui/plot/heat/field-plot.h"
#include "ui/plot/heat/map-plot.h"
#include "ui/plot/rows-plot.h"

Figure figure_new(const Subject *subject, const Canvas *canvas, GCancellable *cancellable)
{
    Figure figure = {subject_copy(subject)};

    if (subject_is(subject, PAGE_CURVES))
        figure.curves = curves_new(&subject->scene, curves_plot_columns(canvas), cancellable);
    else if (subject_is(subject, PAGE_MAP))
        figure.map = map_new(&subject->scene);
    if (figure.curves && subject->comparison)
        figure.theirs =
            theirs_select(subject->comparison, &subject->scene, curves_plot_columns(canvas));
    return figure;
}

Figure figure_refine(const Figure *figure, GCancellable *cancellable)
{
    return (Figure){
        subject_copy(&figure->subject),
        figure->curves ? curves_refine(figure->curves, cancellable) : NULL,
        figure->map ? map_refine(figure->map, cancellable) : NULL,
        figure->theirs ? g_array_ref(figure->theirs) : NULL,
    };
}

double figure_progress(const Figure *figure)
{
    if (figure->curves)
        return curves_progress(figure->curves);
    return figure->map ? map_progress(figure->map) : 1;
}

void figure_clear(Figure *figure)
{
    subject_clear(&figure->subject);
    g_clear_pointer(&figure->curves, curves_unref);
    g_clear_pointer(&figure->map, map_unref);
    g_clear_pointer(&figure->theirs, g_array_unref);
}

Panels figure_draw(const Figure *figure, cairo_surface_t *surface, Canvas canvas)
{
    const Subject *subject = &figure->subject;
    const double scale =
        cairo_surface_get_type(surface) == CAIRO_SURFACE_TYPE_IMAGE ? canvas.pixels : canvas.zoom;
    Panels layout = {0};

    canvas.cr = cairo_create(surface);
    cairo_scale(canvas.cr, scale, scale);
    canvas_set_colour(&canvas, canvas.theme->paper);
    cairo_paint(canvas.cr);

    if (figure->curves) {
        layout = curves_plot_draw(&canvas, figure->curves, figure->theirs);
    } else if (figure->map) {
        layout.panel[0] = map_plot_draw(&canvas, figure->map);
    } else if (subject->show_rows) {
        layout.panel[0] = rows_plot_draw(&canvas, subject);
    } else {
        field_plot_draw(&canvas, &subject->scene);
    }
    cairo_destroy(canvas.cr);
    cairo_surface_flush(surface);
    return layout;
}
