#include "tests/core/model/check/reference/queries.h"

#include "core/model/source/equation.h"
#include "tests/core/conical/places.h"

#include <float.h>
#include <math.h>

#define PICK(random, array) (array)[g_rand_int_range(random, 0, G_N_ELEMENTS(array))]

static bool chance(GRand *random, double probability)
{
    return g_rand_double(random) < probability;
}

static double with_sign(GRand *random, double size, double chance_of_minus)
{
    return chance(random, chance_of_minus) ? -size : size;
}

static double real_order(GRand *random)
{
    const double limits[] = {3, 30, 150, CONICAL_MAX_M};
    return with_sign(random, draw_even(random, 0, PICK(random, limits)), 0.2);
}

/* From an ulp to 0.1 away from an order with this fraction, and down to the least double from 0. */
static double order_next_to(GRand *random, double fraction)
{
    const double centre = floor(fabs(real_order(random))) + fraction;
    const double step = with_sign(random, draw_log(random, 1e-17, 0.1), 0.5);
    double m = centre + step;

    if (centre == 0 && chance(random, 0.5))
        m = draw_log(random, DBL_TRUE_MIN, 1e-17);
    else if (m == centre || chance(random, 0.1))
        m = nextafter(centre, copysign(INFINITY, step));
    return with_sign(random, m, 0.2);
}

static double half_order(GRand *random)
{
    return floor(real_order(random)) + 0.5;
}

static double any_order(GRand *random)
{
    switch (g_rand_int_range(random, 0, 6)) {
    case 0:
        return round(real_order(random));
    case 1:
        return half_order(random);
    case 2:
        return order_next_to(random, chance(random, 0.5) ? 0 : 0.5);
    default:
        return real_order(random);
    }
}

/* x and τ from any of the regions that the library's own tests use. */
static ReferenceQuery at_order(GRand *random, double m)
{
    const int choices[] = {REGION_PAPER_OUTSIDE, REGION_PAPER_INSIDE, REGION_WIDE_OUTSIDE,
                           REGION_WIDE_OUTSIDE,  REGION_WIDE_INSIDE,  REGION_EDGES};
    const Place place = regions[PICK(random, choices)].draw(random);

    return (ReferenceQuery){{place.x, m, place.tau}};
}

static ReferenceQuery of_place(Place place)
{
    return (ReferenceQuery){{place.x, place.m, place.tau}};
}

static ReferenceQuery paper_domain(GRand *random)
{
    const int region = chance(random, 0.7) ? REGION_PAPER_OUTSIDE : REGION_PAPER_INSIDE;
    return of_place(regions[region].draw(random));
}

static ReferenceQuery whole_orders(GRand *random)
{
    return of_place(PICK(random, regions).draw(random));
}

/* The library splits an order into a whole number and a fraction in [−¼, ¾). */
static ReferenceQuery real_orders(GRand *random)
{
    return at_order(random, chance(random, 0.2) ? order_next_to(random, 0.75) : real_order(random));
}

static ReferenceQuery next_to_whole(GRand *random)
{
    return at_order(random, order_next_to(random, 0));
}

static ReferenceQuery next_to_half(GRand *random)
{
    return at_order(random, chance(random, 0.3) ? half_order(random) : order_next_to(random, 0.5));
}

static ReferenceQuery turning_points(GRand *random)
{
    ReferenceQuery query = of_place(regions[REGION_TURNING_POINTS].draw(random));
    const double m = query.point.m;

    query.point.m = m - copysign(g_rand_double(random), m);
    return query;
}

/* Halves the way to another x until it ends on a double next to a change of `kind`, if any. */
static bool bisect(GRand *random, ConicalPoint *point, int (*kind)(ConicalPoint, int), int detail)
{
    ConicalPoint other = *point, middle = *point;
    const int first = kind(*point, detail);

    other.at = point->at > 1 ? 1 + (point->at - 1) * draw_log(random, 1e-3, 1e3)
                             : draw_even(random, -1 + DBL_EPSILON, 1);
    if (other.at == 1 || !isfinite(other.at) || kind(other, detail) == first)
        return false;
    while (nextafter(point->at, other.at) != other.at) {
        middle.at = point->at + (other.at - point->at) / 2;
        *(kind(middle, detail) == first ? point : &other) = middle;
    }
    if (chance(random, 0.5))
        *point = other;
    return true;
}

static int route_of(ConicalPoint point, int about_direction)
{
    return about_direction ? conical_route_direction(point.at, point.m, point.tau)
                           : (int)conical_route(point.at, point.m, point.tau);
}

static int sign_in(ConicalConvention convention, ConicalPoint point, int f)
{
    ConicalValues values;

    conical_inspect(&point, 1, CONICAL_X, convention, &values, NULL);
    return values.f[f].mantissa > 0;
}

static int sign_of(ConicalPoint point, int f)
{
    return sign_in(CONICAL_PAPER, point, f);
}

static int dlmf_sign_of(ConicalPoint point, int f)
{
    return sign_in(CONICAL_DLMF, point, f);
}

