#include "ui/plot/figure.h"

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
    return figure;
}

Figure figure_refine(const Figure *figure, GCancellable *cancellable)
{
    return (Figure){
        subject_copy(&figure->subject),
        figure->curves ? curves_refine(figure->curves, cancellable) : NULL,
        figure->map ? map_refine(figure->map, cancellable) : NULL,
    };
}

double figure_progress(const Figure *figure)
{
    if (figure->curves)
        return curves_progress(figure->curves);
    return figure->map ? map_progress(figure->map) : 1;
}

Figure figure_copy(const Figure *figure)
{
    return (Figure){
        subject_copy(&figure->subject),
        figure->curves ? curves_ref(figure->curves) : NULL,
        figure->map ? map_ref(figure->map) : NULL,
    };
}

void figure_clear(Figure *figure)
{
    subject_clear(&figure->subject);
    g_clear_pointer(&figure->curves, curves_unref);
    g_clear_pointer(&figure->map, map_unref);
}

/* The comparison's rows that lie on the scene's curves, as Samples; NULL if there are none. */
static GArray *rows_on_curves(const Subject *subject)
{
    const Scene *scene = &subject->scene;
    const Range range = scene_range(scene);
    GArray *samples = NULL;

    for (size_t i = 0; subject->comparison && i < comparison_size(subject->comparison); i++) {
        const Verdict *verdict = comparison_row(subject->comparison, i);
        const Row *row = &verdict->row;
        if (!verdict->in_domain)
            continue;

        const Sample sample = {row->x, (int)row->m, row->tau, row->values};
        const double value = trace_value(scene->abscissa, &sample);
        if (value < range.from || value > range.to ||
            !scene_same_curves(scene, scene_as_pin(scene), (Pin){sample.m, sample.tau, sample.x}))
            continue;
        if (!samples)
            samples = g_array_new(FALSE, FALSE, sizeof(Sample));
        g_array_append_val(samples, sample);
    }
    return samples;
}

Layout figure_draw(const Figure *figure, cairo_surface_t *surface, Canvas canvas)
{
    const Subject *subject = &figure->subject;
    const double scale =
        cairo_surface_get_type(surface) == CAIRO_SURFACE_TYPE_IMAGE ? canvas.pixels : canvas.zoom;
    Layout layout = {0};

    canvas.cr = cairo_create(surface);
    cairo_scale(canvas.cr, scale, scale);
    canvas_set_colour(&canvas, canvas.theme->paper);
    cairo_paint(canvas.cr);

    if (figure->curves) {
        g_autoptr(GArray) theirs = rows_on_curves(subject);
        layout = curves_plot_draw(&canvas, figure->curves, theirs);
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
