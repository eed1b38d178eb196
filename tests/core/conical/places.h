/* Random points of the domain, by region, and what tests do with them. */
#pragma once

#include <conical.h>
#include <glib.h>

typedef struct {
    double x;
    int m;
    double tau;
} Place;

typedef struct {
    const char *name;
    Place (*draw)(GRand *random);
} Region;

enum {
    REGION_PAPER_OUTSIDE,
    REGION_PAPER_INSIDE,
    REGION_WIDE_OUTSIDE,
    REGION_WIDE_INSIDE,
    REGION_EDGES,
    REGION_METHODS,
    REGION_DIRECTIONS,
    REGION_TURNING_POINTS,
    REGION_ZEROS,
    N_REGIONS
};
extern const Region regions[N_REGIONS];

/* Evenly between a and b, and evenly in the logarithm. */
double draw_even(GRand *random, double a, double b);
double draw_log(GRand *random, double a, double b);

/* Any point of the domain but x = 1, with every scale of x, m and τ well represented. */
Place draw_anywhere(GRand *random);

/* 0, or the fraction μ of an order: −¼ ≤ μ < ¾, and often next to an end, to 0 or to ½. */
double draw_fraction(GRand *random);

/* A point of the domain close to `place`, on the same side of 1. */
Place draw_near(GRand *random, Place place);

/* Fails the test, and names the point, unless the error is at most the bound. */
void assert_within(Place place, double error, double bound);
void assert_within_at(ConicalPoint point, double error, double bound);

/* Adds the test once for each ConicalPath that this processor can run, with that as its data. */
void add_for_each_path(const char *name, GTestDataFunc test);
/* For a test program that is compiled for one path. */
gboolean can_run_path(const char *name);
