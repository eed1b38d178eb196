/* m and τ, and the functions of them alone. Each of those is computed when first asked for, and
 * then serves all the points of a curve. */
#pragma once

#include "core/conical/arithmetic/complex.h"
#include "core/conical/kernel/debye-series.h"
#include "core/conical/path.h"

#include <stdlib.h>

typedef struct {
    DdComplex value;
    int exponent;
} WideComplex;

typedef struct {
    int m; /* |m| */
    bool negative_m;
    double tau; /* |τ|, and at least LEAST_TAU */
    Dd tau2;

    bool knows_gamma_ratio, knows_digamma, knows_product, knows_rising, knows_debye;
    DdComplex gamma_ratio;
    Dd digamma;
    Wide product;
    WideComplex rising;
    DebyeSeries debye;
} Parameters;

/* P is an imaginary part divided by τ. The functions are even in τ, so a τ this small is zero to
 * within (τ ln x)² < 2^-100, and no limit has to be taken. */
#define LEAST_TAU 0x1p-60

static inline bool parameters_in_domain(int m, double tau)
{
    return m >= -CONICAL_MAX_M && m <= CONICAL_MAX_M && fabs(tau) <= CONICAL_MAX_TAU;
}

static inline void parameters_init(Parameters *parameters, int m, double tau)
{
    parameters->m = abs(m);
    parameters->negative_m = m < 0;
    parameters->tau = fabs(tau) > LEAST_TAU ? fabs(tau) : LEAST_TAU;
    parameters->tau2 = dd_product(parameters->tau, parameters->tau);
    parameters->knows_gamma_ratio = parameters->knows_digamma = false;
    parameters->knows_product = parameters->knows_rising = parameters->knows_debye = false;
}

/* |a + iτ|², for an a whose square is exact. */
static inline Dd norm_with_tau(const Parameters *parameters, double a)
{
    const Dd sum = dd_sum(a * a, parameters->tau2.hi);
    return (Dd){sum.hi, sum.lo + parameters->tau2.lo};
}

/* τ² with a high part so short that (k − ½)² adds to it exactly, for any k below 2^15. The low part
 * may then be as much as 2^-21 of the sum. */
static inline Dd short_tau2(const Parameters *parameters)
{
    const double hi = round_to(parameters->tau2.hi, 0x1p-22);
    return (Dd){hi, (parameters->tau2.hi - hi) + parameters->tau2.lo};
}

/* Γ(½ + iτ) / Γ(1 + iτ) */
#define tau_gamma_ratio ON_PATH(tau_gamma_ratio)
DdComplex tau_gamma_ratio(Parameters *parameters);

/* Re ψ(½ + iτ) */
#define tau_digamma ON_PATH(tau_digamma)
Dd tau_digamma(Parameters *parameters);

/* Π, the product of |k − ½ + iτ|² over k = 1 … |m| */
#define order_product ON_PATH(order_product)
Wide order_product(Parameters *parameters);

/* (½ + iτ)_m, the product of k − ½ + iτ over k = 1 … |m| */
#define order_rising ON_PATH(order_rising)
WideComplex order_rising(Parameters *parameters);

/* Fills in parameters->debye. */
#define debye_prepare ON_PATH(debye_prepare)
void debye_prepare(Parameters *parameters);
