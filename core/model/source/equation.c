#include "core/model/source/equation.h"

#include "core/model/number/scaled.h"

#include <math.h>

double equation_s(Point point)
{
    return sqrt(fabs(point_x_minus_1(point))) * sqrt(point_x_plus_1(point));
}

ConicalScaled equation_second_derivative(Point point, ConicalScaled w, ConicalScaled dw)
{
    const ConicalScaled lead =
        scaled_times(scaled_from_double(-point_x_minus_1(point)), point_x_plus_1(point));
    const ConicalScaled weight =
        scaled_add(scaled_from_double(point.tau * point.tau + 0.25),
                   scaled_div(scaled_from_double(point.m * point.m), lead));

    return scaled_div(scaled_add(scaled_times(scaled_times(dw, point.x), 2), scaled_mul(w, weight)),
                      lead);
}

double equation_turning_point(double m, double tau)
{
    return tau == 0 ? INFINITY : hypot(1, m / tau);
}

/* With q = √(τ²s² − m²)/x, the integral over ξ = arccosh x of √(τ² − m²/sinh²ξ) is
 * τ ln(x (τ + q)/√(τ² + m²)) − m arctan(q/m). */
double equation_phase(Point point)
{
    const double x = point.x, m = fabs(point.m), tau = fabs(point.tau);

    if (x <= 1 || tau * equation_s(point) <= m)
        return 0;

    const double rate = tau * (equation_s(point) / x);
    const double q = sqrt(fmax(rate - m / x, 0)) * sqrt(rate + m / x);
    return fmax(tau * (log(x) + log((tau + q) / hypot(tau, m))) - m * atan2(q, m), 0);
}
