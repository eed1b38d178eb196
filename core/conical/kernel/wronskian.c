/* (1 − x²) W{P, R} = Π above 1, and (1 − x²) W{P(x), P(−x)} = (2/π) cosh(πτ) Π below it. For a
 * negative m, Π turns into its inverse, and above 1 gains the sign (−1)^m. */
#include "core/conical/kernel/wronskian.h"

#include "core/conical/arithmetic/elementary.h"
#include "core/conical/kernel/argument.h"
#include "core/conical/kernel/parameters.h"

static Wide signed_order_product(Parameters *parameters)
{
    const Wide product = order_product(parameters);
    return parameters->negative_m ? wide_inverse(product) : product;
}

ConicalScaled wronskian_product(int m, double tau)
{
    if (!parameters_in_domain(m, tau))
        return (ConicalScaled){NAN, 0};
    Parameters parameters;
    parameters_init(&parameters, m, tau);
    const Wide product = signed_order_product(&parameters);
    return to_scaled(dd_round(product.value), product.exponent);
}

/* a · 2^exponent, for any exponent. */
static inline Dd shifted(Dd a, int exponent)
{
    if (abs(exponent) < EXPONENT_BIAS)
        return dd_scale(a, power_of_two(exponent));
    return (Dd){ldexp(a.hi, exponent), ldexp(a.lo, exponent)};
}

static inline Wide cross_term(ConicalScaled a, ConicalScaled b)
{
    return (Wide){dd_product(a.mantissa, b.mantissa), a.exponent + b.exponent};
}

static inline Wide difference(Wide a, Wide b)
{
    /* A zero has no say in the exponent. */
    const bool by_a = b.value.hi == 0 || (a.value.hi != 0 && a.exponent > b.exponent);
    const int exponent = by_a ? a.exponent : b.exponent;
    const Dd first = shifted(a.value, a.exponent - exponent);
    return (Wide){dd_sub(first, shifted(b.value, b.exponent - exponent)), exponent};
}

static inline Wide one_minus_square(double x)
{
    if (x < 0x1p64)
        return (Wide){dd_plus(dd_product(x, -x), 1), 0};
    const ConicalScaled scaled = to_scaled(x, 0);
    return (Wide){dd_product(scaled.mantissa, -scaled.mantissa), 2 * scaled.exponent};
}

static inline double residual(double x, const ConicalScaled *f, Wide inverse_of_exact)
{
    const Wide wronskian = difference(cross_term(f[CONICAL_P], f[CONICAL_DR]),
                                      cross_term(f[CONICAL_DP], f[CONICAL_R]));
    if (!isfinite(wronskian.value.hi))
        return NAN;
    const Wide ratio = wide_mul(wronskian, wide_mul(one_minus_square(x), inverse_of_exact));
    const Dd plain = shifted(ratio.value, ratio.exponent);
    return isinf(plain.hi) ? INFINITY : fabs((plain.hi - 1) + plain.lo);
}

void wronskian_residuals(const double *x, const ConicalValues *values, size_t n, int m, double tau,
                         double *residuals)
{
    if (!parameters_in_domain(m, tau)) {
        for (size_t i = 0; i < n; i++)
            residuals[i] = NAN;
        return;
    }

    Parameters parameters;
    parameters_init(&parameters, m, tau);
    const Wide inverse = wide_inverse(signed_order_product(&parameters));
    const Wide above = {dd_scale(inverse.value, m < 0 && m % 2 ? -1 : 1), inverse.exponent};
    Wide below = {dd(0), 0}; /* until it is needed */

    for (size_t i = 0; i < n; i++) {
        if (x[i] < 1 && below.value.hi == 0)
            below = wide_mul(inverse, wide_inverse(dd_cosh_factor(parameters.tau)));
        const bool defined = x_in_domain(x[i]) && x[i] != 1;
        residuals[i] = defined ? residual(x[i], values[i].f, x[i] < 1 ? below : above) : NAN;
    }
}
