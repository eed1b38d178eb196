/* With z = (1 − x)/2, and p, q and r from leading.h,
 *
 *     P^μ = p Σ t_k,                  t_k = |(½ + iτ)_k|² z^k / (k! (1 + μ)_k),
 *     R^μ = r Σ t_k + q Σ t_k h_k,    h_k = ((1 + μ)_k / (1 − μ)_k − 1) / 2μ.
 *
 * At μ = 0 the h_k are the harmonic numbers, and this is the paper's (5). Below 1 the same sums
 * give P^μ(−x) = (2/π) cosh(πτ) R^μ(x). See docs/methods.md, "The series about ±1".
 *
 * The terms grow to about e^y, where y is τ times the angle from x to the centre of the series.
 * Above 1 they alternate, and leave a sum near 1. Near −1 the result is about e^-y.
 *
 * Range: −0.3 ≤ x ≤ 1.4 with τ √(2 |1 − x|) ≤ 23. Error: 2^-59 at μ = 0, and otherwise 2^-58.
 * Range: x < −0.3 with τ arccos(−x) ≤ 15.5, where up to 48 bits cancel. Error: 2^-54. */
#include "core/conical/kernel/series.h"

#include "core/conical/arithmetic/elementary.h"
#include "core/conical/kernel/leading.h"

/* Relative to the size of the result: terms below SMALL need only a double, and those below
 * NEGLIGIBLE end the sum. */
static const double SMALL = 0x1p-12, NEGLIGIBLE = 0x1p-64;

/* Above 1, P⁰ oscillates with an amplitude of about √(2 / πy). */
static const double LEAST_AMPLITUDE = 0.16;

/* With μ up to ¾, Σ t_k is smaller than at μ = 0 and h_k is larger. This allows for both. */
static const double MARGIN_FOR_MU = 0x1p-5;

/* A power series in z, and its derivative in z. */
typedef struct {
    Dd value, slope;
} Sum;

typedef struct {
    Sum plain, harmonic; /* Σ t_k and Σ t_k h_k */
} Sums;

/* Sums until the terms are negligible against a result of this size. Without the harmonic sums,
 * positive terms have nothing to cancel against, and the size is that of the sum so far. */
static inline Sums sum_series(Dd z, const Parameters *parameters, double mu, double size,
                              bool harmonic)
{
    Sums sums = {.plain.value = dd(1)};
    Dd term = dd(1), h = dd(0);
    double k = 1;

    /* At the top of either loop, term is t_(k−1) and h is h_(k−1). */
    for (; k * fabs(term.hi) > SMALL * size; k++) {
        const Dd inverse = dd_inverse(dd(k)), above = dd_sum(k, mu);
        const Dd factor =
            dd_mul(norm_with_tau(parameters, k - 0.5), mu == 0 ? inverse : dd_inverse(above));
        const Dd slope = dd_mul(term, factor);
        term = dd_mul(term, dd_mul(factor, dd_mul(inverse, z)));
        sums.plain.value = dd_accumulate(sums.plain.value, term);
        sums.plain.slope = dd_accumulate(sums.plain.slope, slope);
        if (harmonic) {
            /* h_k = h_(k−1) + (1 + 2μ h_(k−1)) / (k − μ) */
            const Dd step =
                mu == 0 ? inverse
                        : dd_mul(dd_plus(dd_times(h, 2 * mu), 1), dd_inverse(dd_sum(k, -mu)));
            h = dd_accumulate(h, step);
            sums.harmonic.value = dd_accumulate(sums.harmonic.value, dd_mul(term, h));
            sums.harmonic.slope = dd_accumulate(sums.harmonic.slope, dd_mul(slope, h));
        } else if (z.hi > 0) {
            size = sums.plain.value.hi;
        }
    }

    double t = dd_round(term), h_k = dd_round(h);
    double value = 0, slope = 0, harmonic_value = 0, harmonic_slope = 0;
    for (; k * fabs(t) > NEGLIGIBLE * size; k++) {
        const double inverse = 1 / k;
        const double factor =
            mul_add(k - 0.5, k - 0.5, parameters->tau2.hi) * (mu == 0 ? inverse : 1 / (k + mu));
        const double t_slope = t * factor;
        t *= factor * (inverse * z.hi);
        value += t;
        slope += t_slope;
        if (harmonic) {
            h_k += mu == 0 ? inverse : mul_add(2 * mu, h_k, 1) * (1 / (k - mu));
            harmonic_value = mul_add(t, h_k, harmonic_value);
            harmonic_slope = mul_add(t_slope, h_k, harmonic_slope);
        }
    }
    return (Sums){
        {dd_plus(sums.plain.value, value), dd_plus(sums.plain.slope, slope)},
        {dd_plus(sums.harmonic.value, harmonic_value),
         dd_plus(sums.harmonic.slope, harmonic_slope)},
    };
}

