/* In u = (x − centre) / unit, let S = 1 + a u + b u² be x² − 1 over its value at the centre. Then
 * the differential equation, the paper's (1), reads
 *
 *     (S f′)′ = (q − λ b (S − 1)) f / S,    λ = τ² + ¼,    q = b (m² / (centre² − 1) − λ).
 *
 * Write f_k for the coefficient of u^k in f, and likewise for F = f / S, D = f′ and E = S f′. Then
 *
 *     k f_k = D_(k−1),                          F_k = f_k − a F_(k−1) − b F_(k−2),
 *     k E_k = q F_(k−1) − λ b (f − F)_(k−1),    D_k = E_k − a D_(k−1) − b D_(k−2).
 *
 * Over a short reach the terms fall so fast that plain doubles are enough for all but the first
 * two. A patch in θ or ξ is the same series in x, and finds each point's u from its angle. For the
 * derivation, see docs/methods.md, "Curves".
 *
 * Range: patch_reach() to either side of any centre. Error: 3e-16. */
#include "core/conical/kernel/taylor.h"

/* Closer than this to ±1, the terms of a patch could underflow. */
static const double LEAST_DISTANCE = 0x1p-100;

/* The share of the reach in x that a patch in an angle uses. It allows for the curvature of x in
 * the angle, and for the rounding of u. */
static const double ANGLE_SHARE = 0.625;

/* The solutions change by a factor e, or turn by a radian, over
 *
 *     δ = |x² − 1| / √(λ |x² − 1| + m² + 1).
 *
 * Rounding stays small within δ/2, and the series converges fast within an eighth of the distance
 * to the nearer singularity. The distance divided by this number is shorter than both. */
static double reach_divisor(double near_over_far, double inverse_far, const Parameters *parameters)
{
    const double lambda = parameters->tau2.hi + 0.25, m = parameters->m;
    return 8 + 2 * sqrt(lambda * near_over_far + (m * m + 1) * inverse_far * inverse_far);
}

double patch_reach(double at, ConicalArgument kind, const Parameters *parameters)
{
    if (is_angle(kind)) {
        /* t = √(near / far) = near / s, and the angle moves by 1/s for each unit of x. */
        const double t = kind == CONICAL_XI ? tanh(0.5 * at) : tan(0.5 * fmin(at, M_PI - at));
        const double inverse_far = 0.5 * (kind == CONICAL_XI ? 1 - t * t : 1 + t * t);
        return t * t < LEAST_DISTANCE
                   ? 0
                   : ANGLE_SHARE * t / reach_divisor(t * t, inverse_far, parameters);
    }
    const double to_one = fabs(at + (argument_offset(kind) - 1));
    const double to_minus_one = fabs(at + (argument_offset(kind) + 1));
    const double near = to_one < to_minus_one ? to_one : to_minus_one;
    const double far = to_one < to_minus_one ? to_minus_one : to_one;
    if (near < LEAST_DISTANCE)
        return 0;
    return far < 0x1p66 ? near / reach_divisor(near * (1 / far), 1 / far, parameters)
                        : near / reach_divisor(1, 0, parameters);
}

typedef struct {
    Dd a, q;
    double b, lambda_b;
} Equation;

/* With l = unit / s: a = 2cl, b = side · l², and q = l² (m² / s² − side · λ). */
static Equation equation_about(const Argument *centre, int64_t unit, const Parameters *parameters)
{
    const Dd l = dd_scale(centre->inverse_s, power_of_two(unit - centre->shift));
    const Dd l2 = dd_mul(l, l), lambda = dd_scale(norm_with_tau(parameters, 0.5), centre->side);
    const Dd m_over_s = centre->shift > 0 ? dd(0) : dd_times(centre->inverse_s, parameters->m);
    return (Equation){
        .a = dd_normalise(dd_mul(centre->c, dd_scale(l, 2))),
        .q = dd_mul(l2, dd_sub(dd_mul(m_over_s, m_over_s), lambda)),
        .b = centre->side * dd_round(l2),
        .lambda_b = dd_round(dd_mul(lambda, l2)),
    };
}

/* The first two terms of a function and its derivative, in lanes f and f + 1. The two parts of
 * f″ = q f − a f′ may cancel, so they are taken in double-double. */
static void start(Patch *patch, int f, const Values *values, int64_t unit, const Equation *equation)
{
    const Wide value = values->f[f], slope = values->f[f + 1];
    const int64_t shift = isnan(value.value.hi) ? 0 : slope.exponent + unit - value.exponent;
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

/* The series in u = (x − centre) / 2^unit. */
static void expand(Patch *patch, const Argument *centre, int64_t unit, const Values *values,
                   const Parameters *parameters)
{
    const Equation equation = equation_about(centre, unit, parameters);
    start(patch, CONICAL_P, values, unit, &equation);
    start(patch, CONICAL_R, values, unit, &equation);

    /* Each pair of lanes holds a term of (F, D) in `quotient`, and of (f, E) in `product`. Their
     * difference is `rest`. */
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

void patch_init(Patch *patch, double at, ConicalArgument kind, double reach, const Argument *centre,
                const Values *values, const Parameters *parameters)
{
    const int64_t unit =
        is_angle(kind) ? exponent_of(reach * centre->s.hi) + centre->shift : exponent_of(reach);
    expand(patch, centre, unit, values, parameters);
    patch->centre = at;
    patch->in_angle = is_angle(kind);
    patch->scale =
        patch->in_angle ? wide_in_units(argument_dx_dangle(centre), unit) : dd(power_of_two(-unit));
    patch->side = centre->side;
    patch->c = dd_round(centre->c);
    patch->in_angle_lanes = lanes(0);
}

void patch_differentiate_in_angle(Patch *patch, const Argument *centre)
{
    const Wide slope = wide_normalise(argument_dx_dangle(centre));
    const DdLanes factor = ddl_of(dd(1), slope.value, dd(1), slope.value);
    const DdLanes constant =
        ddl_normalise(ddl_mul((DdLanes){patch->coefficient[0], patch->constant_rest}, factor));
    patch->coefficient[0] = constant.hi;
    patch->constant_rest = constant.lo;
    for (int k = 1; k < PATCH_TERMS; k++) {
        const Lanes c = patch->coefficient[k];
        patch->coefficient[k] = lanes_mul_add(c, factor.hi, c * factor.lo);
    }
    patch->exponent[CONICAL_DP] += slope.exponent;
    patch->exponent[CONICAL_DR] += slope.exponent;
    patch->in_angle_lanes = (Lanes){0, 1, 0, 1};
}
