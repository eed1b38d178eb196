/* m and τ, with a cache of the quantities that depend on them alone. Each of those is computed when
 * it is first asked for, and then serves all the points of a curve. */
#pragma once

#include "core/conical/arithmetic/complex.h"
#include "core/conical/kernel/debye-series.h"

/* Π(μ) = e^(2μ mean) / (1 + μ steps), in a form that keeps all the digits of (Π(μ) − 1) / μ.
 * At μ = 0, mean − steps / 2 is Re ψ(½ + iτ). */
typedef struct {
    Dd mean, steps;
} MeanDigamma;

typedef struct {
    /* |m| = whole + μ exactly, with −¼ ≤ μ < ¾. The series about ±1 need μ away from 1, and
     * Γ(½ + μ + iτ) needs it away from −½. */
    double m, mu;
    int whole;
    bool negative;

    double tau; /* |τ|, and at least LEAST_TAU */
    Dd tau2;

    struct {
        bool ratio, tanh, digamma, fraction_product, whole_product, rising, debye;
    } known;
    DdComplex ratio; /* from gamma.h */
    Dd tanh, fraction_product;
    MeanDigamma digamma;
    Wide whole_product; /* from product.h */
    DdComplex rising;   /* from large-x.c, times 2^rising_exponent */
    int64_t rising_exponent;
    DebyeSeries debye;
} Parameters;

/* P is an imaginary part divided by τ. The functions are even in τ, so a τ this small is as good as
 * zero, to within (τξ)² < 2^-76, and no limit has to be taken. */
#define LEAST_TAU 0x1p-70

static inline bool parameters_in_domain(double m, double tau)
{
    return fabs(m) <= CONICAL_MAX_M && fabs(tau) <= CONICAL_MAX_TAU;
}

static inline void parameters_init(Parameters *parameters, double m, double tau)
{
    parameters->m = fabs(m);
    parameters->whole = (int)(fabs(m) + 0.25);
    parameters->mu = fabs(m) - parameters->whole;
    parameters->negative = m < 0;
    parameters->tau = fabs(tau) > LEAST_TAU ? fabs(tau) : LEAST_TAU;
    parameters->tau2 = dd_product(parameters->tau, parameters->tau);
    memset(&parameters->known, 0, sizeof parameters->known);
}

/* |a + iτ|², for an a whose square is exact. */
static inline Dd norm_with_tau(const Parameters *parameters, double a)
{
    const Dd sum = dd_sum(a * a, parameters->tau2.hi);
    return (Dd){sum.hi, sum.lo + parameters->tau2.lo};
}

/* b_k = (k + μ − ½)² + τ², which is Π(μ + k) / Π(μ + k − 1). */
static inline Dd product_factor(const Parameters *parameters, int k)
{
    if (parameters->mu == 0)
        return norm_with_tau(parameters, k - 0.5);
    const Dd a = dd_sum(k - 0.5, parameters->mu);
    return dd_accumulate(dd_mul(a, a), parameters->tau2);
}

/* b_k = h² + linear · h + constant, where h = k − ½. The high parts have so few bits that they give
 * the high part of b_k exactly, for any k below 2^15. The low part may then be 2^-18 of the sum. */
typedef struct {
    Dd linear, constant;
} ShortFactor;

static inline ShortFactor short_factor(const Parameters *parameters)
{
    const double mu = parameters->mu;
    const Dd constant = mu == 0 ? parameters->tau2 : dd_add(parameters->tau2, dd_product(mu, mu));
    const double linear_hi = round_to(2 * mu, 0x1p-21), hi = round_to(constant.hi, 0x1p-22);
    return (ShortFactor){{linear_hi, 2 * mu - linear_hi}, {hi, (constant.hi - hi) + constant.lo}};
}
