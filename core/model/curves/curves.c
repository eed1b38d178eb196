#include "core/model/curves/curves.h"

#include "core/model/curves/fit.h"

#include <math.h>

/* Beyond 10⁴ the size of a failure says little, and would squeeze the floor. */
static Ordinate fit_check(const Curves *curves)
{
    const Checked *worst = checks_worst(&curves->checks, &curves->scene);
    return ordinate_for_errors(curves->scene.tolerance,
                               worst ? fmin(checked_value(&curves->scene, worst), 1e4) : 0);
}

static Curves *finish(Curves *curves, GCancellable *cancellable)
{
    const Scene *scene = &curves->scene;

    if (g_cancellable_is_cancelled(cancellable)) {
        curves_unref(curves);
        return NULL;
    }
    curves->ordinate[PANEL_CHECK] =
        scene->locked[PANEL_CHECK] ? scene->ordinate[PANEL_CHECK] : fit_check(curves);
    return curves;
}

Curves *curves_new(const Scene *scene, int columns, GCancellable *cancellable)
{
    Curves *curves = g_atomic_rc_box_new0(Curves);
    const Point own = scene_point(scene);

    curves->scene = *scene;
    for (int i = 0; i <= scene->n_pins; i++)
        curves->fitted[i] =
            trace_new(scene, i ? scene->pins[i - 1] : own, SOURCE_LIBRARY, columns, cancellable);
    curves->trace = scene->method.expansion == CONICAL_AUTOMATIC
                        ? curves->fitted[0]
                        : trace_new(scene, own, scene_source(scene), columns, cancellable);
    if (g_cancellable_is_cancelled(cancellable))
        return finish(curves, cancellable);

    for (Panel panel = PANEL_VALUES; panel <= PANEL_DERIVATIVES; panel++)
        curves->ordinate[panel] =
            scene->locked[panel] ? scene->ordinate[panel]
                                 : fit_ordinate(scene, panel, curves->fitted, 1 + scene->n_pins);
    if (scene->show_panel[PANEL_CHECK])
        curves->checks = checks_new(scene, &curves->trace);
    return finish(curves, cancellable);
}

Curves *curves_refine(Curves *curves, GCancellable *cancellable)
{
    Curves *next = g_atomic_rc_box_dup(sizeof *curves, curves);

    next->owner = curves_ref(curves->owner ? curves->owner : curves);
    next->checks = checks_advance(&curves->checks, &curves->scene, &curves->trace, cancellable);
    return finish(next, cancellable);
}

double curves_progress(const Curves *curves)
{
    return curves->checks.n ? (double)curves->checks.n_done / curves->checks.n : 1;
}

Curves *curves_ref(Curves *curves)
{
    return g_atomic_rc_box_acquire(curves);
}

static void clear(gpointer data)
{
    Curves *curves = data;

    checks_clear(&curves->checks);
    if (curves->owner) {
        curves_unref(curves->owner);
        return;
    }
    if (curves->trace.samples != curves->fitted[0].samples)
        trace_clear(&curves->trace);
    for (size_t i = 0; i < G_N_ELEMENTS(curves->fitted); i++)
        trace_clear(&curves->fitted[i]);
}

void curves_unref(Curves *curves)
{
    g_atomic_rc_box_release_full(curves, clear);
}
