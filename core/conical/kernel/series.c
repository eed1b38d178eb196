/* With z = (1 − x)/2, t_k = |(½ + iτ)_k|² z^k / k!², and H_k the harmonic numbers,
 *
 *     P⁰ = Σ t_k,    R⁰ = Σ t_k H_k − (γ + Re ψ(½ + iτ) + ½ ln |(x − 1)/(x + 1)|) P⁰,
 *
 * and order 1 is −s times the derivative. Below 1 the same R⁰ gives P⁰(−x) = (2/π) cosh(πτ) R⁰(x).
 *
 * The terms grow to about e^y, where y is τ times the angle from x to the centre of the series.
 * Above 1 they alternate, and leave a sum near 1. Near −1 the result is about e^-y.
 *
 * Range: −0.3 ≤ x ≤ 1.4 with τ √(2 |1 − x|) ≤ 23. Error: 2^-59.
 * Range: x < −0.3 with τ arccos(−x) ≤ 15.5, where up to 48 bits cancel. Error: 2^-54. */
#include "core/conical/kernel/series.h"

#include "core/conical/arithmetic/elementary.h"
#include "core/conical/arithmetic/tables.h"

/* Against the size of the result: terms below the first need only a double, and those below the
 * second end the sum. */
static const double SMALL = 0x1p-12, NEGLIGIBLE = 0x1p-64;

/* Above 1, P⁰ swings like √(2 / πy). */
static const double LEAST_AMPLITUDE = 0.16;

/* A power series in z, and its derivative in z. */
typedef struct {
    Dd value, slope;
} Sum;

typedef struct {
    Sum plain, harmonic; /* Σ t_k and Σ t_k H_k */
} Sums;

/* Sums until the terms are negligible against a result of this size. Without the harmonic sums,
 * positive terms have nothing to cancel against, and the size is that of the sum so far. */
static inline Sums sum_series(Dd z, const Parameters *parameters, double size, bool harmonic)
{
    Sums sums = {.plain.value = dd(1)};
    Dd term = dd(1), h = dd(0);
    double k = 1;

    /* At the top of either loop, term is t_(k−1) and h is H_(k−1). */
    for (; k * fabs(term.hi) > SMALL * size; k++) {
        const Dd inverse = dd_inverse(dd(k));
        const Dd factor = dd_mul(norm_with_tau(parameters, k - 0.5), inverse);
        const Dd slope = dd_mul(term, factor);
        term = dd_mul(term, dd_mul(factor, dd_mul(inverse, z)));
        sums.plain.value = dd_accumulate(sums.plain.value, term);
        sums.plain.slope = dd_accumulate(sums.plain.slope, slope);
        if (harmonic) {
            h = dd_accumulate(h, inverse);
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
        const double factor = mul_add(k - 0.5, k - 0.5, parameters->tau2.hi) * inverse;
        const double t_slope = t * factor;
        t *= factor * (inverse * z.hi);
        h_k += inverse;
        value += t;
        slope += t_slope;
        harmonic_value = mul_add(t, h_k, harmonic_value);
        harmonic_slope = mul_add(t_slope, h_k, harmonic_slope);
    }
    return (Sums){
        {dd_plus(sums.plain.value, value), dd_plus(sums.plain.slope, slope)},
        {dd_plus(sums.harmonic.value, harmonic_value),
         dd_plus(sums.harmonic.slope, harmonic_slope)},
    };
}

/* R⁰ and its derivative in z. */
static Sum second_solution(Dd z, Parameters *parameters, const Sums *sums)
{
    const Dd rest = dd_plus(dd_neg(z), 1);
    const Dd ratio = dd_div(z.hi < 0 ? dd_neg(z) : z, rest);
    const Dd factor = dd_add(dd_add(conical_tables.euler_gamma, tau_digamma(parameters)),
                             dd_scale(dd_log((Wide){ratio, 0}), 0.5));
    const Dd from_logarithm = dd_div(sums->plain.value, dd_scale(dd_mul(z, rest), 2));
    return (Sum){
        dd_sub(sums->harmonic.value, dd_mul(factor, sums->plain.value)),
        dd_sub(dd_sub(sums->harmonic.slope, dd_mul(factor, sums->plain.slope)), from_logarithm),
    };
}

static Orders orders_of(Sum sum, const Argument *argument)
{
    return (Orders){sum.value, dd_mul(sum.slope, dd_scale(argument->s, 0.5)), 0};
}

/* e^y to within a factor of 2. */
static double growth(Dd z, const Parameters *parameters)
{
    return power_of_two((int)(2 * M_LOG2E * parameters->tau * sqrt(z.hi)));
}

void series_near_one(const Argument *argument, Parameters *parameters, Orders *p, Orders *r)
{
    const Dd z = dd_scale(dd_sum(1, -argument->x), 0.5);
    const Sums sums = sum_series(z, parameters, LEAST_AMPLITUDE, r != NULL);
    *p = orders_of(sums.plain, argument);
    if (r)
        *r = orders_of(second_solution(z, parameters, &sums), argument);
}

Orders series_near_minus_one(const Argument *argument, Parameters *parameters)
{
    const Dd z = dd_scale(dd_sum(1, argument->x), 0.5);
    const Sums sums = sum_series(z, parameters, 1 / growth(z, parameters), true);
    const Orders mirrored = orders_of(second_solution(z, parameters, &sums), argument);
    const Wide factor = dd_cosh_factor(parameters->tau);
    return (Orders){dd_mul(mirrored.lower, factor.value),
                    dd_neg(dd_mul(mirrored.upper, factor.value)), factor.exponent};
}
