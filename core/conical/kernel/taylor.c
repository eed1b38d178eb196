/* In u = (x − centre) · scale, let S = 1 + a u + b u² be x² − 1 over its value at the centre. Then
 * the differential equation reads
 *
 *     (S f′)′ = (q − λ b (S − 1)) f / S,    λ = τ² + ¼,    q = b (m² / (centre² − 1) − λ),
 *
 * and comparing powers of u gives each coefficient from the few before it. Over a short reach the
 * terms fall so fast that plain doubles do for all but the first.
 *
 * Range: patch_reach() to either side of any centre. Error: 5e-16. */
#include "core/conical/kernel/taylor.h"

/* The solutions change by a factor e, or turn by a radian, over
 *
 *     δ = |x² − 1| / √(λ |x² − 1| + m² + 1).
 *
 * Rounding stays small within δ/2, and the series converges fast within an eighth of the distance
 * to the singularity at ±1. The reach is shorter than both. */
double patch_reach(double x, const Parameters *parameters)
{
    const double near = fabs(fabs(x) - 1), far = fabs(x) + 1, m = parameters->m;
    const double lambda = parameters->tau2.hi + 0.25;
    return near / (8 + 2 * sqrt(lambda * (near / far) + (m * m + 1) / far / far));
}

/* (x + offset) · scale, exactly. */
static Dd distance(double x, double offset, double scale)
{
    return dd_sum(x * scale, offset * scale);
}

void patch_init(Patch *patch, double centre, const Point *point, const Parameters *parameters)
{
    const int unit = exponent_of(patch_reach(centre, parameters));
    patch->centre = centre;
    patch->scale = power_of_two(-unit);

    /* q vanishes at the turning point, so it takes more than doubles to get its digits. */
    const Dd to_one = dd_inverse(distance(centre, -1, patch->scale));
    const Dd to_minus_one = dd_inverse(distance(centre, 1, patch->scale));
    const Dd exact_b = dd_mul(to_one, to_minus_one), lambda = norm_with_tau(parameters, 0.5);
    const double m = unit < 64 ? parameters->m * patch->scale : 0; /* else it would underflow */
    const double q = dd_round(dd_mul(exact_b, dd_sub(dd_times(exact_b, m * m), lambda)));
    const double a = dd_add(to_one, to_minus_one).hi, b = dd_round(exact_b);
    const double lambda_b = dd_round(lambda) * b;

    /* Each function with its derivative in u, on one scale. */
    Dd start[CONICAL_N_FUNCTIONS];
    for (int i = CONICAL_P; i <= CONICAL_R; i += 2) {
        const Wide value = point->f[i], slope = point->f[i + 1];
        patch->exponent[i] = value.exponent;
        patch->exponent[i + 1] = value.exponent - unit;
        start[i] = value.value;
        start[i + 1] = slope.value;
        if (!isnan(value.value.hi))
            start[i + 1] =
                dd_scale(slope.value, power_of_two(slope.exponent + unit - value.exponent));
    }
    const DdLanes constant = ddl_normalise(ddl_of(start[0], start[1], start[2], start[3]));
    patch->coefficient[0] = constant.hi;
    patch->constant_rest = constant.lo;

    /* The lanes hold (f, f′) of P and of R. Times (1, S) and over (S, 1) they are (f, S f′) and
     * (f / S, f′): `quotient`, whose swapped pairs give the next term of `product`. */
    Lanes product = constant.hi, quotient = product, before = lanes(0);
    const Lanes weight = {q, 1, q, 1}, weight_of_rest = {lambda_b, 0, lambda_b, 0};
    Lanes rest = lanes(0); /* the term of (S − 1) · quotient */
    for (int k = 1; k < PATCH_TERMS; k++) {
        const Lanes slope = (weight * quotient - weight_of_rest * rest) * (1.0 / k);
        product = (Lanes){slope[1], slope[0], slope[3], slope[2]};
        rest = lanes_mul_add(lanes(a), quotient, b * before);
        before = quotient;
        quotient = product - rest;
        patch->coefficient[k] = (Lanes){product[0], quotient[1], product[2], quotient[3]};
    }
}
