/* A patch: the Taylor series of all four functions about one accurate point. */
#pragma once

#include "core/conical/arithmetic/lanes.h"
#include "core/conical/kernel/argument.h"
#include "core/conical/kernel/parameters.h"
#include "core/conical/kernel/values.h"

/* The terms fall slowest for small τ near x = m, where the first one left out is 2^-57. */
enum { PATCH_TERMS = 20 };

/* Function f is 2^exponent[f] times a polynomial in u, in lane f. */
typedef struct {
    Lanes coefficient[PATCH_TERMS];
    Lanes constant_rest; /* what a double leaves out of coefficient[0] */
    int64_t exponent[CONICAL_N_FUNCTIONS];
    double centre; /* in the caller's argument */
    Dd scale;      /* du / d(that argument) at the centre; a power of two, unless it is an angle */

    bool in_angle;
    double side, c;       /* of the centre's Argument */
    Lanes in_angle_lanes; /* 1 for a derivative in the angle, and 0 for the rest */
} Patch;

/* How far to either side of `at` a patch about it holds. It is 0 where no patch can be made. */
#define patch_reach ON_PATH(patch_reach)
double patch_reach(double at, ConicalArgument kind, const Parameters *parameters);

/* From the values at the centre, with derivatives in x. `at` and `centre` are the same point. */
#define patch_init ON_PATH(patch_init)
void patch_init(Patch *patch, double at, ConicalArgument kind, double reach, const Argument *centre,
                const Values *values, const Parameters *parameters);

/* Makes a patch in an angle give its derivatives in that angle. */
#define patch_differentiate_in_angle ON_PATH(patch_differentiate_in_angle)
void patch_differentiate_in_angle(Patch *patch, const Argument *centre);

/* The polynomials, less coefficient[0]. */
static inline Lanes patch_change(const Patch *patch, double at_u)
{
    const Lanes u = lanes(at_u), u2 = u * u;
    const Lanes *c = patch->coefficient;

    /* Two chains of half the length, and the leading terms last, where rounding matters. */
    Lanes even = c[PATCH_TERMS - 2], odd = c[PATCH_TERMS - 1];
    for (int k = PATCH_TERMS - 4; k >= 2; k -= 2) {
        even = lanes_mul_add(even, u2, c[k]);
        odd = lanes_mul_add(odd, u2, c[k + 1]);
    }
    const Lanes slope = lanes_mul_add(lanes_mul_add(odd, u, even), u, c[1]);
    return lanes_mul_add(slope, u, patch->constant_rest);
}

/* At a distance d from the centre, by the addition theorems,
 *
 *     x − x₀ = x₀′ (sin d + c (cos d − 1)),    x′ = x₀′ (cos d + side · c sin d),
 *
 * where x′ = dx/dθ. For ξ, read sinh and cosh. |d| stays below 0.07. */
static inline Lanes patch_evaluate_in_angle(const Patch *patch, double at)
{
    const double d = at - patch->centre, v = patch->side * d * d;
    const double sine_rest =
        d * v * (1.0 / 6 + v * (1.0 / 120 + v * (1.0 / 5040 + v * (1.0 / 362880))));
    const double cosine_rest =
        v * (0.5 + v * (1.0 / 24 + v * (1.0 / 720 + v * (1.0 / 40320 + v * (1.0 / 3628800)))));

    const double u_rest = patch->scale.hi * (sine_rest + patch->c * cosine_rest);
    const Lanes change =
        patch_change(patch, mul_add(patch->scale.hi, d, u_rest + patch->scale.lo * d));
    const Lanes stretch =
        patch->in_angle_lanes * (cosine_rest + patch->side * patch->c * (d + sine_rest));
    return patch->coefficient[0] + lanes_mul_add(stretch, patch->coefficient[0] + change, change);
}

static inline Lanes patch_evaluate_in_x(const Patch *patch, double at)
{
    return patch->coefficient[0] + patch_change(patch, (at - patch->centre) * patch->scale.hi);
}

static inline Lanes patch_evaluate(const Patch *patch, double at)
{
    return patch->in_angle ? patch_evaluate_in_angle(patch, at) : patch_evaluate_in_x(patch, at);
}