/* Whole orders get a copy of the loops that is compiled for μ = 0. */
static inline Sums sums_at(const Argument *argument, const Parameters *parameters, double size,
                           bool harmonic)
{
    const Dd z = dd_scale(argument->x_minus_1, -0.5);
    if (parameters->mu == 0)
        return sum_series(z, parameters, 0, size, harmonic);
    return sum_series(z, parameters, parameters->mu, size * MARGIN_FOR_MU, harmonic);
}

/* w = √|(x − 1) / (x + 1)|, the paper's (6). */
static Dd w_of(const Argument *argument)
{
    return dd_mul(dd_scale(argument->x_minus_1, argument->side), argument->inverse_s);
}

/* By the paper's (4), P^(μ+1) = p (μw F + (s/2) dF/dz), where F = Σ t_k. */
static Orders first_solution(const Argument *argument, double mu, Dd w, Dd p, Sum sum)
{
    const Dd upper = dd_mul(sum.slope, dd_scale(argument->s, 0.5));
    if (mu == 0)
        return (Orders){sum.value, upper, 0};
    return (Orders){dd_mul(p, sum.value),
                    dd_mul(p, dd_add(upper, dd_mul(dd_times(w, mu), sum.value))), 0};
}

/* Likewise, with H = Σ t_k h_k,
 *
 *     2 R^(μ+1) = side · q (F + 2μH) / w − regular · w F + s (r dF/dz + q dH/dz). */
static Orders second_solution(const Argument *argument, double mu, Dd w, const Leading *leading,
                              const Sums *sums)
{
    const Sum f = sums->plain, h = sums->harmonic;
    const Dd side_over_w =
        dd_mul(dd_scale(argument->x_plus_1, argument->side), argument->inverse_s);
    const Dd singular =
        dd_mul(dd_mul(leading->q, side_over_w), dd_add(f.value, dd_times(h.value, 2 * mu)));
    const Dd regular = dd_mul(dd_mul(leading->regular, w), f.value);
    const Dd slope = dd_add(dd_mul(leading->r, f.slope), dd_mul(leading->q, h.slope));
    const Dd upper = dd_add(dd_sub(singular, regular), dd_mul(argument->s, slope));
    return (Orders){dd_add(dd_mul(leading->r, f.value), dd_mul(leading->q, h.value)),
                    dd_scale(upper, 0.5), 0};
}

void series_near_one(const Argument *argument, Parameters *parameters, Orders *p, Orders *r)
{
    const double mu = parameters->mu;
    const Dd w = w_of(argument);
    const Dd start = leading_p((Wide){w, 0}, parameters);
    const Sums sums = r ? sums_at(argument, parameters, LEAST_AMPLITUDE, true)
                        : sums_at(argument, parameters, LEAST_AMPLITUDE, false);
    *p = first_solution(argument, mu, w, start, sums.plain);
    if (r) {
        const Leading leading = leading_terms((Wide){w, 0}, argument->side, parameters);
        *r = second_solution(argument, mu, w, &leading, &sums);
    }
}

Orders series_near_minus_one(const Argument *argument, Parameters *parameters)
{
    const Argument mirrored = argument_mirrored(argument);
    const Dd w = w_of(&mirrored);
    const Leading leading = leading_terms((Wide){w, 0}, mirrored.side, parameters);

    /* The result is about e^-y. */
    const double y = parameters->tau * sqrt(2 * argument->x_plus_1.hi);
    const Sums sums = sums_at(&mirrored, parameters, power_of_two(-(int)(M_LOG2E * y)), true);
    const Orders r = second_solution(&mirrored, parameters->mu, w, &leading, &sums);

    /* Mirroring x changes the sign between neighbouring orders. */
    const Wide factor = dd_cosh_factor(parameters->tau);
    return (Orders){dd_mul(r.lower, factor.value), dd_neg(dd_mul(r.upper, factor.value)),
                    factor.exponent};
}
