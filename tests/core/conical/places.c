#include "tests/core/conical/places.h"

#include "core/conical/kernel/chooser.h"
#include "core/conical/kernel/recurrence.h"

double draw_even(GRand *random, double a, double b)
{
    return g_rand_double_range(random, a, b);
}

double draw_log(GRand *random, double a, double b)
{
    return CLAMP(exp(draw_even(random, log(a), log(b))), a, b);
}

static bool one_in(GRand *random, int n)
{
    return g_rand_int_range(random, 0, n) == 0;
}

static double draw_either(GRand *random, double a, double b)
{
    return one_in(random, 2) ? draw_even(random, a, b) : draw_log(random, a, b);
}

static Place paper_outside(GRand *random)
{
    const double x = 1 + draw_either(random, 1e-3, 99);
    const int m = g_rand_int_range(random, 0, 101);
    return (Place){x, m, draw_even(random, 0, 100)};
}

static Place paper_inside(GRand *random)
{
    const double x = draw_even(random, -1 + DBL_EPSILON, 1);
    const int m = g_rand_int_range(random, 0, 41);
    return (Place){x, m, draw_even(random, 0, 100)};
}

static Place with_any_m_and_tau(GRand *random, double x)
{
    const int m = (int)draw_either(random, 0.5, CONICAL_MAX_M + 0.9);
    const double tau = draw_either(random, 1e-2, CONICAL_MAX_TAU);
    const int m_sign = one_in(random, 4) ? -1 : 1;
    return (Place){x, m_sign * m, one_in(random, 4) ? -tau : tau};
}

static Place wide_outside(GRand *random)
{
    const double widest = one_in(random, 4) ? 1e300 : 1e4;
    return with_any_m_and_tau(random,
                              1 + draw_log(random, one_in(random, 3) ? 1e-15 : 1e-4, widest));
}

static Place wide_inside(GRand *random)
{
    const double x = 1 - draw_either(random, 1e-15, 1);
    return with_any_m_and_tau(random, one_in(random, 2) ? x : -x);
}

Place draw_anywhere(GRand *random)
{
    return one_in(random, 3) ? wide_inside(random) : wide_outside(random);
}

static Place edge(GRand *random)
{
    const double xs[] = {-1 + DBL_EPSILON / 2, -1e-300, 0,       DBL_TRUE_MIN, 1 - DBL_EPSILON / 2,
                         1 + DBL_EPSILON,      0x1p66,  1.3e154, 1.4e154,      DBL_MAX};
    const int ms[] = {0, 1, 2, 127, 128, -CONICAL_MAX_M, CONICAL_MAX_M};
    const double taus[] = {0, DBL_TRUE_MIN, 1e-300, 1e-17, 1e-8, 10, 16, 20, CONICAL_MAX_TAU};

    Place place = draw_anywhere(random);
    if (one_in(random, 2))
        place.x = xs[g_rand_int_range(random, 0, G_N_ELEMENTS(xs))];
    if (one_in(random, 2))
        place.m = ms[g_rand_int_range(random, 0, G_N_ELEMENTS(ms))];
    if (one_in(random, 2))
        place.tau = taus[g_rand_int_range(random, 0, G_N_ELEMENTS(taus))];
    return place;
}

/* Moves to a double next to where `kind` changes, on either side. False if the ends are alike. */
static bool bisect(GRand *random, Place *place, double other_x, int (*kind)(Place, int), int detail)
{
    Place other = {other_x, place->m, place->tau}, middle = other;
    const int first = kind(*place, detail);
    if (first == kind(other, detail))
        return false;
    for (;;) {
        middle.x = place->x + (other.x - place->x) / 2;
        if (middle.x == place->x || middle.x == other.x)
            break;
        *(kind(middle, detail) == first ? place : &other) = middle;
    }
    if (one_in(random, 2))
        *place = other;
    return true;
}

/* The method, or else the direction of P's recurrence. */
static int decision(Place place, int about_direction)
{
    Parameters parameters;
    parameters_init(&parameters, place.m, place.tau);
    Argument argument;
    argument_init(&argument, place.x, CONICAL_X);
    return about_direction ? recurrence_p_goes_up(&argument, &parameters)
                           : (int)choose_method(&argument, &parameters);
}

