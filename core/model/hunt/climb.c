#include "core/model/hunt/climb.h"

#include <float.h>
#include <math.h>

enum { FEWEST_EACH_SIDE = 4 };

/* As a fraction of the region's width in each direction. */
static const double FIRST_REACH = 0.125;
/* A smaller gain than this is rounding noise. */
static const double REAL_GAIN = 1.01;
/* Below this the stretched scale is linear, and would only cost digits. */
static const double LINEAR_REACH = 1e-4;

Climb climb_start(const HuntPlan *plan, Point point, double error)
{
    Climb climb = {point, error};
    Region region = plan->region;

    region.x = (Range){stretch_from_x(region.x.from), stretch_from_x(region.x.to)};
    for (Direction direction = 0; isfinite(error) && direction < N_DIRECTIONS; direction++) {
        const Range range = region_range(&region, direction);
        climb.reach[direction] = FIRST_REACH * (range.to - range.from);
    }
    if (!plan->real_orders)
        climb.reach[ALONG_M] = ceil(climb.reach[ALONG_M]);
    return climb;
}

bool climb_is_done(const Climb *climb)
{
    return climb->reach[ALONG_X] == 0 && climb->reach[ALONG_M] == 0 && climb->reach[ALONG_TAU] == 0;
}

static Point moved(const HuntPlan *plan, Point point, Direction direction, double distance)
{
    if (direction != ALONG_X)
        *point_coordinate(&point, direction) += distance;
    else if (fabs(distance) < LINEAR_REACH)
        point.x += distance * fabs(fabs(point.x) - 1);
    else
        point.x = stretch_to_x(stretch_from_x(point.x) + distance);
    if (!plan->real_orders)
        point.m = round(point.m);
    return region_clamp(&plan->region, point);
}

static bool differ(Point a, Point b, Direction direction)
{
    return *point_coordinate(&a, direction) != *point_coordinate(&b, direction);
}

static void propose_line(const Climb *climb, const HuntPlan *plan, Direction direction,
                         int each_side, GArray *points)
{
    for (int side = -1; side <= 1; side += 2) {
        Point last = climb->point;

        for (int i = 1; i <= each_side; i++) {
            const Point point = moved(plan, climb->point, direction,
                                      side * i * climb->reach[direction] / each_side);
            if (differ(point, last, direction))
                g_array_append_val(points, point);
            last = point;
        }
    }
}

void climb_propose(const Climb *climb, const HuntPlan *plan, size_t count, GArray *points)
{
    /* Whole orders are few, and leave their share to x and τ. */
    const size_t sides = plan->real_orders ? 6 : 4;

    for (Direction direction = 0; direction < N_DIRECTIONS; direction++) {
        if (climb->reach[direction] > 0)
            propose_line(climb, plan, direction, MAX(count / sides, FEWEST_EACH_SIDE), points);
    }
}

typedef struct {
    size_t count;
    Point top;
    double error;
} Line;

static Line worst_on_line(const Climb *climb, Direction direction, const Point *points,
                          const double *errors, size_t n)
{
    Line line = {0, climb->point, climb->error};

    for (size_t i = 0; i < n; i++) {
        if (!differ(points[i], climb->point, direction))
            continue;
        line.count++;
        if (errors[i] > line.error && isfinite(errors[i]))
            line = (Line){line.count, points[i], errors[i]};
    }
    return line;
}

/* The maximum lies between the neighbours of the line's worst point. */
static double narrowed(const HuntPlan *plan, Direction direction, double reach, Line line)
{
    const Range range = region_range(&plan->region, direction);
    const double shorter = reach * fmin(3.0 / line.count, 0.5);
    /* Doubles are so dense next to 0 that the narrowing needs a lower limit. */
    const double least =
        DBL_EPSILON * DBL_EPSILON * (direction == ALONG_X ? 1 : range.to - range.from);

    return line.count == 0 || shorter < least ? 0 : shorter;
}

Climb climb_step(const Climb *climb, const HuntPlan *plan, const Point *points,
                 const double *errors, size_t n)
{
    Line lines[N_DIRECTIONS];
    Direction best = ALONG_X;

    for (Direction direction = 0; direction < N_DIRECTIONS; direction++) {
        lines[direction] = worst_on_line(climb, direction, points, errors, n);
        if (lines[direction].error > lines[best].error)
            best = direction;
    }

    Climb next = {lines[best].top, lines[best].error};
    for (Direction direction = 0; direction < N_DIRECTIONS; direction++) {
        /* A direction that gained less than the best one is tried again from the new point. */
        const bool keeps_reach =
            direction != best && lines[direction].error > REAL_GAIN * climb->error;

        next.reach[direction] =
            keeps_reach ? climb->reach[direction]
                        : narrowed(plan, direction, climb->reach[direction], lines[direction]);
    }
    return next;
}
