/* The entry points. Each hands its work to the kernel, as compiled for this processor. */
#include "core/conical/inspect.h"
#include "core/conical/path.h"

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

ConicalStatus conical_eval(const ConicalPoint *points, size_t n, ConicalArgument argument,
                           ConicalConvention convention, double *p, double *dp, double *r,
                           double *dr)
{
    return conical_best_path()->eval(points, n, argument, convention,
                                     &(ConicalOutputs){.plain = {p, dp, r, dr}});
}

ConicalStatus conical_eval_scaled(const ConicalPoint *points, size_t n, ConicalArgument argument,
                                  ConicalConvention convention, ConicalScaled *p, ConicalScaled *dp,
                                  ConicalScaled *r, ConicalScaled *dr)
{
    return conical_best_path()->eval(points, n, argument, convention,
                                     &(ConicalOutputs){.scaled = {p, dp, r, dr}});
}

void conical_inspect(const ConicalPoint *points, size_t n, ConicalArgument argument,
                     ConicalConvention convention, ConicalValues *values, double *residuals)
{
    conical_best_path()->inspect(points, n, argument, convention, values, residuals);
}

ConicalRoute conical_route(double x, double m, double tau)
{
    return conical_best_path()->route(x, m, tau);
}

int conical_route_direction(double x, double m, double tau)
{
    return conical_best_path()->direction(x, m, tau);
}

ConicalScaled conical_product(double m, double tau)
{
    return conical_best_path()->product(m, tau);
}

void conical_residuals(const double *x, const ConicalValues *values, size_t n, double m, double tau,
                       double *residuals)
{
    conical_best_path()->residuals(x, values, n, m, tau, residuals);
}
