#include "core/conical/kernel/product.h"

#include "core/conical/arithmetic/lanes.h"
#include "core/conical/kernel/gamma.h"

/* A factor lies between 2^-4 and 2^21, so this many stay below 2^900. */
enum { STEPS_PER_SCALING = 40 };

/* Each lane takes every fourth factor. */
Wide product_of_whole(Parameters *parameters)
{
    if (parameters->known.whole_product)
        return parameters->whole_product;

    const int n = parameters->whole;
    const ShortFactor b = short_factor(parameters);
    DdLanes part = ddl(dd(1));
    IntLanes exponent = {0};
    Lanes h = {0.5, 1.5, 2.5, 3.5};
    for (int steps = n / N_LANES; steps > 0; steps -= STEPS_PER_SCALING) {
        for (int i = steps < STEPS_PER_SCALING ? steps : STEPS_PER_SCALING; i > 0; i--) {
            const Lanes hi = lanes_mul_add(h, h + b.linear.hi, lanes(b.constant.hi));
            const Lanes lo = lanes_mul_add(h, lanes(b.linear.lo), lanes(b.constant.lo));
            const DdLanes next = ddl_product(part.hi, hi);
            part.lo = lanes_mul_add(part.lo, hi + lo, lanes_mul_add(part.hi, lo, next.lo));
            part.hi = next.hi;
            h += N_LANES;
        }
        const IntLanes shift = lanes_exponent_of(part.hi);
        part = ddl_scale(ddl_normalise(part), lanes_power_of_two(-shift));
        exponent += shift;
    }

    Wide product = {dd_mul(dd_mul(ddl_get(part, 0), ddl_get(part, 1)),
                           dd_mul(ddl_get(part, 2), ddl_get(part, 3))),
                    exponent[0] + exponent[1] + exponent[2] + exponent[3]};
    for (int k = n - n % N_LANES + 1; k <= n; k++)
        product = wide_times(product, product_factor(parameters, k));
    parameters->known.whole_product = true;
    return parameters->whole_product = wide_normalise(product);
}

Wide product_of_order(Parameters *parameters)
{
    const Wide whole = product_of_whole(parameters);
    return parameters->mu == 0 ? whole : wide_times(whole, gamma_fraction_product(parameters));
}
