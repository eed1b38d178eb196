/* With x = cosh ξ, z = 1 / (e^2ξ − 1) and G = Γ(½ + iτ) / Γ(1 + iτ),
 *
 *     R^m − i (π/2) tanh(πτ) P^m = √(π / 2s) G (½ + iτ)_m e^-iτξ Σ t_k,
 *     t_k = (½ + m)_k (½ − m)_k (−z)^k / ((1 + iτ)_k k!).
 *
 * Order 1 is minus the derivative in ξ of order 0. On (−1, 1), ξ = iθ: then P is a multiple of
 * this solution, which grows as e^τθ, plus one that is e^-2τθ times smaller and is left out.
 *
 * The series converges for |z| < 1. Nearer to ±1 it is still asymptotic in τ, as Hankel's expansion
 * is for a Bessel function: the terms fall to about e^-2y before they rise, where y is τ times the
 * angle from x to ±1.
 *
 * Range: order m with x ≥ 32 m. Error: 2^-57.
 * Range: orders 0 and 1 with x ≥ 1.4, or x ≥ −0.3 and τ √(2 |1 − x|) ≥ 23. Error: 2^-57.
 * Range: the same with x < −0.3 and τ arccos(−x) ≥ 15.5. Error: 2^-54. */
#include "core/conical/kernel/large-x.h"

#include "core/conical/arithmetic/elementary.h"
#include "core/conical/arithmetic/tables.h"
#include "core/conical/kernel/recurrence.h"

/* Terms below the first need only a double, and those below the second end the sum. */
static const double SMALL = 0x1p-12, NEGLIGIBLE = 0x1p-66;

/* A solution, and minus its derivative in ξ. */
typedef struct {
    DdComplex value, descent;
} Solution;

/* t_k / t_(k−1) = z (m² − (k − ½)²) (k − iτ) / (k |k + iτ|²) */
static DdComplex term_ratio(DdComplex z, const Parameters *parameters, int m, double k)
{
    const Dd real =
        dd_div(dd((m + k - 0.5) * (m - k + 0.5)), dd_times(norm_with_tau(parameters, k), k));
    return ddc_mul(z, (DdComplex){dd_times(real, k), dd_times(real, -parameters->tau)});
}

static Complex plain_term_ratio(Complex z, const Parameters *parameters, int m, double k)
{
    const double real = (m + k - 0.5) * (m - k + 0.5) / (k * mul_add(k, k, parameters->tau2.hi));
    return complex_mul(z, (Complex){real * k, -real * parameters->tau});
}

/* Σ t_k, and its counterpart for the descent: (iτ + ½ + z) Σ t_k + 2 (1 + z) Σ k t_k. */
static Solution sum_series(DdComplex z, const Parameters *parameters, int m)
{
    const Complex plain_z = ddc_round(z);
    DdComplex term = {dd(1), dd(0)}, sum = term, moment = {dd(0), dd(0)};
    Complex t = plain_term_ratio(plain_z, parameters, m, 1);
    double k = 1;

    /* At the top of either loop, t is t_k. */
    while (k * complex_size(t) > SMALL) {
        term = ddc_mul(term, term_ratio(z, parameters, m, k));
        sum = ddc_add(sum, term);
        moment = ddc_add(moment, ddc_times(term, dd(k)));
        t = complex_mul(ddc_round(term), plain_term_ratio(plain_z, parameters, m, ++k));
    }

    Complex tail = {0, 0}, tail_moment = {0, 0};
    for (bool last = false; !last;) {
        const Complex ratio = plain_term_ratio(plain_z, parameters, m, k + 1);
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
    return (Solution){sum, ddc_add(ddc_mul(from_sum, sum), ddc_mul(from_moment, moment))};
}

/* The value as the lower order, and the descent as the upper. */
static void evaluate_outside(const Argument *argument, Parameters *parameters, int m, Orders *p,
                             Orders *r)
{
    const Dd exp_xi = dd_plus(argument->s, argument->x);
    const Dd xi = dd_log((Wide){exp_xi, argument->shift});
    const DdComplex turn = dd_cis(dd_times(xi, -parameters->tau));
    const DdComplex g = tau_gamma_ratio(parameters);
    const Dd amplitude = dd_mul(conical_tables.root_half_pi, dd_sqrt(argument->inverse_s));

    DdComplex factor = ddc_times(g, amplitude);
    int exponent = -argument->shift / 2;
    if (m > 0) {
        const WideComplex rising = order_rising(parameters);
        factor = ddc_mul(factor, rising.value);
        exponent += rising.exponent;
    }
    factor = ddc_mul(factor, turn);

    const Dd z = dd_div(dd_scale(argument->inverse_s, 0.5), exp_xi);
    const Solution sums = sum_series((DdComplex){z, dd(0)}, parameters, m);
    const DdComplex value = ddc_mul(factor, sums.value), descent = ddc_mul(factor, sums.descent);

    const Dd tanh = dd_times(dd_add(dd_mul(g.re, g.re), dd_mul(g.im, g.im)), parameters->tau);
    const Dd to_p = dd_div(dd_neg(conical_tables.two_over_pi), tanh);
    *p = (Orders){dd_mul(value.im, to_p), dd_mul(descent.im, to_p), exponent};
    *r = (Orders){value.re, descent.re, exponent};
}

void large_x_outside(const Argument *argument, Parameters *parameters, Orders *p, Orders *r)
{
    evaluate_outside(argument, parameters, 0, p, r);
}

void large_x_directly(Point *point, const Argument *argument, Parameters *parameters)
{
    Orders p, r;
    evaluate_outside(argument, parameters, parameters->m, &p, &r);

    /* To differentiate(), a value and its descent are orders 0 and 1. */
    differentiate(&point->f[CONICAL_P], p, argument, 0);
    differentiate(&point->f[CONICAL_R], r, argument, 0);
}

/* P⁰ = (1 + i) G e^τθ Σ t_k / (2 √(πs)), with z = −½ − (i/2) cot θ. Order 1 gains a factor −i. */
Orders large_x_inside(const Argument *argument, Parameters *parameters)
{
    const Wide growth = dd_exp(dd_times(dd_angle(dd(argument->x), argument->s), parameters->tau));
    const DdComplex g = tau_gamma_ratio(parameters);
    const DdComplex turned = {dd_sub(g.re, g.im), dd_add(g.re, g.im)};
    const Dd amplitude = dd_mul(conical_tables.half_over_root_pi, dd_sqrt(argument->inverse_s));

    const Solution sums =
        sum_series((DdComplex){dd(-0.5), dd_scale(argument->c, 0.5)}, parameters, 0);
    const Dd factor = dd_mul(amplitude, growth.value);
    return (Orders){dd_mul(ddc_mul(turned, sums.value).re, factor),
                    dd_mul(ddc_mul(turned, sums.descent).im, factor), growth.exponent};
}
