#include "core/model/source/equation.h"

#include "core/model/number/scaled.h"

#include <math.h>

double equation_s(Point point)
{
    /* x − 1 underflows at a tiny angle. */
    if (point.argument == CONICAL_THETA)
        return sin(point.exact);
    if (point.argument == CONICAL_XI)
        return sinh(point.exact);
    return sqrt(fabs(point_x_minus_1(point))) * sqrt(point_x_plus_1(point));
}

ConicalScaled equation_scaled_s(Point point)
{
    if (point.argument != CONICAL_XI || !isinf(point.x))
        return scaled_from_double(equation_s(point));
    if (point.exact < 0 || point.exact > EQUATION_MAX_XI)
        return scaled_from_double(NAN);
    return scaled_exp10((point.exact - M_LN2) * M_LOG10E);
}

ConicalScaled equation_x_over_s(Point point)
{
    if (isinf(point.x))
        return scaled_from_double(1);
    return scaled_div(scaled_from_double(point.x), equation_scaled_s(point));
}

/* (1 − x²) w″ = 2x w′ + (τ² + ¼ + m²/(1 − x²)) w */
ConicalScaled equation_second_derivative(Point point, ConicalScaled w, ConicalScaled dw)
{
    const ConicalScaled m = scaled_from_double(point.m), s = equation_scaled_s(point);
    const ConicalScaled x = isinf(point.x) ? s : scaled_from_double(point.x);
    const ConicalScaled one_minus_x2 =
        scaled_times(scaled_mul(s, s), point_is_above_1(point) ? -1 : 1);
    const ConicalScaled weight = scaled_add(scaled_from_double(point.tau * point.tau + 0.25),
                                            scaled_div(scaled_mul(m, m), one_minus_x2));

    return scaled_div(scaled_add(scaled_times(scaled_mul(x, dw), 2), scaled_mul(w, weight)),
                      one_minus_x2);
}

/* Where τ² − m²/s², the square of the WKB wave number, changes sign. */
double equation_turning_point(double m, double tau)
{
    return tau == 0 ? INFINITY : hypot(1, m / tau);
}

/* With q = √(τ²s² − m²)/x, the integral over ξ = arccosh x of √(τ² − m²/sinh²ξ) is
 * τ ln(x (τ + q)/√(τ² + m²)) − m arctan(q/m). See docs/formulas.md, "The WKB phase". */
double equation_phase(Point point)
{
    const double x = point.x, m = fabs(point.m), tau = fabs(point.tau);

    if (!point_is_above_1(point) || tau * equation_s(point) <= m)
        return 0;

    const double rate = tau * (equation_s(point) / x);
    const double q = sqrt(fmax(rate - m / x, 0)) * sqrt(rate + m / x);
    return fmax(tau * (log(x) + log((tau + q) / hypot(tau, m))) - m * atan2(q, m), 0);
}
