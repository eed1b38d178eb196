#include "ui/plot/curves/curves-figure.h"

#include "core/model/curves/table.h"
#include "core/model/number/number.h"
#include "ui/plot/curves/curves-plot.h"
#include "ui/plot/curves/imported-points.h"

static void compute(Figure *figure, const Canvas *canvas, G_GNUC_UNUSED const Figure *previous,
                    GCancellable *cancellable)
{
    CurvesFigure *self = (CurvesFigure *)figure;
    const Subject *subject = &figure->subject;
    const int columns = curves_plot_columns(canvas);

    self->curves = curves_new(&subject->scene, subject_source(subject), columns, cancellable);
    if (!self->curves)
        return;
    figure->progress = curves_progress(self->curves);
    if (subject->comparison)
        self->imported = imported_points_select(subject->comparison, &subject->scene, columns);
}

static void refine(Figure *figure, const Figure *coarser, GCancellable *cancellable)
{
    CurvesFigure *self = (CurvesFigure *)figure;
    const CurvesFigure *old = curves_figure(coarser);

    self->curves = curves_refine(old->curves, cancellable);
    self->imported = old->imported ? g_array_ref(old->imported) : NULL;
    if (self->curves)
        figure->progress = curves_progress(self->curves);
}

static void clear(Figure *figure)
{
    CurvesFigure *self = (CurvesFigure *)figure;

    g_clear_pointer(&self->curves, curves_unref);
    g_clear_pointer(&self->imported, g_array_unref);
}

static Panels draw(const Figure *figure, const Canvas *canvas)
{
    return curves_plot_draw(canvas, curves_figure(figure)->curves, curves_figure(figure)->imported);
}

static Ordinate ordinate(const Figure *figure, Panel panel)
{
    return curves_figure(figure)->curves->ordinate[panel];
}

static gboolean save_table(const Subject *subject, TableOptions options, const char *path,
                           Progress *progress, GError **error)
{
    return table_save(
        &subject->scene,
        (TablePlan){options.points, .with_pins = options.with_pins, .program = subject->program},
        options.style, path, progress, error);
}

static char *name(const Scene *scene)
{
    const bool along_tau = scene->abscissa == ABSCISSA_TAU;

    return g_strdup_printf("m%s-%s%s", number_format(scene->m).text, along_tau ? "x" : "tau",
                           number_format(along_tau ? scene->fixed_x : scene->tau).text);
}

const FigureClass CURVES_FIGURE = {
    .size = sizeof(CurvesFigure),
    .compute = compute,
    .refine = refine,
    .clear = clear,
    .draw = draw,
    .ordinate = ordinate,
    .save_table = save_table,
    .is_sampled = true,
    .name = name,
};
