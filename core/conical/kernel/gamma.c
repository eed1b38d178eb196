/* Stirling's series for the mean of ψ over an interval (docs/methods.md, "Gamma functions"),
 *
 *     ln(Γ(w + ½ + h) / Γ(w + ½ − h)) / 2h ~ ln w + Σ c_k(h) / w^2k,
 *
 * gives every ratio that is needed. A small τ is first moved to the right by a whole number n, with
 * Γ(z + 1) = z Γ(z). */
#include "core/conical/kernel/gamma.h"

#include "core/conical/arithmetic/elementary.h"
#include "core/conical/arithmetic/tables.h"

/* The least |w| at which the terms in the tables reach the stated errors. */
enum { GAMMA_RATIO_RADIUS = 10, DIGAMMA_RADIUS = 16 };

/* From this τ on, half of the terms are enough for G and Π. */
enum { SHORT_SERIES_RADIUS = 32 };

/* Later terms of ψ are below 2^-53, and need only a double. */
enum { DIGAMMA_LEADING_TERMS = 6 };

/* From here on, tanh πτ is 1 to within 2^-71. */
static const double TANH_IS_ONE_FROM = 8;

/* The least n with |n + iτ| > radius. */
static int shift_to(int radius, const Parameters *parameters)
{
    return parameters->tau > radius ? 0 : (int)sqrt(radius * radius - parameters->tau2.hi) + 1;
}

/* c_(k+1)(h), in a double. */
static inline double stirling_coefficient(int k, double h2)
{
    const Dd *c = conical_tables.mean_digamma[k];
    double sum = c[k + 1].hi;
    for (int j = k; j >= 0; j--)
        sum = mul_add(sum, h2, c[j].hi);
    return sum;
}

/* Σ c[k] / w^(2k + 2), for w = a + iτ. With u = 1/w², a real polynomial in u takes a real
 * recurrence (Goertzel): b_k = c_k + 2 Re u · b_(k+1) − |u|² b_(k+2), and the sum is
 * u b_0 − |u|² b_1. */
static inline Complex sum_in_inverse_square(const double *c, int terms, double a, double tau)
{
    const double inverse_norm = 1 / mul_add(a, a, tau * tau), u_norm = inverse_norm * inverse_norm;
    const Complex u = {(a - tau) * (a + tau) * u_norm, -2 * a * tau * u_norm};
    double b = 0, before = 0;
    for (int k = terms - 1; k >= 0; k--) {
        const double rest = mul_add(-u_norm, before, c[k]);
        before = b;
        b = mul_add(2 * u.re, b, rest);
    }
    return (Complex){mul_add(u.re, b, -u_norm * before), u.im * b};
}

/* Σ c_k(h) / w^2k, for w = a + iτ. */
static Complex stirling_sum(double h, double a, double tau)
{
    enum { HALF = GAMMA_RATIO_TERMS / 2 };
    double c[GAMMA_RATIO_TERMS];
#pragma GCC unroll 6
    for (int k = 0; k < HALF; k++)
        c[k] = stirling_coefficient(k, h * h);
    if (tau >= SHORT_SERIES_RADIUS)
        return sum_in_inverse_square(c, HALF, a, tau);
#pragma GCC unroll 6
    for (int k = HALF; k < GAMMA_RATIO_TERMS; k++)
        c[k] = stirling_coefficient(k, h * h);
    return sum_in_inverse_square(c, GAMMA_RATIO_TERMS, a, tau);
}

/* G moved right by n, for μ = 0. Then h = −¼, and the power of w is a square root. */
static DdComplex stirling_whole(const Parameters *parameters, int n)
{
    const double a = n + 0.25, tau = parameters->tau;
    const Dd norm = norm_with_tau(parameters, a);
    const Complex sum =
        sum_in_inverse_square(conical_tables.gamma_ratio, GAMMA_RATIO_TERMS, a, tau);

    /* 1/√w = (|w| + a − iτ) / √(2 |w|² (|w| + a)) */
    const Dd bisector = dd_plus(dd_sqrt(norm), a);
    const Dd scale = dd_inverse(dd_sqrt(dd_mul(dd_scale(norm, 2), bisector)));
    const DdComplex root = {dd_mul(scale, bisector), dd_times(scale, -tau)};
    return ddc_plus(root, complex_mul(ddc_round(root), sum));
}

