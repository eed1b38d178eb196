/* m and τ, and the functions of them alone. Each of those is computed when first asked for, and
 * then serves all the points of a curve. */
#pragma once

#include "core/conical/arithmetic/complex.h"
#include "core/conical/arithmetic/wide.h"
#include "core/conical/path.h"

#include <stdlib.h>

typedef struct {
    int m; /* |m| */
    bool negative_m;
    double tau; /* |τ|, and at least LEAST_TAU */
    Dd tau2;

    /* Zero until known. */
    DdComplex gamma_ratio;
    Dd digamma;
    Wide product;
} Parameters;

/* P is an imaginary part divided by τ. The functions are even in τ, so a τ this small is zero to
 * within (τ ln x)² < 2^-100, and no limit has to be taken. */
#define LEAST_TAU 0x1p-60

static inline bool parameters_in_domain(int m, double tau)
{
    return m >= -CONICAL_MAX_M && m <= CONICAL_MAX_M && fabs(tau) <= CONICAL_MAX_TAU;
}

static inline Parameters parameters_of(int m, double tau)
{
    tau = fabs(tau) > LEAST_TAU ? fabs(tau) : LEAST_TAU;
    return (Parameters){.m = abs(m), .negative_m = m < 0, .tau = tau, .tau2 = dd_product(tau, tau)};
}

/* |a + iτ|², for an a whose square is exact. */
static inline Dd norm_with_tau(const Parameters *parameters, double a)
{
    const Dd sum = dd_sum(a * a, parameters->tau2.hi);
    return (Dd){sum.hi, sum.lo + parameters->tau2.lo};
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
