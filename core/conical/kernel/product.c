/* Π, the product of (k − ½)² + τ² over k = 1 … |m|, four factors at a time.
 *
 * Range: every m and τ. Relative error: 2^-90. */
#include "core/conical/arithmetic/lanes.h"
#include "core/conical/kernel/parameters.h"

/* A factor lies between 2^-2 and 2^21, so four lanes of this many multiply to less than 2^900. */
enum { FACTORS_PER_SCALING = 10 * N_LANES };

Wide order_product(Parameters *parameters)
{
    if (parameters->knows_product)
        return parameters->product;

    const int m = parameters->m;
    Wide product = {dd(1), 0};
    int k = 0;
    while (k + N_LANES <= m) {
        DdLanes part = ddl(dd(1));
        for (const int end = k + FACTORS_PER_SCALING; k < end && k + N_LANES <= m; k += N_LANES) {
            const Lanes a = (Lanes){0.5, 1.5, 2.5, 3.5} + (double)k;
            part = ddl_mul(part, ddl_accumulate(ddl(parameters->tau2), (DdLanes){a * a}));
        }
        const Dd all = dd_mul(dd_mul(ddl_get(part, 0), ddl_get(part, 1)),
                              dd_mul(ddl_get(part, 2), ddl_get(part, 3)));
        product.value = dd_normalise(dd_mul(product.value, all));
        product = wide_normalise(product);
    }
    for (; k < m; k++)
        product.value = dd_mul(product.value, norm_with_tau(parameters, k + 0.5));
    parameters->knows_product = true;
    return parameters->product = wide_normalise(product);
}