static ReferenceQuery next_to_change(GRand *random, int (*kind)(ConicalPoint, int), int n_details)
{
    for (;;) {
        ReferenceQuery query = at_order(random, any_order(random));
        if (bisect(random, &query.point, kind, g_rand_int_range(random, 0, n_details)))
            return query;
    }
}

static ReferenceQuery between_methods(GRand *random)
{
    return next_to_change(random, route_of, 2);
}

static ReferenceQuery zeros(GRand *random)
{
    return next_to_change(random, sign_of, CONICAL_N_FUNCTIONS);
}

/* From 0 to `largest`, with every scale down to the least double. */
static double distance(GRand *random, double largest)
{
    const double least[] = {1e-3, 1e-3, 1e-25, 1e-45, DBL_TRUE_MIN};

    if (chance(random, 0.03))
        return chance(random, 0.5) ? DBL_TRUE_MIN : largest;
    return chance(random, 0.3) ? draw_even(random, 0, largest)
                               : draw_log(random, PICK(random, least), largest);
}

static ReferenceQuery by_argument(GRand *random, ConicalArgument argument, double at)
{
    ReferenceQuery query = at_order(random, any_order(random));

    query.argument = argument;
    query.point.at = at;
    return query;
}

static ReferenceQuery by_theta(GRand *random)
{
    const double theta = chance(random, 0.01) ? 0 : distance(random, G_PI);
    return by_argument(random, CONICAL_THETA, chance(random, 0.3) ? G_PI - theta : theta);
}

static ReferenceQuery by_xi(GRand *random)
{
    const double xi = chance(random, 0.1) ? draw_log(random, 700, EQUATION_MAX_XI)
                                          : distance(random, chance(random, 0.7) ? 6 : 720);
    return by_argument(random, CONICAL_XI, chance(random, 0.01) ? 0 : xi);
}

static ReferenceQuery by_x_minus_1(GRand *random)
{
    const double at = chance(random, 0.4) ? -distance(random, 2 - DBL_EPSILON)
                                          : distance(random, chance(random, 0.8) ? 10 : DBL_MAX);
    return by_argument(random, CONICAL_X_MINUS_1, at);
}

static ReferenceQuery by_x_plus_1(GRand *random)
{
    const double at = chance(random, 0.3) ? 2 + with_sign(random, draw_log(random, 1e-16, 1), 0.5)
                                          : distance(random, chance(random, 0.8) ? 4 : DBL_MAX);
    return by_argument(random, CONICAL_X_PLUS_1, at);
}

enum { N_DLMF_REGIONS = 2 };

static ReferenceQuery in_dlmf(GRand *random, bool is_combination)
{
    for (;;) {
        const int region = g_rand_int_range(random, 0, N_QUERY_REGIONS - N_DLMF_REGIONS);
        /* At the zeros of DLMF's P, the two solutions in it cancel. */
        ReferenceQuery query = chance(random, 0.2) ? next_to_change(random, dlmf_sign_of, CONICAL_R)
                                                   : QUERY_REGIONS[region].draw(random);

        query.convention = CONICAL_DLMF;
        if (query_is_combination(query) == is_combination)
            return query;
    }
}

static ReferenceQuery dlmf_plain(GRand *random)
{
    return in_dlmf(random, false);
}

static ReferenceQuery dlmf_combination(GRand *random)
{
    return in_dlmf(random, true);
}

const QueryRegion QUERY_REGIONS[N_QUERY_REGIONS] = {
    {"the paper's domain", paper_domain},
    {"whole orders", whole_orders},
    {"real orders", real_orders},
    {"next to whole orders", next_to_whole},
    {"next to half orders", next_to_half},
    {"turning points", turning_points},
    {"between methods", between_methods},
    {"zeros", zeros},
    {"theta", by_theta},
    {"xi", by_xi},
    {"x - 1", by_x_minus_1},
    {"x + 1", by_x_plus_1},
    {"DLMF, m whole or < 0", dlmf_plain},
    {"DLMF, other m", dlmf_combination},
};

ReferenceQuery query_draw(GRand *random)
{
    ReferenceQuery query = PICK(random, QUERY_REGIONS).draw(random);

    query.form = chance(random, 0.5) ? REFERENCE_AS_EVAL : REFERENCE_AS_INSPECT;
    return query;
}

ReferenceQuery query_draw_near(GRand *random, ReferenceQuery query)
{
    const double step = draw_log(random, 1e-9, 0.3), centre = round(2 * query.point.m) / 2;
    ReferenceQuery near = query;
    ConicalPoint *point = &near.point;

    point->at += query_length(query) * draw_even(random, -10, 10) * step;
    if (chance(random, 0.5))
        point->tau *= 1 + draw_even(random, -step, step);
    if (chance(random, 0.5))
        point->m = centre + (point->m - centre) * (1 + 3 * draw_even(random, -step, step));
    if (chance(random, 0.2))
        point->m += g_rand_int_range(random, -2, 3);
    return query_in_domain(near) && query_is_combination(near) == query_is_combination(query)
               ? near
               : query;
}
