/* q − regular cancels as μ → 0, so each factor in it is written as 1 + μ · remainder, and only the
 * remainders are subtracted (docs/methods.md, "The series about ±1").
 *
 * Range: every μ, and 2^-1075 ≤ w < 2. Then w^±μ stays within 2^±807. */
#include "core/conical/kernel/leading.h"

#include "core/conical/arithmetic/elementary.h"
#include "core/conical/arithmetic/tables.h"
#include "core/conical/kernel/gamma.h"

static Dd power(Dd logarithm, double exponent)
{
    return wide_in_units(dd_exp(dd_times(logarithm, exponent)), 0);
}

Dd leading_p(Wide w, Parameters *parameters)
{
    const double mu = parameters->mu;
    if (mu == 0)
        return dd(1);
    const Dd w_to_mu = power(dd_log(w), mu);
    return dd_mul(dd_mul(w_to_mu, gamma_inverse(mu)), gamma_fraction_product(parameters));
}

/* (1 − cos πμ) / 2μ = sin²(πμ/2) / μ */
static Dd versine_quotient(double mu)
{
    const Dd half_pi = dd_scale(conical_tables.pi, 0.5), angle = dd_times(half_pi, mu);
    const Dd sine_over_mu = dd_mul(half_pi, dd_sinhc(dd_neg(dd_mul(angle, angle))));
    return dd_times(dd_mul(sine_over_mu, sine_over_mu), mu);
}

Leading leading_terms(Wide w, double side, Parameters *parameters)
{
    const double mu = parameters->mu;
    const MeanDigamma digamma = gamma_mean_digamma(parameters);
    const Dd log_w = dd_log_precise(w), rate = dd_add(log_w, digamma.mean);
    const Dd half_steps = dd_scale(digamma.steps, 0.5);
    if (mu == 0) /* r = −γ − Re ψ(½ + iτ) − ln w, as in the paper's (5) */
        return (Leading){dd(1), dd(1),
                         dd_sub(dd_sub(half_steps, conical_tables.euler_gamma), rate)};

    /* ρ = Π(μ) w^2μ = e^2σ / (1 + μ steps), where σ = μ rate. */
    const Dd sigma = dd_times(rate, mu), growth = wide_in_units(dd_exp_precise(sigma), 0);
    const Dd divisor = dd_plus(dd_times(digamma.steps, mu), 1);
    const Dd rho_over_growth = dd_div(growth, divisor);

    /* rise = (e^2σ − 1) / 2μ, and deficit = (1 − Cρ) / 2μ. */
    const Dd rise = fabs(sigma.hi) < 1
                        ? dd_mul(dd_mul(rate, growth), dd_sinhc(dd_mul(sigma, sigma)))
                        : dd_div(dd_plus(dd_mul(growth, growth), -1), dd(2 * mu));
    const Dd versine = side > 0 ? versine_quotient(mu) : dd(0);
    const Dd deficit = dd_add(dd_div(dd_sub(half_steps, rise), divisor),
                              dd_mul(dd_mul(rho_over_growth, growth), versine));

    /* plus and minus are 1 / Γ(1 ± μ), and N = Γ(1 + μ) Γ(1 − μ). */
    const InverseGamma inverse = gamma_inverse_parts(mu);
    const Dd odd_part = dd_times(inverse.odd, mu);
    const Dd plus = dd_add(inverse.even, odd_part), minus = dd_sub(inverse.even, odd_part);
    const Dd n = dd_inverse(dd_mul(plus, minus)), cosine = dd_plus(dd_times(versine, -2 * mu), 1);

    const Dd common = power(log_w, -mu), n_common = dd_mul(n, common);
    const Dd p = dd_mul(dd_mul(common, growth), dd_mul(rho_over_growth, plus));
    return (Leading){
        .regular = dd_mul(p, dd_mul(n, cosine)),
        .q = dd_mul(n_common, minus),
        .r = dd_mul(n_common, dd_sub(dd_mul(plus, deficit), inverse.odd)),
    };
}
