/* From one of the paper's expansions to all four values: the recurrence (8) in m, upward for P as
 * well as for R, and the derivative (4). */
#include "core/conical/inspect.h"
#include "core/conical/paper/paper.h"

#include <stdlib.h>

/* paper_pair() divides by tanh πτ. The functions are even in τ, so this is zero to all digits. */
static const double LEAST_TAU = 0x1p-60;

static PaperPair expand(ConicalMethod method, double x, int m, double tau)
{
    if (method.expansion == CONICAL_SERIES)
        return paper_series(x, m, tau);
    if (method.expansion == CONICAL_KUMMER)
        return paper_kummer(x, m, tau, method.terms);
    return paper_large_x(x, m, tau);
}

/* a f + b g */
static PaperPair combine(double a, PaperPair f, double b, PaperPair g)
{
    return (PaperPair){paper_add(paper_times(f.p, a), paper_times(g.p, b)),
                       paper_add(paper_times(f.r, a), paper_times(g.r, b))};
}

static ConicalScaled divide(ConicalScaled a, ConicalScaled b)
{
    return paper_scaled(a.mantissa / b.mantissa, a.exponent - b.exponent);
}

/* P^-m = P^m / Π, which is (2), and R^-m = (−1)^m R^m / Π, which follows from (18). */
static void negate_order(ConicalValues *values, int m, double tau)
{
    const ConicalScaled product = conical_product(m, tau);
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++)
        values->f[f] = divide(values->f[f], paper_times(product, f >= CONICAL_R && m % 2 ? -1 : 1));
}

static bool can_apply(ConicalMethod method, double x, int m, double tau)
{
    const bool has_terms = method.terms >= 1 && method.terms <= CONICAL_MAX_TERMS;
    return method.expansion != CONICAL_AUTOMATIC &&
           (method.expansion != CONICAL_KUMMER || has_terms) && x > 1 &&
           conical_route(x, m, tau) != CONICAL_ROUTE_NONE;
}

ConicalValues conical_by_method(ConicalMethod method, double x, int m, double tau)
{
    if (!can_apply(method, x, m, tau))
        return (ConicalValues){{{NAN, 0}, {NAN, 0}, {NAN, 0}, {NAN, 0}}};

    tau = fmax(fabs(tau), LEAST_TAU);
    const int order = abs(m), first = method.recur ? 0 : order;
    const double s = paper_s(x), c = x / s;
    PaperPair lower = expand(method, x, first, tau), upper = expand(method, x, first + 1, tau);
    /* f^(k+1) = (2kx/s) f^k − ((k − ½)² + τ²) f^(k−1) */
    for (int k = first + 1; k <= order; k++) {
        const PaperPair next =
            combine(2 * k * c, upper, -((k - 0.5) * (k - 0.5) + tau * tau), lower);
        lower = upper;
        upper = next;
    }

    /* s f′ = (mx/s) f^m − f^(m+1) */
    const PaperPair slope = combine(order * c, lower, -1, upper);
    const ConicalScaled scaled_s = paper_scaled(s, 0);
    ConicalValues values = {
        {lower.p, divide(slope.p, scaled_s), lower.r, divide(slope.r, scaled_s)}};
    if (m < 0)
        negate_order(&values, order, tau);
    return values;
}
