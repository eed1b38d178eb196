/* The products over k = 1 … |m|: Π, of (k − ½)² + τ², and the rising factorial, of k − ½ + iτ.
 *
 * Range: every m and τ. Error: 2^-68 in Π, and 2^-60 of the modulus in the other. */
#include "core/conical/arithmetic/lanes.h"
#include "core/conical/kernel/recurrence.h"

/* A factor lies between 2^-2 and 2^21, so this many stay below 2^900. */
enum { STEPS_PER_SCALING = 40 };

/* Four factors at a time. */
Wide order_product(Parameters *parameters)
{
    if (parameters->knows_product)
        return parameters->product;

    const Dd tau2 = short_tau2(parameters);
    DdLanes part = ddl(dd(1));
    IntLanes exponent = {0};
    Lanes half = {0.5, 1.5, 2.5, 3.5};
    for (int steps = parameters->m / N_LANES; steps > 0; steps -= STEPS_PER_SCALING) {
        for (int i = steps < STEPS_PER_SCALING ? steps : STEPS_PER_SCALING; i > 0; i--) {
            const Lanes factor = lanes_mul_add(half, half, lanes(tau2.hi));
            const DdLanes next = ddl_product(part.hi, factor);
            part.lo = lanes_mul_add(part.lo, factor + tau2.lo,
                                    lanes_mul_add(part.hi, lanes(tau2.lo), next.lo));
            part.hi = next.hi;
            half += N_LANES;
        }
        const IntLanes shift = lanes_exponent_of(part.hi);
        part = ddl_scale(ddl_normalise(part), lanes_power_of_two(-shift));
        exponent += shift;
    }

    Wide product = {dd_mul(dd_mul(ddl_get(part, 0), ddl_get(part, 1)),
                           dd_mul(ddl_get(part, 2), ddl_get(part, 3))),
                    (int)(exponent[0] + exponent[1] + exponent[2] + exponent[3])};
    for (int i = 0; i < parameters->m % N_LANES; i++)
        product.value = dd_mul(product.value, norm_with_tau(parameters, half[0] + i));
    parameters->knows_product = true;
    return parameters->product = wide_normalise(product);
}

/* Its real and imaginary parts obey the recurrence in m, as that stands for an infinite x. */
WideComplex order_rising(Parameters *parameters)
{
    if (parameters->knows_rising)
        return parameters->rising;

    const Argument infinite = argument_of(DBL_MAX);
    Orders re = {dd(1), dd(0.5), 0}, im = {dd(0), dd(parameters->tau), 0};
    recur(&infinite, parameters, &re, &im);
    const DdComplex value = {re.lower, dd_scale(im.lower, power_of_two(im.exponent - re.exponent))};
    parameters->knows_rising = true;
    return parameters->rising = (WideComplex){value, re.exponent};
}
