/* The series of series.c, cut down to their first terms, where w = s/2:
 *
 *     P^m = Π(m) w^m / Γ(1 + m),    and for m ≥ ¾,    R^m = ½ Γ(m) w^-m.
 *
 * Here s² and 1/s may be beyond a double, so every number is Wide.
 *
 * Range: s < 2^-64, where the terms left out are below (τs)^1.5 < 2^-80. Error: 2^-59. */
#include "core/conical/kernel/limit.h"

#include "core/conical/arithmetic/elementary.h"
#include "core/conical/kernel/leading.h"

static Wide widen(Dd a)
{
    return wide_normalise((Wide){dd_normalise(a), 0});
}

/* P and the second solution of series.c, next to x = 1. */
static Values near_one(const Argument *argument, Parameters *parameters)
{
    const double m = parameters->m, mu = parameters->mu;
    const Wide w = {argument->s, argument->shift - 1};
    const Leading leading = leading_terms(w, argument->side, parameters);

    /* ½ Γ(μ + 1) w^-μ = q/2, so r becomes R^m at the last division by w. */
    Wide p = widen(leading_p(w, parameters));
    Wide r = widen(parameters->whole ? dd_scale(leading.q, 0.5) : leading.r);
    for (int k = 1; k <= parameters->whole; k++) {
        const Dd order = dd_sum(k, mu);
        p = wide_times(wide_mul(p, w), dd_div(product_factor(parameters, k), order));
        r = wide_times(wide_div(r, w), k < parameters->whole ? order : dd(1));
        p = wide_normalise((Wide){dd_normalise(p.value), p.exponent});
        r = wide_normalise((Wide){dd_normalise(r.value), r.exponent});
    }

    /* d(ln w)/dx = 1 / (x² − 1). In P′, the next term of the series counts when m is tiny. */
    const Wide rate = {dd_scale(dd_mul(argument->inverse_s, argument->inverse_s), argument->side),
                       -2 * argument->shift};
    const Wide m_rate = wide_mul(wide(m), rate);
    const Wide next_term = widen(dd_div(norm_with_tau(parameters, 0.5), dd_sum(-2, -2 * m)));
    const Wide dp = wide_mul(p, wide_add(m_rate, next_term));
    const Wide dr = parameters->whole
                        ? wide_mul(r, m_rate)
                        : wide_mul(widen(dd_scale(dd_add(leading.q, leading.regular), 0.5)), rate);
    return (Values){{p, dp, r, wide_neg(dr)}};
}

void limit_evaluate(Values *values, const Argument *argument, Parameters *parameters)
{
    *values = near_one(argument, parameters);
    if (argument->side > 0)
        return;

    /* Below 1, the second solution of the series gives P(−x) = (2/π) cosh(πτ) R(x). */
    Wide *f = values->f;
    if (argument->x.hi < 0) {
        const Wide factor = dd_cosh_factor(parameters->tau);
        f[CONICAL_P] = wide_mul(f[CONICAL_R], factor);
        f[CONICAL_DP] = wide_neg(wide_mul(f[CONICAL_DR], factor));
    }
    f[CONICAL_R] = f[CONICAL_DR] = wide_undefined();
}
