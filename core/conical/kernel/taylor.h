/* A patch: the Taylor series of all four functions about one accurate point. */
#pragma once

#include "core/conical/arithmetic/lanes.h"
#include "core/conical/kernel/point.h"

/* The terms fall slowest for small τ near x = m, where the first one left out is 2^-57. */
enum { PATCH_TERMS = 20 };

/* Function f at x is 2^exponent[f] times a polynomial in (x − centre) · scale, in lane f. */
typedef struct {
    Lanes coefficient[PATCH_TERMS];
    Lanes constant_rest; /* what a double leaves out of coefficient[0] */
    double centre, scale;
    int exponent[CONICAL_N_FUNCTIONS];
} Patch;

/* How far to either side of x a patch about x holds. */
#define patch_reach ON_PATH(patch_reach)
double patch_reach(double x, const Parameters *parameters);

/* From the values at the centre, which is not 1. */
#define patch_init ON_PATH(patch_init)
void patch_init(Patch *patch, double centre, double reach, const Point *point,
                const Parameters *parameters);

static inline Lanes patch_evaluate(const Patch *patch, double x)
{
    const Lanes u = lanes((x - patch->centre) * patch->scale), u2 = u * u;
    const Lanes *c = patch->coefficient;

    /* Two chains of half the length, and the leading terms last, where rounding matters. */
    Lanes even = c[PATCH_TERMS - 2], odd = c[PATCH_TERMS - 1];
    for (int k = PATCH_TERMS - 4; k >= 2; k -= 2) {
        even = lanes_mul_add(even, u2, c[k]);
        odd = lanes_mul_add(odd, u2, c[k + 1]);
    }
    const Lanes slope = lanes_mul_add(lanes_mul_add(odd, u, even), u, c[1]);
    return c[0] + lanes_mul_add(slope, u, patch->constant_rest);
}
