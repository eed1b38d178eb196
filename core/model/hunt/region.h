/* The geometry of a hunt's ranges. */
#pragma once

#include "core/model/number/range.h"
#include "core/model/point.h"

/* Both ends of each range are included, and may be the same. */
typedef struct {
    Range x, m, tau;
} Region;

typedef enum { ALONG_X, ALONG_M, ALONG_TAU, N_DIRECTIONS } Direction;

double *point_coordinate(Point *point, Direction direction);
Range region_range(const Region *region, Direction direction);

Region region_at(Point point);
Region region_union(Region a, Region b);
bool region_contains(const Region *region, Point point);
/* The nearest point of the region. */
Point region_clamp(const Region *region, Point point);

/* A scale for x that is even in the logarithm of the distance to the nearer of −1 and 1, down to
 * the spacing of the doubles there; and its inverse. */
double stretch_from_x(double x);
double stretch_to_x(double stretch);

/* How far along the region the point is, from 0 to 1. For x it is the mean of the even and the
 * stretched scale, so that both a wide range and the neighbourhood of 1 get their share. */
double region_fraction(const Region *region, Point point, Direction direction);
/* The index of the point's cell, with the region cut into `side` parts each way; x varies fastest.
 */
int region_cell(const Region *region, Point point, int side);
