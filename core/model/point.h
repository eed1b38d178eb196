/* A point at which the functions are evaluated: in curves, pins, maps and tables alike. */
#pragma once

#include <conical.h>
#include <stdbool.h>

typedef struct {
    double x, m, tau;
    /* A point may be given by θ, ξ, x − 1 or x + 1 instead of x. Then that is exact, and x is
     * rounded from it. */
    ConicalArgument argument;
    double exact;
} Point;

/* The point whose argument of this kind has the value `at`. */
Point point_new(ConicalArgument argument, double at, double m, double tau);
/* The point as the library takes it, with the argument that is exact. */
ConicalPoint point_for_library(Point point);

/* x − 1 and x + 1, without the cancellation that the rounded x would suffer. */
double point_x_minus_1(Point point);
double point_x_plus_1(Point point);

/* True if P is defined there. */
bool point_in_domain(Point point);
/* True for x > 1, where R is defined too, if the point is in the domain. */
bool point_is_above_1(Point point);
bool point_has_whole_order(Point point);
