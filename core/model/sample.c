#include "core/model/sample.h"

#include <glib.h>
#include <math.h>

/* Long enough to spread a curve's set-up, short enough to stay in the cache. */
enum { LONGEST_RUN = 8192 };

/* The library's array form, with P(−x) standing in for R on (−1, 1). */
static void evaluate_automatic(const double *x, size_t n, int m, double tau, ConicalValues *values)
{
    g_autofree ConicalScaled *p = g_new(ConicalScaled, n * CONICAL_N_FUNCTIONS);
    ConicalScaled *dp = p + n, *r = dp + n, *dr = r + n;
    g_autofree double *mirrored = g_new(double, n);
    size_t n_inside = 0;

    conical_curve_scaled(x, n, m, tau, p, dp, r, dr);
    for (size_t i = 0; i < n; i++) {
        values[i] = (ConicalValues){{p[i], dp[i], r[i], dr[i]}};
        if (fabs(x[i]) < 1)
            mirrored[n_inside++] = -x[i];
    }
    if (n_inside == 0)
        return;

    conical_curve_scaled(mirrored, n_inside, m, tau, p, dp, NULL, NULL);
    for (size_t i = 0, k = 0; i < n; i++) {
        if (fabs(x[i]) < 1) {
            values[i].f[CONICAL_R] = p[k];
            values[i].f[CONICAL_DR] = (ConicalScaled){-dp[k].mantissa, dp[k].exponent};
            k++;
        }
    }
}

static bool takes_method(const Sample *sample, ConicalMethod method)
{
    return method.expansion != CONICAL_AUTOMATIC && sample->x > 1 &&
           conical_route(sample->x, sample->m, sample->tau) != CONICAL_ROUTE_NONE;
}

static void evaluate_run(Sample *samples, size_t n, ConicalMethod method)
{
    const int m = samples[0].m;
    const double tau = samples[0].tau;
    g_autofree double *x = g_new(double, n);
    g_autofree double *residuals = g_new(double, n);
    g_autofree ConicalValues *values = g_new(ConicalValues, n);

    for (size_t i = 0; i < n; i++)
        x[i] = samples[i].x;
    if (takes_method(samples, method)) {
        for (size_t i = 0; i < n; i++)
            values[i] = conical_by_method(method, x[i], m, tau);
    } else {
        evaluate_automatic(x, n, m, tau, values);
    }
    conical_residuals(x, values, n, m, tau, residuals);
    for (size_t i = 0; i < n; i++) {
        samples[i].values = values[i];
        samples[i].residual = residuals[i];
    }
}

static bool same_run(const Sample *a, const Sample *b, ConicalMethod method)
{
    return a->m == b->m && a->tau == b->tau && takes_method(a, method) == takes_method(b, method);
}

void samples_evaluate(Sample *samples, size_t n, ConicalMethod method)
{
    for (size_t start = 0, end = 0; start < n; start = end) {
        do
            end++;
        while (end < n && end - start < LONGEST_RUN &&
               same_run(&samples[start], &samples[end], method));
        evaluate_run(samples + start, end - start, method);
    }
}

Sample sample_at(double x, int m, double tau, ConicalMethod method)
{
    Sample sample = {.x = x, .m = m, .tau = tau};
    samples_evaluate(&sample, 1, method);
    return sample;
}
