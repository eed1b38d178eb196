/* The paper's (17). With x = cosh ξ, z = 1 / (e^2ξ − 1) and G = Γ(½ + m + iτ) / Γ(1 + iτ),
 *
 *     R^m − i (π/2) tanh(πτ) P^m = √(π / 2s) G e^-iτξ Σ t_k,
 *     t_k = (½ + m)_k (½ − m)_k (−z)^k / ((1 + iτ)_k k!).
 *
 * On (−1, 1), ξ = iθ. Then P is a multiple of this solution, which grows as e^τθ, plus one that is
 * e^-2τθ times smaller and is left out.
 *
 * The series converges for |z| < 1. Nearer to ±1 it is still asymptotic in τ, as Hankel's expansion
 * is for a Bessel function: its smallest term is about e^-2y, where y is τ times the
 * angle from x to ±1.
 *
 * Range: order m with x ≥ 32 m. Error: 2^-57.
 * Range: orders μ and μ + 1 with x ≥ 1.4, or x ≥ −0.3 and τ √(2 |1 − x|) ≥ 23. Error: 2^-57.
 * Range: the same with x < −0.3 and τ arccos(−x) ≥ 15.5. Error: 2^-54. */
#include "core/conical/kernel/large-x.h"

#include "core/conical/arithmetic/elementary.h"
#include "core/conical/arithmetic/tables.h"
#include "core/conical/kernel/gamma.h"
#include "core/conical/kernel/recurrence.h"

/* Terms below SMALL need only a double, and those below NEGLIGIBLE end the sum. */
static const double SMALL = 0x1p-12, NEGLIGIBLE = 0x1p-66;

/* A solution, and minus its derivative in ξ. */
typedef struct {
    DdComplex value, minus_d_dxi;
} Solution;

/* t_k / t_(k−1) = z (m² − (k − ½)²) (k − iτ) / (k |k + iτ|²) */
static DdComplex term_ratio(DdComplex z, const Parameters *parameters, Dd m2, double k)
{
    const Dd above = dd_plus(m2, -(k - 0.5) * (k - 0.5));
    const Dd real = dd_div(above, dd_times(norm_with_tau(parameters, k), k));
    return ddc_mul(z, (DdComplex){dd_times(real, k), dd_times(real, -parameters->tau)});
}

static inline Complex plain_term_ratio(Complex z, const Parameters *parameters, Dd m2, double k)
{
    const double above = mul_add(k - 0.5, 0.5 - k, m2.hi) + m2.lo;
    const double real = above / (k * mul_add(k, k, parameters->tau2.hi));
    return complex_mul(z, (Complex){real * k, -real * parameters->tau});
}