static Place boundary(GRand *random, bool about_direction)
{
    for (;;) {
        Place place = draw_anywhere(random);
        const double other_x =
            place.x > 1 ? 1 + draw_log(random, 1e-6, 1e5) : wide_inside(random).x;
        if (place.x < 1e5 && bisect(random, &place, other_x, decision, about_direction))
            return place;
    }
}

static Place method_boundary(GRand *random)
{
    return boundary(random, false);
}

static Place direction_boundary(GRand *random)
{
    return boundary(random, true);
}

static Place turning_point(GRand *random)
{
    Place place = draw_anywhere(random);
    const double s = MAX(abs(place.m), 1) / place.tau;
    place.x = hypot(1, s * (1 + draw_even(random, -1, 1) * draw_log(random, 1e-6, 0.3)));
    return place;
}

static int sign_of(Place place, int f)
{
    ConicalScaled g[CONICAL_N_FUNCTIONS];
    conical_pr_scaled(place.x, place.m, place.tau, &g[0], &g[1], &g[2], &g[3]);
    return g[f].mantissa > 0;
}

static Place zero(GRand *random)
{
    for (;;) {
        Place place = wide_outside(random);
        const double other_x = 1 + (place.x - 1) * draw_log(random, 1, 100);
        if (bisect(random, &place, other_x, sign_of,
                   g_rand_int_range(random, 0, CONICAL_N_FUNCTIONS)))
            return place;
    }
}

const Region regions[N_REGIONS] = {
    [REGION_PAPER_OUTSIDE] = {"paper, x > 1", paper_outside},
    [REGION_PAPER_INSIDE] = {"paper, x < 1", paper_inside},
    [REGION_WIDE_OUTSIDE] = {"wide, x > 1", wide_outside},
    [REGION_WIDE_INSIDE] = {"wide, x < 1", wide_inside},
    [REGION_EDGES] = {"edges of the domain", edge},
    [REGION_METHODS] = {"between methods", method_boundary},
    [REGION_DIRECTIONS] = {"between directions", direction_boundary},
    [REGION_TURNING_POINTS] = {"turning points", turning_point},
    [REGION_ZEROS] = {"zeros", zero},
};

Place draw_near(GRand *random, Place place)
{
    const double step = draw_log(random, 1e-9, 0.1);
    const double x = place.x + (fabs(place.x) - 1) * draw_even(random, -step, step);
    if (argument_in_domain(x, CONICAL_X) && x != 1)
        place.x = x;
    if (one_in(random, 2))
        place.tau = fmin(fabs(place.tau) * (1 + draw_even(random, -step, step)), CONICAL_MAX_TAU);
    if (one_in(random, 4)) {
        const int m = place.m + g_rand_int_range(random, -2, 3);
        place.m = CLAMP(m, -CONICAL_MAX_M, CONICAL_MAX_M);
    }
    return place;
}

double draw_fraction(GRand *random)
{
    const double small = draw_log(random, 1e-16, 0.1), sign = one_in(random, 2) ? 1 : -1;
    const double any = draw_even(random, -0.25, 0.75);
    const double choices[] = {0,
                              0,
                              any,
                              any,
                              sign * small,
                              draw_log(random, DBL_TRUE_MIN, 1e-16),
                              0.5,
                              0.5 + sign * small,
                              small - 0.25,
                              0.75 - small};
    return choices[g_rand_int_range(random, 0, G_N_ELEMENTS(choices))];
}

void assert_within_at(ConicalPoint point, double error, double bound)
{
    if (!(error <= bound) && !g_test_failed())
        g_test_fail_printf("%.3g is beyond %.3g at %.17g, m = %.17g, tau = %.17g", error, bound,
                           point.at, point.m, point.tau);
}

void assert_within(Place place, double error, double bound)
{
    assert_within_at((ConicalPoint){place.x, place.m, place.tau}, error, bound);
}

void add_for_each_path(const char *name, GTestDataFunc test)
{
    const ConicalPath *paths[] = {&conical_portable_path, conical_best_path()};
    for (int i = 0; i < (paths[0] == paths[1] ? 1 : 2); i++) {
        g_autofree char *full_name = g_strdup_printf("/%s/%s", name, paths[i]->name);
        g_test_add_data_func(full_name, paths[i], test);
    }
}

gboolean can_run_path(const char *name)
{
    return g_str_equal(name, conical_portable_path.name) ||
           g_str_equal(name, conical_best_path()->name);
}