/* G moved right by n, for any μ: 2h = μ − ½, and w = n + ¼ + μ/2 + iτ. */
static DdComplex stirling_real(const Parameters *parameters, int n)
{
    const Dd a = dd_sum(n + 0.25, 0.5 * parameters->mu), width = dd_sum(parameters->mu, -0.5);
    const Dd norm = dd_accumulate(dd_mul(a, a), parameters->tau2);
    const Complex sum = stirling_sum(0.5 * width.hi, a.hi, parameters->tau);

    const Dd real = dd_plus(dd_scale(dd_log((Wide){norm, 0}), 0.5), sum.re);
    const Dd imaginary = dd_plus(dd_angle(a, dd(parameters->tau)), sum.im);
    return ddc_times(dd_cis(dd_mul(width, imaginary)),
                     wide_in_units(dd_exp(dd_mul(width, real)), 0));
}

/* The product over k = 1 … n of
 *
 *     (k + iτ) / (k + μ − ½ + iτ) = (k (k + μ − ½) + τ² + iτ (μ − ½)) / b_k. */
static DdComplex shift_factor(const Parameters *parameters, int n)
{
    const Dd width = dd_sum(parameters->mu, -0.5), imaginary = dd_times(width, parameters->tau);
    DdComplex above = {dd(1), dd(0)};
    Dd below = dd(1);
    for (int k = 1; k <= n; k++) {
        const Dd real = parameters->mu == 0
                            ? dd_plus(parameters->tau2, k * (k - 0.5))
                            : dd_add(parameters->tau2, dd_times(dd_plus(width, k), k));
        above = ddc_mul(above, (DdComplex){real, imaginary});
        below = dd_mul(below, product_factor(parameters, k));
    }
    return ddc_times(above, dd_inverse(below));
}

DdComplex gamma_ratio(Parameters *parameters)
{
    if (parameters->known.ratio)
        return parameters->ratio;

    const int n = shift_to(GAMMA_RATIO_RADIUS, parameters);
    DdComplex ratio =
        parameters->mu == 0 ? stirling_whole(parameters, n) : stirling_real(parameters, n);
    if (n > 0)
        ratio = ddc_mul(ratio, shift_factor(parameters, n));
    parameters->known.ratio = true;
    return parameters->ratio = ratio;
}

Dd gamma_tanh(Parameters *parameters)
{
    if (parameters->tau >= TANH_IS_ONE_FROM)
        return dd(1);
    if (parameters->known.tanh)
        return parameters->tanh;

    parameters->known.tanh = true;
    if (parameters->mu == 0) /* then tanh πτ = τ |G|², and G is at hand */
        return parameters->tanh = dd_times(ddc_norm(gamma_ratio(parameters)), parameters->tau);

    const Dd t = dd_times(conical_tables.pi, parameters->tau);
    if (t.hi < 1) {
        const Dd sinh = dd_mul(t, dd_sinhc(dd_mul(t, t)));
        return parameters->tanh = dd_div(sinh, dd_sqrt(dd_plus(dd_mul(sinh, sinh), 1)));
    }
    const Dd growth = wide_in_units(dd_exp(dd_scale(t, 2)), 0);
    return parameters->tanh = dd_div(dd_plus(growth, -1), dd_plus(growth, 1));
}

/* Π(μ) = |Γ(½ + μ + iτ) / Γ(½ + iτ)|². Moved right by n, h = μ/2 and w = n + h + iτ. */
Dd gamma_fraction_product(Parameters *parameters)
{
    const double mu = parameters->mu;
    if (mu == 0)
        return dd(1);
    if (parameters->known.fraction_product)
        return parameters->fraction_product;

    const int n = shift_to(GAMMA_RATIO_RADIUS, parameters);
    const Dd a = dd_sum(n, 0.5 * mu), norm = dd_accumulate(dd_mul(a, a), parameters->tau2);
    const Dd log_norm = dd_log((Wide){norm, 0});
    const double sum = stirling_sum(0.5 * mu, a.hi, parameters->tau).re;
    Dd above = wide_in_units(dd_exp(dd_times(dd_plus(log_norm, 2 * sum), mu)), 0), below = dd(1);
    for (int k = 1; k <= n; k++) {
        above = dd_mul(above, norm_with_tau(parameters, k - 0.5));
        below = dd_mul(below, product_factor(parameters, k));
    }
    parameters->known.fraction_product = true;
    return parameters->fraction_product = n > 0 ? dd_div(above, below) : above;
}

