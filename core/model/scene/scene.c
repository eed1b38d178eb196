#include "core/model/scene/scene.h"

#include <float.h>
#include <math.h>

/* A scene file that leaves a key out means the value given here, so these must never change. */
Scene scene_default(void)
{
    return (Scene){
        .m = 2,
        .tau = 8,
        .x = {1.01, 10},
        .theta = {0, 3},
        .degrees = {0, 170},
        .xi = {0, 3},
        .fixed_x = 2,
        .tau_range = {0, 30},
        .show_quantity = {true, true, true, true},
        .show_panel = {true, true, true},
        .show_title = true,
        .show_shading = true,
        .show_methods = true,
        .method = {.expansion = CONICAL_AUTOMATIC, .terms = 7},
        .tolerance = 1e-12,
        .m_range = {0, 40},
        .shape = SHAPE_DISC,
        .cone_angle = 40,
        .cone_radius = 4,
        .ring = {1.5, 4},
        .disc = 4,
        .field_across = {0, 1},
        .field_up = {0, 1},
    };
}

Source scene_source(const Scene *scene)
{
    return (Source){scene->method, scene->convention};
}

static size_t range_offset(Abscissa abscissa)
{
    switch (abscissa) {
    case ABSCISSA_TAU:
        return offsetof(Scene, tau_range);
    case ABSCISSA_THETA:
        return offsetof(Scene, theta);
    case ABSCISSA_DEGREES:
        return offsetof(Scene, degrees);
    case ABSCISSA_XI:
        return offsetof(Scene, xi);
    default:
        return offsetof(Scene, x);
    }
}

Range scene_range_along(const Scene *scene, Abscissa abscissa)
{
    const Range range = G_STRUCT_MEMBER(const Range, scene, range_offset(abscissa));

    if (abscissa != ABSCISSA_LOG || range.from > 1)
        return range;
    /* log(x − 1) has no left end here: show six decades. */
    const double to = range.to > 1 + DBL_EPSILON ? range.to : 2;
    return (Range){1 + fmax((to - 1) * 1e-6, DBL_EPSILON), to};
}

Range scene_range(const Scene *scene)
{
    return scene_range_along(scene, scene->abscissa);
}

void scene_set_range(Scene *scene, Abscissa abscissa, Range range)
{
    G_STRUCT_MEMBER(Range, scene, range_offset(abscissa)) = range;
}

Abscissa scene_x_abscissa(const Scene *scene)
{
    return abscissa_is_x(scene->abscissa) ? scene->abscissa : ABSCISSA_X;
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
