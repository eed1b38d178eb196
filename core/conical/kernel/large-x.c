/* With x = cosh ξ, z = 1 / (e^2ξ − 1) and G = Γ(½ + iτ) / Γ(1 + iτ),
 *
 *     R⁰ − i (π/2) tanh(πτ) P⁰ = √(π / 2s) G e^-iτξ Σ t_k,
 *     t_k = (½)_k² (−z)^k / ((1 + iτ)_k k!),
 *
 * and order 1 is minus the derivative in ξ. On (−1, 1), ξ = iθ: then P is a multiple of this
 * solution, which grows as e^τθ, plus one that is e^-2τθ times smaller and is left out.
 *
 * The series converges for |z| < 1. Nearer to ±1 it is still asymptotic in τ, as Hankel's expansion
 * is for a Bessel function: the terms fall to about e^-2y before they rise, where y is τ times the
 * angle from x to ±1.
 *
 * Range: x ≥ 1.4, or x ≥ −0.3 with τ √(2 |1 − x|) ≥ 23. Error: 2^-57.
 * Range: x < −0.3 with τ arccos(−x) ≥ 15.5, where the sum has to end sooner. Error: 2^-54. */
#include "core/conical/kernel/large-x.h"

#include "core/conical/arithmetic/elementary.h"
#include "core/conical/arithmetic/tables.h"

/* Terms below the first need only a double, and those below the second end the sum. */
static const double SMALL = 0x1p-12, NEGLIGIBLE = 0x1p-66;

typedef struct {
    DdComplex lower, upper;
} ComplexOrders;

/* t_k / t_(k−1) = −z (k − ½)² (k − iτ) / (k |k + iτ|²) */
static DdComplex term_ratio(DdComplex z, const Parameters *parameters, double k)
{
    const Dd real = dd_div(dd((k - 0.5) * (0.5 - k)), dd_times(norm_with_tau(parameters, k), k));
    return ddc_mul(z, (DdComplex){dd_times(real, k), dd_times(real, -parameters->tau)});
}

static Complex plain_term_ratio(Complex z, const Parameters *parameters, double k)
{
    const double real = (k - 0.5) * (0.5 - k) / (k * mul_add(k, k, parameters->tau2.hi));
    return complex_mul(z, (Complex){real * k, -real * parameters->tau});
}

/* Σ t_k, and its counterpart for order 1: (iτ + ½ + z) Σ t_k + 2 (1 + z) Σ k t_k. */
static ComplexOrders sum_series(DdComplex z, const Parameters *parameters)
{
    const Complex plain_z = ddc_round(z);
    DdComplex term = {dd(1), dd(0)}, sum = term, moment = {dd(0), dd(0)};
    Complex t = plain_term_ratio(plain_z, parameters, 1);
    double k = 1;

    /* At the top of either loop, t is t_k. */
    while (k * complex_size(t) > SMALL) {
        term = ddc_mul(term, term_ratio(z, parameters, k));
        sum = ddc_add(sum, term);
        moment = ddc_add(moment, ddc_times(term, dd(k)));
        t = complex_mul(ddc_round(term), plain_term_ratio(plain_z, parameters, ++k));
    }

    Complex tail = {0, 0}, tail_moment = {0, 0};
    for (bool last = false; !last;) {
        const Complex ratio = plain_term_ratio(plain_z, parameters, k + 1);
        const double norm = mul_add(ratio.re, ratio.re, ratio.im * ratio.im);
        last = k * complex_size(t) < NEGLIGIBLE;
        if (norm >= 1 && ratio.re < 0) {
            /* The least term. What would follow is nearly a geometric series: t / (1 − ratio). */
            const double scale = 1 / (1 - 2 * ratio.re + norm);
            t = complex_mul(t, (Complex){(1 - ratio.re) * scale, ratio.im * scale});
        }
        last |= norm >= 1;
        tail = (Complex){tail.re + t.re, tail.im + t.im};
        tail_moment = (Complex){mul_add(k, t.re, tail_moment.re), mul_add(k, t.im, tail_moment.im)};
        t = complex_mul(t, ratio);
        k++;
    }
    sum = ddc_plus(sum, tail);
    moment = ddc_plus(moment, tail_moment);

    const DdComplex from_sum = ddc_plus(z, (Complex){0.5, parameters->tau});
    const DdComplex from_moment = {dd_scale(dd_plus(z.re, 1), 2), dd_scale(z.im, 2)};
    return (ComplexOrders){sum, ddc_add(ddc_mul(from_sum, sum), ddc_mul(from_moment, moment))};
}

void large_x_outside(const Argument *argument, Parameters *parameters, Orders *p, Orders *r)
{
    const Dd exp_xi = dd_plus(argument->s, argument->x);
    const Dd xi = dd_log((Wide){exp_xi, argument->shift});
    const DdComplex turn = dd_cis(dd_times(xi, -parameters->tau));
    const DdComplex g = tau_gamma_ratio(parameters);
    const Dd amplitude = dd_mul(conical_tables.root_half_pi, dd_sqrt(argument->inverse_s));

    const Dd z = dd_div(dd_scale(argument->inverse_s, 0.5), exp_xi);
    const ComplexOrders sums = sum_series((DdComplex){z, dd(0)}, parameters);
    const DdComplex factor = ddc_mul(ddc_times(g, amplitude), turn);
    const DdComplex lower = ddc_mul(factor, sums.lower), upper = ddc_mul(factor, sums.upper);

    const Dd tanh = dd_times(dd_add(dd_mul(g.re, g.re), dd_mul(g.im, g.im)), parameters->tau);
    const Dd to_p = dd_div(dd_neg(conical_tables.two_over_pi), tanh);
    *p = (Orders){dd_mul(lower.im, to_p), dd_mul(upper.im, to_p), -argument->shift / 2};
    *r = (Orders){lower.re, upper.re, -argument->shift / 2};
}

/* P⁰ = (1 + i) G e^τθ Σ t_k / (2 √(πs)), with z = −½ − (i/2) cot θ. Order 1 gains a factor −i. */
Orders large_x_inside(const Argument *argument, Parameters *parameters)
{
    const Wide growth = dd_exp(dd_times(dd_angle(dd(argument->x), argument->s), parameters->tau));
    const DdComplex g = tau_gamma_ratio(parameters);
    const DdComplex turned = {dd_sub(g.re, g.im), dd_add(g.re, g.im)};
    const Dd amplitude = dd_mul(conical_tables.half_over_root_pi, dd_sqrt(argument->inverse_s));

    const ComplexOrders sums =
        sum_series((DdComplex){dd(-0.5), dd_scale(argument->c, 0.5)}, parameters);
    const Dd factor = dd_mul(amplitude, growth.value);
    return (Orders){dd_mul(ddc_mul(turned, sums.lower).re, factor),
                    dd_mul(ddc_mul(turned, sums.upper).im, factor), growth.exponent};
}
