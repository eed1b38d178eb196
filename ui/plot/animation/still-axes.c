#include "ui/plot/animation/still-axes.h"

#include "ui/plot/pages.h"

#include <math.h>

/* A curve stays visible on a linear axis that is up to this many decades taller than its own. */
static const double LINEAR_SPREAD = 1.5;
/* What was drawn on a linear axis takes this many decades of a logarithmic one. */
static const double LINEAR_DEPTH = 2.5;

static const Range NOTHING = {INFINITY, -INFINITY};

static Range join(Range a, Range b)
{
    return (Range){fmin(a.from, b.from), fmax(a.to, b.to)};
}

/* log₁₀ of the largest magnitude on a linear axis. */
static double top_of(Ordinate axis)
{
    return axis.decade + log10(fmax(fabs(axis.range.from), fabs(axis.range.to)));
}

/* The axis that holds all the linear ones. */
static Ordinate join_linear(const Ordinate *axes, size_t n)
{
    Ordinate all = {false, -ORDINATE_LIMIT, NOTHING};

    for (const Ordinate *axis = axes; axis < axes + n; axis++)
        if (!axis->log)
            all.decade = MAX(all.decade, axis->decade);
    for (const Ordinate *axis = axes; axis < axes + n; axis++) {
        const double factor = pow(10, axis->decade - all.decade);
        if (!axis->log)
            all.range =
                join(all.range, (Range){axis->range.from * factor, axis->range.to * factor});
    }
    return all;
}

/* Linear if that is asked for, or suits at least half the frames. */
static Ordinate join_axes(const Ordinate *axes, size_t n, Scale scale)
{
    const Ordinate linear = join_linear(axes, n);
    Range decades = NOTHING;
    size_t n_suited = 0;

    for (const Ordinate *axis = axes; axis < axes + n; axis++) {
        const double top = top_of(*axis);
        decades = join(decades, axis->log ? axis->range : (Range){top - LINEAR_DEPTH, top});
        n_suited += !axis->log && (scale == SCALE_LINEAR || top_of(linear) - top <= LINEAR_SPREAD);
    }
    return 2 * n_suited >= n ? linear : (Ordinate){true, 0, decades};
}

gboolean still_axes_lock(const Subject *subject, GArray *scenes, const Canvas *canvas,
                         GCancellable *cancellable, GError **error)
{
    const FigureClass *class = page_figure_class(subject);
    const Scene *given = &subject->scene;
    const size_t n = scenes->len;
    g_autofree Ordinate *axes = g_new0(Ordinate, N_PANELS * n); /* panel by panel */
    Subject frame = *subject;

    if (!class->ordinate)
        return TRUE;
    for (size_t i = 0; i < n; i++) {
        frame.scene = g_array_index(scenes, Scene, i);
        g_autoptr(Figure) figure = figure_new(class, &frame, canvas, NULL, cancellable);
        if (g_cancellable_set_error_if_cancelled(cancellable, error))
            return FALSE;
        for (Panel panel = 0; panel < N_PANELS; panel++)
            if (given->show_panel[panel])
                axes[panel * n + i] = class->ordinate(figure, panel);
    }

    for (Panel panel = 0; panel < N_PANELS; panel++) {
        if (!given->show_panel[panel] || given->locked[panel])
            continue;
        const Ordinate still = join_axes(&axes[panel * n], n, given->scale);
        for (size_t i = 0; i < n; i++) {
            g_array_index(scenes, Scene, i).locked[panel] = true;
            g_array_index(scenes, Scene, i).ordinate[panel] = still;
        }
    }
    return TRUE;
}
