/* The relations here are those of docs/methods.md, "The functions". */
#include "core/conical/kernel/request.h"

#include "core/conical/arithmetic/elementary.h"
#include "core/conical/arithmetic/tables.h"
#include "core/conical/kernel/product.h"

/* Multiplies a solution and its derivative. */
static void scale_solution(Wide f[2], Wide factor)
{
    f[0] = wide_mul(f[0], factor);
    f[1] = wide_mul(f[1], factor);
}

static void undefine_solution(Wide f[2])
{
    f[0] = f[1] = wide_undefined();
}

/* (−1)^whole */
static double parity(const Parameters *parameters)
{
    return parameters->whole % 2 ? -1 : 1;
}

/* P^-m = P^m / Π, the paper's (2). R^-m = (−1)^m R^m / Π for a whole m, and is undefined for any
 * other. */
static void negate_order(Values *values, double side, Parameters *parameters)
{
    const Wide factor = wide_inverse(product_of_order(parameters));
    scale_solution(&values->f[CONICAL_P], factor);
    if (side < 0)
        scale_solution(&values->f[CONICAL_R], factor);
    else if (parameters->mu == 0)
        scale_solution(&values->f[CONICAL_R], wide_times(factor, dd(parity(parameters))));
    else
        undefine_solution(&values->f[CONICAL_R]);
}

/* a f + b g */
static Wide combine(Wide a, Wide f, Wide b, Wide g)
{
    return wide_add(wide_normalise(wide_mul(a, f)), wide_normalise(wide_mul(b, g)));
}

/* DLMF's P is cos(πm) P + (2/π) sin(πm) R above 1, and P(x) + sin(πm) P(−x) / cosh πτ below it. */
static void mix_for_dlmf(Values *values, double side, const Parameters *parameters)
{
    /* sin πμ keeps its digits however small μ is: next to x = 1, R′ can be large enough to match.
     */
    const double mu = parameters->mu;
    const DdComplex turn = dd_cis(dd_times(conical_tables.pi, mu));
    const Wide sine =
        fabs(mu) < 0x1p-60 ? wide_times(wide(mu), conical_tables.pi) : (Wide){turn.im, 0};

    Wide own = {dd(1), 0};
    Wide other = wide_times(sine, dd_scale(conical_tables.two_over_pi, parity(parameters)));
    if (side > 0)
        own.value = dd_scale(turn.re, parity(parameters));
    else
        other = wide_div(other, dd_cosh_factor(parameters->tau));

    for (int f = CONICAL_P; f <= CONICAL_DP; f++) {
        const Wide first = values->f[f], second = values->f[f + CONICAL_R];
        values->f[f] = combine(own, first, other, second);
        if (side < 0)
            values->f[f + CONICAL_R] = combine(own, second, other, first);
    }
}

void request_change_solutions(Values *values, const Request *request, const Argument *argument,
                              Parameters *parameters)
{
    const double side = argument->side;
    if (parameters->negative) {
        if (parameters->mu == 0 || !request->for_residuals)
            negate_order(values, side, parameters);
    } else if (request_mixes(request, parameters)) {
        mix_for_dlmf(values, side, parameters);
        if (side < 0 && !request->mirror)
            undefine_solution(&values->f[CONICAL_R]);
    } else if (side > 0) {
        scale_solution(&values->f[CONICAL_P], (Wide){dd(parity(parameters)), 0});
    }
}