/* Σ t_k, and the sum that takes its place in −d/dξ: (iτ + ½ + z) Σ t_k + 2 (1 + z) Σ k t_k. */
static Solution sum_series(DdComplex z, const Parameters *parameters, double m)
{
    const Dd m2 = dd_product(m, m);
    const Complex plain_z = ddc_round(z);
    DdComplex term = {dd(1), dd(0)}, sum = term, moment = {dd(0), dd(0)};
    Complex t = plain_term_ratio(plain_z, parameters, m2, 1);
    double k = 1;

    /* At the top of either loop, t is t_k. */
    while (k * complex_size(t) > SMALL) {
        term = ddc_mul(term, term_ratio(z, parameters, m2, k));
        sum = ddc_add(sum, term);
        moment = ddc_add(moment, ddc_times(term, dd(k)));
        t = complex_mul(ddc_round(term), plain_term_ratio(plain_z, parameters, m2, ++k));
    }

    Complex tail = {0, 0}, tail_moment = {0, 0};
    for (bool last = false; !last;) {
        const Complex ratio = plain_term_ratio(plain_z, parameters, m2, k + 1);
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

/* (½ + μ + iτ)_whole, which takes G from order μ to order m. Its real and imaginary parts obey the
 * recurrence in m at an infinite x. */
static void prepare_rising(Parameters *parameters)
{
    if (parameters->known.rising)
        return;

    const Argument infinite = {.x = dd(DBL_MAX), .side = 1, .s = dd(DBL_MAX), .c = dd(1)};
    Orders re = {dd(1), dd_sum(0.5, parameters->mu), 0}, im = {dd(0), dd(parameters->tau), 0};
    recurrence_run(&infinite, parameters, &re, &im);
    parameters->rising =
        (DdComplex){re.lower, wide_in_units((Wide){im.lower, im.exponent}, re.exponent)};
    parameters->rising_exponent = re.exponent;
    parameters->known.rising = true;
}

/* At order μ, or else directly at order m: the value as `lower`, and −d/dξ as `upper`. */
static void evaluate_outside(const Argument *argument, Parameters *parameters, bool directly,
                             Orders *p, Orders *r)
{
    const Dd exp_xi = dd_add(argument->s, argument->x);
    const Dd xi = dd_log((Wide){exp_xi, argument->shift});
    const DdComplex turn = dd_cis(dd_times(xi, -parameters->tau));
    const Dd amplitude = dd_mul(conical_tables.root_half_pi, dd_sqrt(argument->inverse_s));

    DdComplex factor = ddc_times(gamma_ratio(parameters), amplitude);
    int64_t exponent = -argument->shift / 2;
    if (directly) {
        prepare_rising(parameters);
        factor = ddc_mul(factor, parameters->rising);
        exponent += parameters->rising_exponent;
    }
    factor = ddc_mul(factor, turn);

    const Dd z = dd_div(dd_scale(argument->inverse_s, 0.5), exp_xi);
    const Solution sums =
        sum_series((DdComplex){z, dd(0)}, parameters, directly ? parameters->m : parameters->mu);
    const DdComplex value = ddc_mul(factor, sums.value), slope = ddc_mul(factor, sums.minus_d_dxi);

    const Dd to_p = dd_div(dd_neg(conical_tables.two_over_pi), gamma_tanh(parameters));
    *p = (Orders){dd_mul(value.im, to_p), dd_mul(slope.im, to_p), exponent};
    *r = (Orders){value.re, slope.re, exponent};
}

/* From f and −s f′ to f and order μ + 1, which by the paper's (4) is μ c f − s f′. */
static void raise_order(Orders *f, const Argument *argument, double mu)
{
    if (mu != 0)
        f->upper = dd_add(f->upper, dd_mul(f->lower, dd_times(argument->c, mu)));
}

void large_x_outside(const Argument *argument, Parameters *parameters, Orders *p, Orders *r)
{
    evaluate_outside(argument, parameters, false, p, r);
    raise_order(p, argument, parameters->mu);
    raise_order(r, argument, parameters->mu);
}

void large_x_directly(Values *values, const Argument *argument, Parameters *parameters)
{
    Orders p, r;
    evaluate_outside(argument, parameters, true, &p, &r);

    /* At order 0, differentiate() takes `upper` to be −s f′, which is what it holds. */
    differentiate(&values->f[CONICAL_P], p, argument, 0);
    differentiate(&values->f[CONICAL_R], r, argument, 0);
}

/* P^μ = (1 + i) e^(−iπμ/2) G e^τθ Σ t_k / (2 √(πs)), with z = −½ − (i/2) cot θ. In the derivative,
 * −s d/dx = d/dθ = i d/dξ. */
Orders large_x_inside(const Argument *argument, Parameters *parameters)
{
    const double mu = parameters->mu;
    const Wide growth = dd_exp(dd_times(dd_angle(argument->x, argument->s), parameters->tau));
    DdComplex g = gamma_ratio(parameters);
    if (mu != 0)
        g = ddc_mul(g, dd_cis(dd_times(conical_tables.pi, -0.5 * mu)));
    const DdComplex turned = {dd_sub(g.re, g.im), dd_add(g.re, g.im)};
    const Dd amplitude = dd_mul(conical_tables.half_over_root_pi, dd_sqrt(argument->inverse_s));

    const Solution sums =
        sum_series((DdComplex){dd(-0.5), dd_scale(argument->c, 0.5)}, parameters, mu);
    const Dd factor = dd_mul(amplitude, growth.value);
    Orders p = {dd_mul(ddc_mul(turned, sums.value).re, factor),
                dd_mul(ddc_mul(turned, sums.minus_d_dxi).im, factor), growth.exponent};
    raise_order(&p, argument, mu);
    return p;
}
