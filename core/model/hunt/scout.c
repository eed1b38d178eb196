/* The corners come first. Then, of every five points, two are spread evenly, one evenly in the
 * logarithm of the distance to ±1, and two are where numerical code tends to go wrong. */
#include "core/model/hunt/scout.h"

#include "core/model/number/number.h"
#include "core/model/number/scaled.h"
#include "core/model/source/equation.h"
#include "core/model/source/source.h"

#include <math.h>

enum { N_CORNERS = 1 << N_DIRECTIONS, STEPS_TO_A_ZERO = 5, DECADES = 16 };

/* A low-discrepancy sequence: each coordinate advances by a power of 1/φ, modulo 1, where
 * φ⁴ = φ + 1. */
typedef struct {
    double fraction[N_DIRECTIONS];
} Spread;

static const double PHI = 1.2207440846057596;

struct Scout {
    const HuntPlan *plan;
    GRand *random;
    size_t count;
    Spread even, stretched;
};

Scout *scout_new(const HuntPlan *plan)
{
    Scout *scout = g_new0(Scout, 1);

    scout->plan = plan;
    scout->random = g_rand_new_with_seed(plan->seed);
    for (Direction direction = 0; direction < N_DIRECTIONS; direction++) {
        scout->even.fraction[direction] = g_rand_double(scout->random);
        scout->stretched.fraction[direction] = g_rand_double(scout->random);
    }
    return scout;
}

static int pick(Scout *scout, int choices)
{
    return g_rand_int_range(scout->random, 0, choices);
}

static double between(Range range, double fraction)
{
    return range.from + (range.to - range.from) * fraction;
}

static double stretched_between(Range x, double fraction)
{
    return stretch_to_x(between((Range){stretch_from_x(x.from), stretch_from_x(x.to)}, fraction));
}

static double order_between(const HuntPlan *plan, double fraction)
{
    const Range m = plan->region.m;
    return plan->real_orders ? between(m, fraction)
                             : floor(between((Range){m.from, m.to + 1}, fraction));
}

static Point next_spread(const HuntPlan *plan, Spread *spread, double (*place_x)(Range, double))
{
    double *fraction = spread->fraction, step = 1;

    for (Direction direction = 0; direction < N_DIRECTIONS; direction++) {
        step /= PHI;
        fraction[direction] = fmod(fraction[direction] + step, 1);
    }
    return (Point){place_x(plan->region.x, fraction[ALONG_X]),
                   order_between(plan, fraction[ALONG_M]),
                   between(plan->region.tau, fraction[ALONG_TAU])};
}

static Point corner(const Region *region, size_t index)
{
    Point point = {0};

    for (Direction direction = 0; direction < N_DIRECTIONS; direction++) {
        const Range range = region_range(region, direction);
        *point_coordinate(&point, direction) = index >> direction & 1 ? range.to : range.from;
    }
    return point;
}

/* Of either sign, and of any size from 1e-16 to 1. */
static double tiny(Scout *scout)
{
    const double size = pow(10, -DECADES * g_rand_double(scout->random));
    return pick(scout, 2) ? size : -size;
}

/* The value itself, or a double next to it: the two sides of a test such as x < 1.5. */
static double nudge(Scout *scout, double value)
{
    const int side = pick(scout, 4);
    return side < 2 || value == 0 ? value : nextafter(value, side == 2 ? -INFINITY : INFINITY);
}

static double round_number(Scout *scout, double value)
{
    if (pick(scout, 8) == 0)
        return copysign(exp2(round(log2(fabs(value)))), value);
    return g_ascii_strtod(number_format_digits(scaled_from_double(value), 1 + pick(scout, 3)).text,
                          NULL);
}

static double near_an_end(Scout *scout, Range range)
{
    const double inward = pick(scout, 2) ? 0 : fabs(tiny(scout)) * (range.to - range.from);
    return pick(scout, 2) ? range.from + inward : range.to - inward;
}

static double suspect_order(Scout *scout)
{
    const HuntPlan *plan = scout->plan;
    const double any = order_between(plan, g_rand_double(scout->random));
    const double low = copysign(pick(scout, 3), any);

    switch (pick(scout, plan->real_orders ? 6 : 4)) {
    case 0:
        return pick(scout, 2) ? plan->region.m.from : plan->region.m.to;
    case 1:
        return low;
    case 4:
        return round(2 * any) / 2;
    case 5:
        return round(2 * any) / 2 + tiny(scout);
    default:
        return any;
    }
}

static double suspect_tau(Scout *scout)
{
    const Range range = scout->plan->region.tau;
    const double any = between(range, g_rand_double(scout->random));

    switch (pick(scout, 8)) {
    case 0:
        return 0;
    case 1:
        return copysign(tiny(scout), any);
    case 2:
        return near_an_end(scout, range);
    case 3:
        return any * pow(g_rand_double(scout->random), 3);
    case 4:
    case 5:
        return nudge(scout, round_number(scout, any));
    default:
        return any;
    }
}

/* A wave A sin(k(x − x₀)) has its zero at x − arctan(k w/w′)/k. The wave number is WKB's. */
static double zero_near(Point point, Quantity solution)
{
    const Quantity slope = solution == QUANTITY_P ? QUANTITY_DP : QUANTITY_DR;

    for (int i = 0; i < STEPS_TO_A_ZERO && equation_phase(point) > 0; i++) {
        const Values values = source_sample(SOURCE_LIBRARY, point).values;
        const double s = equation_s(point), k = sqrt(pow(point.tau, 2) - pow(point.m / s, 2)) / s;

        point.x -= atan(k * scaled_ratio(values.f[solution], values.f[slope])) / k;
    }
    return point.x;
}

static double suspect_x(Scout *scout, double m, double tau)
{
    const Region *region = &scout->plan->region;
    const double fraction = g_rand_double(scout->random);
    const double any = (pick(scout, 2) ? between : stretched_between)(region->x, fraction);
    double x = any;

    switch (pick(scout, 8)) {
    case 0:
        return near_an_end(scout, region->x);
    case 1:
        x = equation_turning_point(m, tau);
        x += (x - 1) * tiny(scout);
        break;
    case 2:
        x = zero_near((Point){any, m, tau}, pick(scout, 2) ? QUANTITY_P : QUANTITY_R);
        break;
    case 3:
        x = nudge(scout, 1 + round_number(scout, any - 1));
        break;
    case 4:
    case 5:
        x = nudge(scout, round_number(scout, any));
        break;
    default:
        break;
    }
    return x >= region->x.from && x <= region->x.to ? x : any;
}

static Point suspect_point(Scout *scout)
{
    Point point = {.m = suspect_order(scout)};

    point.tau = suspect_tau(scout);
    point = region_clamp(&scout->plan->region, point);
    point.x = suspect_x(scout, point.m, point.tau);
    return point;
}

Point scout_next(Scout *scout)
{
    const HuntPlan *plan = scout->plan;
    const size_t index = scout->count++;

    if (index < N_CORNERS)
        return region_clamp(&plan->region, corner(&plan->region, index));
    switch (index % 5) {
    case 0:
    case 2:
        return region_clamp(&plan->region, next_spread(plan, &scout->even, between));
    case 4:
        return region_clamp(&plan->region, next_spread(plan, &scout->stretched, stretched_between));
    default:
        return region_clamp(&plan->region, suspect_point(scout));
    }
}

void scout_free(Scout *scout)
{
    g_rand_free(scout->random);
    g_free(scout);
}
