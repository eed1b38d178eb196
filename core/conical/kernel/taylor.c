/* In u = (x − centre) · scale, let S = 1 + a u + b u² be x² − 1 over its value at the centre. Then
 * the differential equation reads
 *
 *     (S f′)′ = (q − λ b (S − 1)) f / S,    λ = τ² + ¼,    q = b (m² / (centre² − 1) − λ),
 *
 * and comparing powers of u gives each coefficient from the few before it. Over a short reach the
 * terms fall so fast that plain doubles do for all but the first two.
 *
 * Range: patch_reach() to either side of any centre. Error: 3e-16. */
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
    return near / (8 + 2 * sqrt(lambda * (near / far) + (m * m + 1) / (far * far)));
}

typedef struct {
    Dd a, q;
    double b, lambda_b;
} Equation;

static Equation equation_about(double centre, double scale, const Parameters *parameters)
{
    const Dd to_one = dd_inverse(dd_sum(centre * scale, -scale));
    const Dd to_minus_one = dd_inverse(dd_sum(centre * scale, scale));
    const Dd b = dd_mul(to_one, to_minus_one), lambda = norm_with_tau(parameters, 0.5);
    const double m = centre < 0x1p66 ? parameters->m * scale : 0; /* m² would only underflow */
    return (Equation){
        .a = dd_add(to_one, to_minus_one),
        .q = dd_mul(b, dd_sub(dd_times(b, m * m), lambda)),
        .b = dd_round(b),
        .lambda_b = dd_round(dd_mul(lambda, b)),
    };
}

/* The first two terms of a function and its derivative, in lanes f and f + 1. The two parts of
 * f″ = q f − a f′ may cancel, so they are taken in full. */
static void start(Patch *patch, int f, const Point *point, int unit, const Equation *equation)
{
    const Wide value = point->f[f], slope = point->f[f + 1];
    const int shift = isnan(value.value.hi) ? 0 : slope.exponent + unit - value.exponent;
    const Dd g = dd_normalise(value.value);
    const Dd dg = dd_normalise(dd_scale(slope.value, power_of_two(shift)));

    patch->exponent[f] = value.exponent;
    patch->exponent[f + 1] = value.exponent - unit;
    patch->constant_rest[f] = g.lo;
    patch->constant_rest[f + 1] = dg.lo;
    patch->coefficient[0][f] = g.hi;
    patch->coefficient[0][f + 1] = dg.hi;
    patch->coefficient[1][f] = dg.hi;
    patch->coefficient[1][f + 1] = dd_sub(dd_mul(equation->q, g), dd_mul(equation->a, dg)).hi;
}

void patch_init(Patch *patch, double centre, double reach, const Point *point,
                const Parameters *parameters)
{
    const int unit = exponent_of(reach);
    patch->centre = centre;
    patch->scale = power_of_two(-unit);
    const Equation equation = equation_about(centre, patch->scale, parameters);
    start(patch, CONICAL_P, point, unit, &equation);
    start(patch, CONICAL_R, point, unit, &equation);

    /* Each pair of lanes holds a term of (f / S, f′) in `quotient`, and of S − 1 times that in
     * `rest`. Their sum is the term of (f, S f′), whose derivative the equation gives. */
    const double q = dd_round(equation.q), lambda_b = equation.lambda_b;
    const Lanes a = lanes(equation.a.hi), b = lanes(equation.b), of_f = {1, 0, 1, 0};
    const Lanes weight = {q, 1, q, 1}, weight_of_rest = lambda_b * of_f;
    Lanes before = patch->coefficient[0], rest = a * before;
    Lanes quotient = patch->coefficient[1] - of_f * rest;
#pragma GCC unroll 20
    for (int k = 2; k < PATCH_TERMS; k++) {
        const Lanes product = lanes_swap_pairs(
            lanes_mul_add(weight * (1.0 / k), quotient, weight_of_rest * (-1.0 / k) * rest));
        rest = lanes_mul_add(a, quotient, b * before);
        before = quotient;
        quotient = product - rest;
        patch->coefficient[k] = (Lanes){product[0], quotient[1], product[2], quotient[3]};
    }
}
