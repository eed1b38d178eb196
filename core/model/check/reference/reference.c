#include "core/model/check/reference/reference.h"

#include "core/model/number/scaled.h"

#include <math.h>

#ifdef HAVE_ARB
#include "core/model/check/reference/balls.h"
#endif

bool reference_is_arb(void)
{
#ifdef HAVE_ARB
    return true;
#else
    return false;
#endif
}

static Truth truth_of_library(double x, int m, double tau)
{
    Truth truth = {0};
    ConicalScaled *f = truth.nearest.f;
    conical_pr_scaled(x, m, tau, &f[CONICAL_P], &f[CONICAL_DP], &f[CONICAL_R], &f[CONICAL_DR]);
    if (fabs(x) < 1) {
        conical_pr_scaled(-x, m, tau, &f[CONICAL_R], &f[CONICAL_DR], NULL, NULL);
        f[CONICAL_DR].mantissa *= -1;
    }
    return truth;
}

Truth reference_truth(double x, int m, double tau)
{
#ifdef HAVE_ARB
    /* At x = 1 the values are 0, 1 and −(τ² + ¼)/2, which take no Arb. */
    if (x != 1 && conical_route(x, m, tau) != CONICAL_ROUTE_NONE)
        return balls_truth(x, m, tau);
#endif
    return truth_of_library(x, m, tau);
}

/* δ g′ and δ g″ but for their signs, the second from the differential equation. δ is 0 at x = 1. */
static void find_swings(double x, int m, double tau, const ConicalScaled g[2],
                        ConicalScaled swing[2])
{
    if (x == 1)
        return;
    const double lambda = tau * tau + 0.25, m2 = (double)m * m;
    const ConicalScaled s2 = scaled_times(scaled_from_double(fabs(x - 1)), x + 1);
    const ConicalScaled root =
        scaled_sqrt(scaled_add(scaled_times(s2, lambda), scaled_from_double(m2 + 1)));
    const ConicalScaled from_slope = scaled_times(scaled_times(g[1], x), 2);
    const ConicalScaled from_value = scaled_times(g[0], lambda + m2 / (1 - x) / (1 + x));

    swing[0] = scaled_div(scaled_mul(s2, g[1]), root);
    swing[1] = scaled_div(scaled_add(from_slope, from_value), root);
}

static double error_of(ConicalScaled computed, ConicalScaled nearest, ConicalScaled rest,
                       ConicalScaled swing)
{
    if (!isfinite(nearest.mantissa))
        return NAN;
    if (!isfinite(computed.mantissa))
        return INFINITY;
    const ConicalScaled difference = scaled_sub(scaled_sub(computed, nearest), rest);
    if (difference.mantissa == 0)
        return 0;
    return fabs(scaled_ratio(difference, scaled_hypot(nearest, swing)));
}

void reference_measure(double x, int m, double tau, const Truth *truth, const ConicalValues *values,
                       double errors[CONICAL_N_FUNCTIONS])
{
    ConicalScaled swing[CONICAL_N_FUNCTIONS] = {{0}};
    find_swings(x, m, tau, &truth->nearest.f[CONICAL_P], &swing[CONICAL_P]);
    find_swings(x, m, tau, &truth->nearest.f[CONICAL_R], &swing[CONICAL_R]);
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++)
        errors[f] = error_of(values->f[f], truth->nearest.f[f], truth->rest.f[f], swing[f]);
}

void reference_errors(double x, int m, double tau, const ConicalValues *values,
                      double errors[CONICAL_N_FUNCTIONS])
{
    const Truth truth = reference_truth(x, m, tau);
    reference_measure(x, m, tau, &truth, values, errors);
}
