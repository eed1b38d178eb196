#include "core/model/scene/scene.h"

#include <float.h>
#include <math.h>
#include <string.h>

/* A scene file that leaves a key out means the value given here, so these must never change. */
Scene scene_default(void)
{
    return (Scene){
        .m = 2,
        .tau = 8,
        .x = {1.01, 10},
        .fixed_x = 2,
        .tau_range = {0, 30},
        .show_quantity = {true, true, true, true},
        .show_panel = {true, true, true},
        .method = {.expansion = CONICAL_AUTOMATIC, .terms = 7},
        .tolerance = 1e-12,
        .m_range = {0, 40},
        .shape = SHAPE_DISC,
        .cone_angle = 40,
        .cone_radius = 4,
        .ring = {1.5, 4},
        .disc = 4,
    };
}

Source scene_source(const Scene *scene)
{
    return (Source){scene->method};
}

Range scene_x_range(const Scene *scene, Abscissa abscissa)
{
    const Range x = scene->x;
    if (abscissa != ABSCISSA_LOG || x.from > 1)
        return x;
    /* log(x − 1) has no left end here: show six decades. */
    const double to = x.to > 1 + DBL_EPSILON ? x.to : 2;
    return (Range){1 + fmax((to - 1) * 1e-6, DBL_EPSILON), to};
}

Range scene_range(const Scene *scene)
{
    return scene->abscissa == ABSCISSA_TAU ? scene->tau_range
                                           : scene_x_range(scene, scene->abscissa);
}

Abscissa scene_x_abscissa(const Scene *scene)
{
    return scene->abscissa == ABSCISSA_TAU ? ABSCISSA_X : scene->abscissa;
}

void scene_reframe(Scene *scene, Abscissa abscissa, Range fractions, bool stay_above_1)
{
    const bool along_tau = abscissa == ABSCISSA_TAU;
    const Range range = along_tau ? scene->tau_range : scene_x_range(scene, abscissa);
    Range limits = abscissa_limits(abscissa);

    if (stay_above_1 && !along_tau && range.from >= 1)
        limits.from = fmax(limits.from, 1);
    *(along_tau ? &scene->tau_range : &scene->x) =
        abscissa_reframe(abscissa, range, fractions, limits);
}

/* Shows the whole decades of x − 1 about an x > 1. */
static void surround(Scene *scene, double x)
{
    const double decade = floor(log10(x - 1)), spare = decade < -3 ? 3 : 1;

    scene->abscissa = ABSCISSA_LOG;
    scene->x = (Range){1 + fmax(pow(10, decade - spare), DBL_EPSILON),
                       fmin(1 + pow(10, decade + 1 + spare), DBL_MAX)};
}

void scene_bring_into_view(Scene *scene, double value)
{
    if (scene->abscissa == ABSCISSA_LOG && value <= 1)
        scene->abscissa = ABSCISSA_X;

    const Range range = scene_range(scene);
    const Range wider = {fmin(range.from, value), fmax(range.to, value)};
    const Range margins = {value < range.from ? -0.03 : 0, value > range.to ? 1.03 : 1};
    Range limits = abscissa_limits(scene->abscissa);

    if (value >= range.from && value <= range.to)
        return;
    if (scene->abscissa != ABSCISSA_TAU && wider.from >= 1)
        limits.from = fmax(limits.from, 1);
    const Range framed = abscissa_reframe(scene->abscissa, wider, margins, limits);
    *(scene->abscissa == ABSCISSA_TAU ? &scene->tau_range : &scene->x) =
        (Range){value < range.from ? fmin(framed.from, value) : range.from,
                value > range.to ? fmax(framed.to, value) : range.to};
}

void scene_unlock(Scene *scene)
{
    memset(scene->locked, false, sizeof scene->locked);
}

void scene_show_point(Scene *scene, Point point)
{
    scene->m = point.m;
    scene->tau = point.tau;
    if (scene->abscissa == ABSCISSA_TAU)
        scene->abscissa = ABSCISSA_X;
    scene_unlock(scene);
    memset(scene->show_quantity, true, sizeof scene->show_quantity);
    memset(scene->show_panel, true, sizeof scene->show_panel);

    /* Within a pixel of x = 1 it would be in the range, but not to be seen. */
    const Range range = scene_range(scene);
    const double place = abscissa_fraction(scene->abscissa, range, point.x);
    const bool seen = point.x >= range.from && point.x <= range.to &&
                      place - abscissa_fraction(scene->abscissa, range, 1) > 1e-3;
    if (point.x > 1 && !seen)
        surround(scene, point.x);
    else
        scene_bring_into_view(scene, point.x);
}

Point scene_point(const Scene *scene)
{
    return (Point){scene->fixed_x, scene->m, scene->tau};
}

bool scene_is_pinned(const Scene *scene, Point pin)
{
    for (int i = 0; i < scene->n_pins; i++)
        if (scene_same_curves(scene, scene->pins[i], pin))
            return true;
    return false;
}

bool scene_same_curves(const Scene *scene, Point a, Point b)
{
    return a.m == b.m && (scene->abscissa == ABSCISSA_TAU ? a.x == b.x : a.tau == b.tau);
}

bool scene_shows(const Scene *scene, Panel panel, Quantity quantity)
{
    return scene->show_quantity[quantity] && scene->show_panel[panel] &&
           panel == (QUANTITIES[quantity].is_derivative ? PANEL_DERIVATIVES : PANEL_VALUES);
}
