/* Γ(½ + iτ) / Γ(1 + iτ) and Re ψ(½ + iτ), by Stirling's series. A small τ is first moved to the
 * right by a whole number, with Γ(z + 1) = z Γ(z).
 *
 * Range: every τ. Error: 2^-62 of each part of the ratio; 2^-100 in ψ, which has to outlast the
 * cancellation in the series near −1. */
#include "core/conical/arithmetic/elementary.h"
#include "core/conical/arithmetic/tables.h"
#include "core/conical/kernel/parameters.h"

/* The least |w| at which the terms in the tables reach those errors. */
enum { GAMMA_RATIO_RADIUS = 10, DIGAMMA_RADIUS = 16 };

/* Later terms of ψ are below 2^-53, and need only a double. */
enum { DIGAMMA_LEADING_TERMS = 6 };

/* The least n with |n + iτ| > radius. */
static int shift_to(int radius, const Parameters *parameters)
{
    return parameters->tau > radius ? 0 : (int)sqrt(radius * radius - parameters->tau2.hi) + 1;
}

/* Γ(w + ¼) / Γ(w + ¾), for w = a + iτ. */
static DdComplex stirling_ratio(const Parameters *parameters, double a)
{
    const double tau = parameters->tau;
    const Dd norm = norm_with_tau(parameters, a), inverse_norm = dd_inverse(norm);

    const Complex inverse = {a * inverse_norm.hi, -tau * inverse_norm.hi};
    const Complex u = complex_mul(inverse, inverse);
    Complex sum = {0, 0};
    for (int k = GAMMA_RATIO_TERMS - 1; k >= 0; k--)
        sum = complex_mul((Complex){sum.re + conical_tables.gamma_ratio[k], sum.im}, u);

    /* 1/√w = (|w| + a − iτ) / √(2 |w|² (|w| + a)) */
    const Dd bisector = dd_plus(dd_sqrt(norm), a);
    const Dd scale = dd_inverse(dd_sqrt(dd_mul(dd_scale(norm, 2), bisector)));
    const DdComplex root = {dd_mul(scale, bisector), dd_times(scale, -tau)};
    return ddc_plus(root, complex_mul(ddc_round(root), sum));
}

DdComplex tau_gamma_ratio(Parameters *parameters)
{
    if (parameters->knows_gamma_ratio)
        return parameters->gamma_ratio;

    const int n = shift_to(GAMMA_RATIO_RADIUS, parameters);
    DdComplex ratio = stirling_ratio(parameters, n + 0.25);
    if (n > 0) {
        /* (k + 1 + iτ) / (k + ½ + iτ) = ((k + 1)(k + ½) + τ² − iτ/2) / |k + ½ + iτ|² */
        DdComplex above = {dd(1), dd(0)};
        Dd below = dd(1);
        for (int k = 0; k < n; k++) {
            const Dd real = dd_plus(parameters->tau2, (k + 1) * (k + 0.5));
            above = ddc_mul(above, (DdComplex){real, dd(-0.5 * parameters->tau)});
            below = dd_mul(below, norm_with_tau(parameters, k + 0.5));
        }
        ratio = ddc_mul(ratio, ddc_times(above, dd_inverse(below)));
    }
    parameters->knows_gamma_ratio = true;
    return parameters->gamma_ratio = ratio;
}

/* Re ψ(w + ½), for w = a + iτ. */
static Dd stirling_digamma(const Parameters *parameters, double a)
{
    /* With u = 1/w², the real part of a polynomial in u takes a real recurrence (Goertzel):
     * b_k = c_k + 2 Re u · b_(k+1) − |u|² b_(k+2). */
    const Dd norm = norm_with_tau(parameters, a), u_norm = dd_inverse(dd_mul(norm, norm));
    const Dd u_real = dd_mul(dd_plus(dd_neg(parameters->tau2), a * a), u_norm);
    Dd b = dd(0), before = dd(0);
    int k = DIGAMMA_TERMS - 1;
    for (; k >= DIGAMMA_LEADING_TERMS; k--) {
        const double rest = mul_add(-u_norm.hi, before.hi, conical_tables.digamma[k].hi);
        before.hi = b.hi;
        b.hi = mul_add(2 * u_real.hi, b.hi, rest);
    }
    for (; k >= 0; k--) {
        const Dd rest = dd_accumulate(conical_tables.digamma[k], dd_neg(dd_mul(before, u_norm)));
        before = b;
        b = dd_accumulate(dd_mul(b, dd_scale(u_real, 2)), rest);
    }
    const Dd sum = dd_sub(dd_mul(b, u_real), dd_mul(before, u_norm));
    return dd_add(dd_scale(dd_log((Wide){norm, 0}), 0.5), sum);
}

Dd tau_digamma(Parameters *parameters)
{
    if (parameters->knows_digamma)
        return parameters->digamma;

    const int n = shift_to(DIGAMMA_RADIUS, parameters);
    Dd steps = dd(0);
    for (int k = 0; k < n; k++)
        steps = dd_accumulate(steps, dd_div(dd(k + 0.5), norm_with_tau(parameters, k + 0.5)));
    parameters->knows_digamma = true;
    return parameters->digamma = dd_sub(stirling_digamma(parameters, n), steps);
}
