/* (1 − x²) W{P, R} = Π above 1, which is the paper's (3), and (1 − x²) W{P(x), P(−x)} =
 * (2/π) cosh(πτ) Π below it. For a negative m, Π turns into its inverse, and above 1 gains the sign
 * (−1)^m. See docs/methods.md, "The functions". */
#include "core/conical/kernel/wronskian.h"

#include "core/conical/arithmetic/elementary.h"
#include "core/conical/kernel/argument.h"
#include "core/conical/kernel/column.h"
#include "core/conical/kernel/product.h"
#include "core/conical/kernel/values.h"

static Wide signed_order_product(Parameters *parameters)
{
    const Wide product = product_of_order(parameters);
    return parameters->negative ? wide_inverse(product) : product;
}

ConicalScaled wronskian_product(double m, double tau)
{
    if (!parameters_in_domain(m, tau))
        return (ConicalScaled){NAN, 0};
    Parameters parameters;
    parameters_init(&parameters, m, tau);
    const Wide product = signed_order_product(&parameters);
    return to_scaled(dd_round(product.value), product.exponent);
}

/* 1 / ((1 − x²) W), on this side of 1. */
static Wide inverse_of_exact(Parameters *parameters, double side)
{
    const Wide inverse = wide_inverse(signed_order_product(parameters));
    if (side < 0)
        return wide_div(inverse, dd_cosh_factor(parameters->tau));
    if (parameters->negative && parameters->mu != 0)
        return wide_undefined();
    return parameters->negative && parameters->whole % 2 ? wide_neg(inverse) : inverse;
}

/* 1 − x², which is 0 at x = 1. The commonest case needs no square root. */
static inline Wide one_minus_square(double at, ConicalArgument kind)
{
    if (kind == CONICAL_X && at < 0x1p64)
        return (Wide){dd_plus(dd_product(at, -at), 1), 0};
    Argument argument;
    argument_init(&argument, at, kind);
    return (Wide){dd_scale(dd_mul(argument.s, argument.s), -argument.side), 2 * argument.shift};
}

static inline Wide cross_term(ConicalScaled a, ConicalScaled b)
{
    return (Wide){dd_product(a.mantissa, b.mantissa), (int64_t)a.exponent + b.exponent};
}

/* |factor · W − 1| */
static inline double residual(const ConicalScaled *f, Wide factor)
{
    const Wide wronskian = wide_add(cross_term(f[CONICAL_P], f[CONICAL_DR]),
                                    wide_neg(cross_term(f[CONICAL_DP], f[CONICAL_R])));
    if (!isfinite(wronskian.value.hi))
        return NAN;
    const Dd ratio = wide_in_units(wide_mul(wronskian, factor), 0);
    return isinf(ratio.hi) ? INFINITY : fabs((ratio.hi - 1) + ratio.lo);
}

static void curve_residuals(Column at, ConicalArgument kind, const ConicalValues *values, size_t n,
                            double m, double tau, double *residuals)
{
    const bool in_domain = parameters_in_domain(m, tau);
    Parameters parameters;
    parameters_init(&parameters, in_domain ? m : 0, in_domain ? tau : 0);
    Wide inverse[2] = {{dd(0), 0}, {dd(0), 0}}; /* above and below 1, each 0 until it is needed */

    for (size_t i = 0; i < n; i++) {
        const double here = column_get(at, i);
        const Wide weight =
            in_domain && argument_in_domain(here, kind) ? one_minus_square(here, kind) : wide(0);

        /* Beyond that exponent, the derivatives in x are too small for a ConicalScaled. */
        if (weight.value.hi == 0 || weight.exponent > INT_MAX) {
            residuals[i] = NAN;
            continue;
        }
        const bool below = weight.value.hi > 0;
        if (inverse[below].value.hi == 0)
            inverse[below] = inverse_of_exact(&parameters, below ? -1 : 1);
        residuals[i] = residual(values[i].f, wide_mul(weight, inverse[below]));
    }
}

void wronskian_residuals(const double *x, const ConicalValues *values, size_t n, double m,
                         double tau, double *residuals)
{
    curve_residuals(column_of_doubles(x), CONICAL_X, values, n, m, tau, residuals);
}

void wronskian_residuals_at(const ConicalPoint *points, ConicalArgument kind,
                            const ConicalValues *values, size_t n, double *residuals)
{
    for (size_t i = 0, end; i < n; i = end) {
        end = curve_end(points, i, n);
        const double m = points[i].m == trunc(points[i].m) ? points[i].m : fabs(points[i].m);
        curve_residuals(column_of_arguments(points + i), kind, values + i, end - i, m,
                        points[i].tau, residuals + i);
    }
}