/* The mean of Re ψ from n + ½ + iτ to n + ½ + μ + iτ: h = μ/2, and w = n + h + iτ. */
static Dd stirling_digamma(const Parameters *parameters, int n)
{
    const double h = 0.5 * parameters->mu;
    const Dd h2 = dd_product(h, h), a = dd_sum(n, h), a2 = dd_mul(a, a);
    const Dd norm = dd_add(a2, parameters->tau2);

    /* As in sum_in_inverse_square(), but with the last steps in double-double. */
    const Dd u_norm = dd_inverse(dd_mul(norm, norm));
    const Dd u_real = dd_mul(dd_sub(a2, parameters->tau2), u_norm);
    Dd b = dd(0), before = dd(0);
    int k = DIGAMMA_TERMS - 1;
    for (; k >= DIGAMMA_LEADING_TERMS; k--) {
        const double c =
            h == 0 ? conical_tables.mean_digamma[k][0].hi : stirling_coefficient(k, h2.hi);
        const double rest = mul_add(-u_norm.hi, before.hi, c);
        before.hi = b.hi;
        b.hi = mul_add(2 * u_real.hi, b.hi, rest);
    }
    for (; k >= 0; k--) {
        const Dd *row = conical_tables.mean_digamma[k];
        const Dd c = h == 0 ? row[0] : dd_polynomial(row, k + 2, k + 2, h2);
        const Dd rest = dd_accumulate(c, dd_neg(dd_mul(before, u_norm)));
        before = b;
        b = dd_accumulate(dd_mul(b, dd_scale(u_real, 2)), rest);
    }
    const Dd sum = dd_sub(dd_mul(b, u_real), dd_mul(before, u_norm));
    return dd_add(dd_scale(dd_log_precise((Wide){norm, 0}), 0.5), sum);
}

MeanDigamma gamma_mean_digamma(Parameters *parameters)
{
    if (parameters->known.digamma)
        return parameters->digamma;

    /* Step k multiplies 1 + μ steps by b_k / b_k(μ = 0) = 1 + μ step. */
    const int n = shift_to(DIGAMMA_RADIUS, parameters);
    const double mu = parameters->mu;
    Dd steps = dd(0);
    for (int k = 1; k <= n; k++) {
        const Dd step = dd_div(dd_sum(2 * k - 1, mu), norm_with_tau(parameters, k - 0.5));
        if (mu != 0)
            steps = dd_add(steps, dd_mul(steps, dd_times(step, mu)));
        steps = dd_accumulate(steps, step);
    }
    parameters->known.digamma = true;
    return parameters->digamma =
               (MeanDigamma){stirling_digamma(parameters, n), dd_normalise(steps)};
}

static inline InverseGamma sum_inverse_gamma(double mu, int terms, int leading_terms)
{
    const Dd mu2 = dd_product(mu, mu);
    return (InverseGamma){
        dd_polynomial(conical_tables.inverse_gamma_even, terms, leading_terms, mu2),
        dd_polynomial(conical_tables.inverse_gamma_odd, terms, leading_terms, mu2)};
}

Dd gamma_inverse(double mu)
{
    /* Terms from μ^8 on are below 2^-13, and from μ^28 on below 2^-70. */
    const InverseGamma parts = sum_inverse_gamma(mu, 14, 4);
    return dd_accumulate(parts.even, dd_times(parts.odd, mu));
}

InverseGamma gamma_inverse_parts(double mu)
{
    /* Terms from μ^22 on are below 2^-53. */
    return sum_inverse_gamma(mu, INVERSE_GAMMA_TERMS, 11);
}
