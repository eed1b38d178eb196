/* Scenes from all over the domain, with its corners well represented. */
#pragma once

#include "core/model/scene/scene.h"

#include <float.h>
#include <math.h>

static inline int pick(GRand *rand, int n)
{
    return g_rand_int_range(rand, 0, n);
}

static inline double decades(GRand *rand, double from, double to)
{
    return pow(10, g_rand_double_range(rand, from, to));
}

static inline double random_x(GRand *rand)
{
    const double choices[] = {
        1,
        1 + DBL_EPSILON,
        1 + decades(rand, -15, 0),
        1 + decades(rand, -2, 2),
        1 + decades(rand, -2, 2),
        decades(rand, 2, 308),
        g_rand_double_range(rand, -1, 1),
        -1 + decades(rand, -15, 0),
    };
    return choices[pick(rand, G_N_ELEMENTS(choices))];
}

static inline Range random_x_range(GRand *rand)
{
    const double a = pick(rand, 20) ? random_x(rand) : -1;
    const double b = pick(rand, 5) ? random_x(rand) : a + fabs(a) * decades(rand, -16, -2);
    return a == b ? (Range){a, nextafter(a, INFINITY)} : (Range){fmin(a, b), fmax(a, b)};
}

static inline Point random_pin(GRand *rand)
{
    const int sign = pick(rand, 8) ? 1 : -1;
    return (Point){.m = sign * (int)decades(rand, -0.5, pick(rand, 8) ? 2 : 3),
                   .tau = pick(rand, 8) ? decades(rand, -2, 3) : 0,
                   .x = random_x(rand)};
}

/* Of the curves page. */
static inline Scene random_scene(GRand *rand)
{
    const Point pin = random_pin(rand);
    const double tau = g_rand_double_range(rand, -20, 100);
    Scene scene = scene_default();

    scene.m = pin.m;
    scene.tau = pin.tau;
    scene.fixed_x = pin.x;
    scene.x = random_x_range(rand);
    scene.tau_range = (Range){tau, tau + decades(rand, -12, 2.9)};
    scene.abscissa = pick(rand, 8) ? pick(rand, ABSCISSA_TAU) : ABSCISSA_TAU;
    if (pick(rand, 5) == 0) {
        const double share = pick(rand, 2) ? 0 : g_rand_double(rand), width = decades(rand, -9, 0);
        scene.abscissa = ABSCISSA_THETA + pick(rand, 3);
        const double end = abscissa_limits(scene.abscissa).to;
        scene_set_range(&scene, scene.abscissa, (Range){share * end, fmin(share + width, 1) * end});
    }
    scene.real_orders = pick(rand, 4) == 0;
    scene.m += scene.real_orders ? -copysign(g_rand_double(rand), scene.m) : 0;
    scene.convention = pick(rand, 4) == 0;
    scene.show_panel[PANEL_WRONSKIAN] = pick(rand, 8) == 0;
    scene.show_title = pick(rand, 8);
    scene.scale = pick(rand, SCALE_NORMALISED + 1);
    scene.envelope = pick(rand, 2);
    scene.check = pick(rand, CHECK_ERROR + 1);
    scene.tolerance = decades(rand, -18, 0);
    if (pick(rand, 4) == 0)
        scene.method = (ConicalMethod){1 + pick(rand, CONICAL_LARGE_X),
                                       1 + pick(rand, CONICAL_MAX_TERMS), pick(rand, 2)};
    for (int i = 0; i < N_QUANTITIES; i++)
        scene.show_quantity[i] = pick(rand, 6);
    for (int i = 0; i <= PANEL_CHECK; i++) {
        const double low = g_rand_double_range(rand, -30, 30);
        scene.show_panel[i] = pick(rand, 6);
        scene.locked[i] = pick(rand, 6) == 0;
        scene.ordinate[i] =
            (Ordinate){pick(rand, 2), pick(rand, 900) - 450, {low, low + decades(rand, -12, 3)}};
    }
    while (scene.n_pins < MAX_PINS && pick(rand, 4) == 0)
        scene.pins[scene.n_pins++] = random_pin(rand);
    return scene;
}
