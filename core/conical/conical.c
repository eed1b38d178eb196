/* The entry points. Each hands its work to the kernel, as compiled for this processor. */
#include "core/conical/inspect.h"
#include "core/conical/path.h"

#include <math.h>

const ConicalPath *conical_best_path(void)
{
#ifdef CONICAL_HAVE_AVX2
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        return &conical_avx2_path;
#endif
    return &conical_portable_path;
}

ConicalStatus conical_p(double x, int m, double tau, double *p)
{
    return conical_curve(&x, 1, m, tau, p, NULL, NULL, NULL);
}

ConicalStatus conical_r(double x, int m, double tau, double *r)
{
    return conical_curve(&x, 1, m, tau, NULL, NULL, r, NULL);
}

ConicalStatus conical_pr(double x, int m, double tau, double *p, double *dp, double *r, double *dr)
{
    return conical_curve(&x, 1, m, tau, p, dp, r, dr);
}

ConicalStatus conical_curve(const double *x, size_t n, int m, double tau, double *p, double *dp,
                            double *r, double *dr)
{
    return conical_best_path()->curve(x, n, m, tau, &(ConicalOutputs){.plain = {p, dp, r, dr}});
}

ConicalStatus conical_pr_scaled(double x, int m, double tau, ConicalScaled *p, ConicalScaled *dp,
                                ConicalScaled *r, ConicalScaled *dr)
{
    return conical_curve_scaled(&x, 1, m, tau, p, dp, r, dr);
}

ConicalStatus conical_curve_scaled(const double *x, size_t n, int m, double tau, ConicalScaled *p,
                                   ConicalScaled *dp, ConicalScaled *r, ConicalScaled *dr)
{
    return conical_best_path()->curve(x, n, m, tau, &(ConicalOutputs){.scaled = {p, dp, r, dr}});
}

/* The order as the kernel takes it. One that is not whole is outside its domain. */
static int whole_order(double m)
{
    return fabs(m) <= CONICAL_MAX_M && m == (int)m ? (int)m : CONICAL_MAX_M + 1;
}

ConicalRoute conical_route(double x, double m, double tau)
{
    return conical_best_path()->route(x, whole_order(m), tau);
}

int conical_route_direction(double x, double m, double tau)
{
    return conical_best_path()->direction(x, whole_order(m), tau);
}

ConicalScaled conical_product(double m, double tau)
{
    return conical_best_path()->product(whole_order(m), tau);
}

void conical_residuals(const double *x, const ConicalValues *values, size_t n, double m,
                       double tau, double *residuals)
{
    conical_best_path()->residuals(x, values, n, whole_order(m), tau, residuals);
}

static double x_of(ConicalPoint point, ConicalArgument argument)
{
    return argument == CONICAL_X ? point.at : NAN;
}

static int sign_of(ConicalPoint point, ConicalConvention convention)
{
    const int m = whole_order(point.m);
    return convention == CONICAL_DLMF && point.at > 1 && m > 0 && m % 2 ? -1 : 1;
}

ConicalStatus conical_eval(const ConicalPoint *points, size_t n, ConicalArgument argument,
                           ConicalConvention convention, double *p, double *dp, double *r,
                           double *dr)
{
    ConicalStatus worst = CONICAL_OK;
    for (size_t i = 0; i < n; i++) {
        const ConicalStatus status = conical_pr(
            x_of(points[i], argument), whole_order(points[i].m), points[i].tau, p ? p + i : NULL,
            dp ? dp + i : NULL, r ? r + i : NULL, dr ? dr + i : NULL);
        worst = status > worst ? status : worst;
        if (p)
            p[i] *= sign_of(points[i], convention);
        if (dp)
            dp[i] *= sign_of(points[i], convention);
    }
    return worst;
}

ConicalStatus conical_eval_scaled(const ConicalPoint *points, size_t n, ConicalArgument argument,
                                  ConicalConvention convention, ConicalScaled *p, ConicalScaled *dp,
                                  ConicalScaled *r, ConicalScaled *dr)
{
    ConicalStatus worst = CONICAL_OK;
    for (size_t i = 0; i < n; i++) {
        const ConicalStatus status = conical_pr_scaled(
            x_of(points[i], argument), whole_order(points[i].m), points[i].tau, p ? p + i : NULL,
            dp ? dp + i : NULL, r ? r + i : NULL, dr ? dr + i : NULL);
        worst = status > worst ? status : worst;
        if (p)
            p[i].mantissa *= sign_of(points[i], convention);
        if (dp)
            dp[i].mantissa *= sign_of(points[i], convention);
    }
    return worst;
}

void conical_inspect(const ConicalPoint *points, size_t n, ConicalArgument argument,
                     ConicalConvention convention, ConicalValues *values, double *residuals)
{
    for (size_t i = 0; i < n; i++) {
        const double x = x_of(points[i], argument), tau = points[i].tau;
        const int m = whole_order(points[i].m);
        ConicalScaled *f = values[i].f;
        conical_pr_scaled(x, m, tau, f, f + 1, f + 2, f + 3);
        if (fabs(x) < 1) {
            conical_pr_scaled(-x, m, tau, f + 2, f + 3, NULL, NULL);
            f[CONICAL_DR].mantissa *= -1;
        }
        if (residuals)
            conical_residuals(&x, &values[i], 1, m, tau, &residuals[i]);
        f[CONICAL_P].mantissa *= sign_of(points[i], convention);
        f[CONICAL_DP].mantissa *= sign_of(points[i], convention);
    }
}
