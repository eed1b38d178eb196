#include "core/model/hunt/region.h"

#include <float.h>
#include <math.h>

static const double CLOSEST = DBL_EPSILON / 4;

double *point_coordinate(Point *point, Direction direction)
{
    if (direction == ALONG_X)
        return &point->x;
    return direction == ALONG_M ? &point->m : &point->tau;
}

Range region_range(const Region *region, Direction direction)
{
    if (direction == ALONG_X)
        return region->x;
    return direction == ALONG_M ? region->m : region->tau;
}

Region region_at(Point point)
{
    return (Region){{point.x, point.x}, {point.m, point.m}, {point.tau, point.tau}};
}

static Range range_union(Range a, Range b)
{
    return (Range){fmin(a.from, b.from), fmax(a.to, b.to)};
}

Region region_union(Region a, Region b)
{
    return (Region){range_union(a.x, b.x), range_union(a.m, b.m), range_union(a.tau, b.tau)};
}

Point region_clamp(const Region *region, Point point)
{
    for (Direction direction = 0; direction < N_DIRECTIONS; direction++) {
        const Range range = region_range(region, direction);
        double *value = point_coordinate(&point, direction);

        /* Adding 0 turns −0 into 0. */
        *value = fmin(fmax(*value, range.from), range.to) + 0.0;
    }
    return point;
}

bool region_contains(const Region *region, Point point)
{
    const Point nearest = region_clamp(region, point);
    return nearest.x == point.x && nearest.m == point.m && nearest.tau == point.tau;
}

double stretch_from_x(double x)
{
    if (x <= 0)
        return log(fmax(1 + x, CLOSEST));
    return x <= 1 ? -log(fmax(1 - x, CLOSEST)) : log(x - 1) - 2 * log(CLOSEST);
}

double stretch_to_x(double stretch)
{
    if (stretch <= 0)
        return expm1(stretch);
    return stretch <= -log(CLOSEST) ? -expm1(-stretch) : 1 + exp(stretch + 2 * log(CLOSEST));
}

static double fraction_of(double value, double from, double to)
{
    return to > from ? (value - from) / (to - from) : 0;
}

double region_fraction(const Region *region, Point point, Direction direction)
{
    const Range range = region_range(region, direction);
    const double even = fraction_of(*point_coordinate(&point, direction), range.from, range.to);

    if (direction != ALONG_X)
        return even;
    return (even + fraction_of(stretch_from_x(point.x), stretch_from_x(range.from),
                               stretch_from_x(range.to))) /
           2;
}

int region_cell(const Region *region, Point point, int side)
{
    int index = 0;

    for (int direction = N_DIRECTIONS - 1; direction >= 0; direction--) {
        const Range range = region_range(region, direction);
        /* With more parts than orders, neighbouring orders would not be in neighbouring cells. */
        const double parts =
            direction == ALONG_M ? fmin(side, ceil(range.to - range.from) + 1) : side;
        const double part = parts * region_fraction(region, point, direction);

        index = index * side + (int)fmin(fmax(part, 0), parts - 1);
    }
    return index;
}
