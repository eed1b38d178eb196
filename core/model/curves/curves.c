#include "core/model/curves/curves.h"

#include "core/model/curves/fit.h"
#include "core/model/curves/wronskian.h"

#include <math.h>

const Panel PANEL_ORDER[N_PANELS] = {PANEL_VALUES, PANEL_DERIVATIVES, PANEL_WRONSKIAN, PANEL_CHECK};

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

/* Beside a program's P, the true R alone would be taken for the true P. */
static void hide_what_is_not_given(Scene *scene, Source source)
{
    bool has_panel[N_PANELS] = {0};

    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++) {
        scene->show_quantity[quantity] &= source_gives(source, quantity);
        has_panel[QUANTITIES[quantity].is_derivative ? PANEL_DERIVATIVES : PANEL_VALUES] |=
            source_gives(source, quantity);
    }
    scene->show_panel[PANEL_VALUES] &= has_panel[PANEL_VALUES];
    scene->show_panel[PANEL_DERIVATIVES] &= has_panel[PANEL_DERIVATIVES];
}

static void take_source(Curves *curves, Source source)
{
    Scene *scene = &curves->scene;
    const Range range = scene_range(scene);
    const Point end = abscissa_point(scene->abscissa, scene_point(scene), range.to);

    if (source.program) {
        program_ref(source.program);
        scene->check = CHECK_ERROR;
        hide_what_is_not_given(scene, source);
    }
    if (!source.program && !source_takes_method(source, end))
        curves->passed_over = source.method;
    if (source.program || !source_takes_method(source, end))
        source.method.expansion = scene->method.expansion = CONICAL_AUTOMATIC;
    curves->source = source;
}

static void fit_axes(Curves *curves)
{
    const Scene *scene = &curves->scene;

    for (Panel panel = PANEL_VALUES; panel <= PANEL_DERIVATIVES; panel++) {
        curves->ordinate[panel] =
            scene->locked[panel] ? scene->ordinate[panel]
                                 : fit_ordinate(scene, panel, curves->truth, 1 + scene->n_pins);
        curves->left_axis[panel] =
            scene->locked[panel] && fit_has_left_axis(scene, panel, &curves->truth[0]);
    }
    curves->ordinate[PANEL_WRONSKIAN] = scene->locked[PANEL_WRONSKIAN]
                                            ? scene->ordinate[PANEL_WRONSKIAN]
                                            : wronskian_ordinate(scene, &curves->truth[0]);
}

/* The program's trace has the library's nodes, and samples of its own. */
static void start_program(Curves *curves)
{
    const Trace *truth = &curves->truth[0];

    curves->trace = (Trace){truth->n, g_new(Sample, truth->n), truth->nodes};
    for (size_t i = 0; i < truth->n; i++) {
        curves->trace.samples[i] = (Sample){truth->samples[i].point, .residual = NAN};
        for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++)
            curves->trace.samples[i].values.f[quantity].mantissa = NAN;
    }
    curves->checks = checks_for_program(truth);
    checks_try_program(&curves->checks, curves->source, &curves->trace);
}

Curves *curves_new(const Scene *scene, Source source, int columns, GCancellable *cancellable)
{
    Curves *curves = g_atomic_rc_box_new0(Curves);
    const Point own = scene_point(scene);

    curves->scene = *scene;
    take_source(curves, source);
    for (int i = 0; i <= scene->n_pins; i++)
        curves->truth[i] = trace_new(scene, i ? scene->pins[i - 1] : own, source_truth(source),
                                     columns, cancellable);
    if (!source.program)
        curves->trace = source_is_library(curves->source)
                            ? curves->truth[0]
                            : trace_new(scene, own, source, columns, cancellable);
    if (g_cancellable_is_cancelled(cancellable))
        return finish(curves, cancellable);

    fit_axes(curves);
    if (source.program)
        start_program(curves);
    else if (scene->show_panel[PANEL_CHECK])
        curves->checks = checks_new(&curves->scene, &curves->trace);
    return finish(curves, cancellable);
}

Curves *curves_refine(Curves *curves, GCancellable *cancellable)
{
    Curves *next = g_atomic_rc_box_dup(sizeof *curves, curves);

    next->owner = curves_ref(curves->owner ? curves->owner : curves);
    next->checks = checks_copy(&curves->checks);
    if (next->source.program) {
        next->trace.samples = g_memdup2(curves->trace.samples, curves->trace.n * sizeof(Sample));
        checks_run_program(&next->checks, next->source, &next->trace, cancellable);
    } else {
        checks_advance(&next->checks, &next->scene, &next->trace, cancellable);
    }
    return finish(next, cancellable);
}

double curves_progress(const Curves *curves)
{
    return curves->checks.n ? (double)curves->checks.n_done / curves->checks.n : 1;
}

const Trace *curves_readable_trace(const Curves *curves)
{
    return curves->source.program ? &curves->truth[0] : &curves->trace;
}

Curves *curves_ref(Curves *curves)
{
    return g_atomic_rc_box_acquire(curves);
}

static void clear(gpointer data)
{
    Curves *curves = data;

    checks_clear(&curves->checks);
    if (curves->source.program)
        g_free(curves->trace.samples);
    if (curves->owner) {
        curves_unref(curves->owner);
        return;
    }
    if (curves->source.program)
        program_unref(curves->source.program);
    else if (!source_is_library(curves->source))
        trace_clear(&curves->trace);
    for (size_t i = 0; i < G_N_ELEMENTS(curves->truth); i++)
        trace_clear(&curves->truth[i]);
}

void curves_unref(Curves *curves)
{
    g_atomic_rc_box_release_full(curves, clear);
}
