#include "ui/plot/animation/still-axes.h"

#include "ui/plot/pages.h"

#include <math.h>

/* A linear axis serves frames whose heights lie within these decades of each other. */
static const double LINEAR_SPREAD = 1.5;
/* What was drawn on a linear axis takes these decades of a logarithmic one. */
static const double LINEAR_DEPTH = 2.5;

/* What the frames ask of one panel's axis. */
typedef struct {
    Ordinate linear; /* holds all the linear axes; has no range if there was none */
    Range decades;   /* holds all the axes */
    double lowest_top;
    bool any_log;
} Demand;

/* In units of 10^decade, which must be no smaller than the axis's own. */
static Range range_in(Ordinate ordinate, int decade)
{
    const double factor = pow(10, ordinate.decade - decade);
    return (Range){ordinate.range.from * factor, ordinate.range.to * factor};
}

static Range join(Range a, Range b)
{
    return (Range){fmin(a.from, b.from), fmax(a.to, b.to)};
}

static void add_demand(Demand *demand, Ordinate ordinate)
{
    if (ordinate.log) {
        demand->any_log = true;
        demand->decades = join(demand->decades, ordinate.range);
        return;
    }

    const double top =
        ordinate.decade + log10(fmax(fabs(ordinate.range.from), fabs(ordinate.range.to)));
    const Ordinate old =
        demand->linear.range.from < demand->linear.range.to ? demand->linear : ordinate;
    const int decade = MAX(old.decade, ordinate.decade);

    demand->linear =
        (Ordinate){false, decade, join(range_in(old, decade), range_in(ordinate, decade))};
    demand->decades = join(demand->decades, (Range){top - LINEAR_DEPTH, top});
    demand->lowest_top = fmin(demand->lowest_top, top);
}

static Ordinate meet_demand(const Demand *demand, Scale scale)
{
    const bool spread = demand->decades.to - demand->lowest_top > LINEAR_SPREAD;

    if (demand->any_log || (spread && scale != SCALE_LINEAR))
        return (Ordinate){true, 0, demand->decades};
    return demand->linear;
}

gboolean still_axes_lock(const Subject *subject, GArray *scenes, const Canvas *canvas,
                         GCancellable *cancellable, GError **error)
{
    const FigureClass *class = page_figure_class(subject);
    const Scene *given = &subject->scene;
    Subject frame = *subject;
    Demand demands[N_PANELS];

    if (!class->ordinate)
        return TRUE;
    for (Panel panel = 0; panel < N_PANELS; panel++)
        demands[panel] = (Demand){.decades = {INFINITY, -INFINITY}, .lowest_top = INFINITY};

    for (guint i = 0; i < scenes->len; i++) {
        frame.scene = g_array_index(scenes, Scene, i);
        g_autoptr(Figure) figure = figure_new(class, &frame, canvas, NULL, cancellable);
        if (g_cancellable_set_error_if_cancelled(cancellable, error))
            return FALSE;
        for (Panel panel = 0; panel < N_PANELS; panel++)
            if (given->show_panel[panel])
                add_demand(&demands[panel], class->ordinate(figure, panel));
    }

    for (guint i = 0; i < scenes->len; i++) {
        Scene *scene = &g_array_index(scenes, Scene, i);
        for (Panel panel = 0; panel < N_PANELS; panel++) {
            if (given->show_panel[panel] && !given->locked[panel]) {
                scene->locked[panel] = true;
                scene->ordinate[panel] = meet_demand(&demands[panel], given->scale);
            }
        }
    }
    return TRUE;
}
