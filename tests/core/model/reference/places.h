/* Random points of the domain, by region. */
#pragma once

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

enum { N_REGIONS = 9 };
extern const Region regions[N_REGIONS];

/* Evenly between a and b, and evenly in the logarithm. */
double draw_even(GRand *random, double a, double b);
double draw_log(GRand *random, double a, double b);

/* Any point of the domain but x = 1, with every scale of x, m and τ well represented. */
Place draw_anywhere(GRand *random);

/* A point of the domain close to `place`, on the same side of 1. */
Place draw_near(GRand *random, Place place);
