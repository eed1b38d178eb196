#include "core/model/scene/view.h"

#include <float.h>
#include <math.h>
#include <string.h>

void scene_reframe(Scene *scene, Abscissa abscissa, Range fractions, bool stay_above_1)
{
    const Range range = scene_range_along(scene, abscissa);
    Range limits = abscissa_limits(abscissa);

    if (stay_above_1 && abscissa_is_x(abscissa) && range.from >= 1)
        limits.from = fmax(limits.from, 1);
    scene_set_range(scene, abscissa, abscissa_reframe(abscissa, range, fractions, limits));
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
    if (abscissa_is_x(scene->abscissa) && wider.from >= 1)
        limits.from = fmax(limits.from, 1);
    const Range framed = abscissa_reframe(scene->abscissa, wider, margins, limits);
    scene_set_range(scene, scene->abscissa,
                    (Range){value < range.from ? fmin(framed.from, value) : range.from,
                            value > range.to ? fmax(framed.to, value) : range.to});
}

/* Shows the whole decades of x − 1 about an x > 1. */
static void surround(Scene *scene, double x)
{
    const double decade = floor(log10(x - 1)), spare = decade < -3 ? 3 : 1;

    scene->abscissa = ABSCISSA_LOG;
    scene->x = (Range){1 + fmax(pow(10, decade - spare), DBL_EPSILON),
                       fmin(1 + pow(10, decade + 1 + spare), DBL_MAX)};
}

static void unlock(Scene *scene)
{
    memset(scene->locked, false, sizeof scene->locked);
}

/* An axis along which the point keeps its exact argument, and else the scene's own if it is of x.
 */
static Abscissa abscissa_for(const Scene *scene, Point point)
{
    if (point.argument == CONICAL_THETA)
        return scene->abscissa == ABSCISSA_DEGREES ? ABSCISSA_DEGREES : ABSCISSA_THETA;
    return point.argument == CONICAL_XI ? ABSCISSA_XI : scene_x_abscissa(scene);
}

void scene_show_point(Scene *scene, Point point)
{
    scene->m = point.m;
    scene->tau = point.tau;
    scene->real_orders |= !point_has_whole_order(point);
    scene->abscissa = abscissa_for(scene, point);
    unlock(scene);
    memset(scene->show_quantity, true, sizeof scene->show_quantity);
    scene->show_panel[PANEL_VALUES] = scene->show_panel[PANEL_DERIVATIVES] = true;
    scene->show_panel[PANEL_CHECK] = true;

    /* Within a pixel of x = 1 it would be in the range, but not to be seen. */
    const Range range = scene_range(scene), limits = abscissa_limits(scene->abscissa);
    const double value = abscissa_value(scene->abscissa, point);
    const bool seen = value >= range.from && value <= range.to &&
                      abscissa_fraction(scene->abscissa, range, value) -
                              abscissa_fraction(scene->abscissa, range, 1) >
                          1e-3;
    if (abscissa_is_x(scene->abscissa) && value > 1 && !seen)
        surround(scene, value);
    else
        scene_bring_into_view(scene, fmin(value, limits.to));
}

void scene_fit(Scene *scene, const Scene *home)
{
    unlock(scene);
    scene->x = home->x;
    scene->theta = home->theta;
    scene->degrees = home->degrees;
    scene->xi = home->xi;
    scene->tau_range = home->tau_range;
    scene->m_range = home->m_range;
    scene->field_across = home->field_across;
    scene->field_up = home->field_up;
}

/* An end that the new axis has no place for becomes x = 1, where θ and ξ start. */
static void carry_range(Scene *scene, const Scene *before)
{
    const Abscissa from = before->abscissa, to = scene->abscissa;
    const Range old = scene_range(before), limits = abscissa_limits(to);

    if (from == ABSCISSA_TAU || to == ABSCISSA_TAU || (abscissa_is_x(from) && abscissa_is_x(to)))
        return;

    const double a =
        fmax(abscissa_value(to, abscissa_point(from, (Point){0}, old.from)), limits.from);
    const double b =
        fmax(abscissa_value(to, abscissa_point(from, (Point){0}, old.to)), limits.from);
    const Range range = {fmin(a, b), fmin(fmax(a, b), limits.to)};
    const Range tidy = {abscissa_tidy(to, range, range.from), abscissa_tidy(to, range, range.to)};
    if (range.from < range.to && tidy.from < tidy.to)
        scene_set_range(scene, to, tidy);
}

void scene_follow_change(Scene *scene, const Scene *before)
{
    /* A locked axis would hide the very change that was asked for. */
    if (scene->scale != before->scale)
        unlock(scene);
    if (scene->abscissa != before->abscissa)
        carry_range(scene, before);
}
