#include "core/model/curves/wave.h"

#include "core/model/number/scaled.h"
#include "core/model/source/equation.h"

#include <glib.h>
#include <math.h>

double wave_turning_point(Abscissa abscissa, Point parameters)
{
    const double m = fabs(parameters.m), tau = fabs(parameters.tau);

    if (abscissa == ABSCISSA_TAU)
        return parameters.x > 1 ? m / equation_s(parameters) : INFINITY;
    if (abscissa == ABSCISSA_XI)
        return tau == 0 ? INFINITY : asinh(m / tau);
    return abscissa_is_x(abscissa) ? equation_turning_point(m, tau) : INFINITY;
}

double wave_ratio(double tau)
{
    return G_PI / 2 * tanh(G_PI * fabs(tau));
}

/* R and ratio × P are the real and imaginary parts of one solution, whose modulus is smooth. */
ConicalScaled wave_envelope(const Sample *pair, Quantity quantity, double ratio)
{
    const int derivative = QUANTITIES[quantity].is_derivative;
    const ConicalScaled *f = pair->values.f;
    const ConicalScaled modulus =
        scaled_hypot(f[QUANTITY_R + derivative], scaled_times(f[QUANTITY_P + derivative], ratio));

    return QUANTITIES[quantity].solution == QUANTITY_R ? modulus : scaled_times(modulus, 1 / ratio);
}

/* P^−m = P^m/Π. DLMF's P is cos(πm) P + (2/π) sin(πm) R, and R is a quarter of a wave from P. */
ConicalScaled wave_envelope_factor(double m, double tau)
{
    if (m < 0)
        return conical_product(m, tau);
    return scaled_from_double(hypot(cos(G_PI * m), tanh(G_PI * tau) * sin(G_PI * m)));
}

/* A² s = π Π tanh(πτ)/(2τ) */
ConicalScaled wave_amplitude(double m, double tau)
{
    const double tanh_over_tau = fabs(tau) < 1e-9 ? G_PI : tanh(G_PI * tau) / tau;
    return scaled_sqrt(scaled_times(conical_product(m, tau), G_PI / 2 * tanh_over_tau));
}

ConicalScaled wave_norm(ConicalScaled amplitude, const Sample *sample, bool derivative)
{
    const double s = equation_s(sample->point);
    const ConicalScaled norm = scaled_times(amplitude, 1 / sqrt(s));

    if (!derivative)
        return norm;
    const double rate = hypot(hypot(sample->point.tau, 0.5), hypot(sample->point.m, 1) / s);
    return scaled_div(scaled_times(norm, rate), scaled_from_double(s));
}

ConicalScaled wave_slope(const Sample *sample, Quantity quantity)
{
    const ConicalScaled *f = sample->values.f;
    if (!QUANTITIES[quantity].is_derivative)
        return f[quantity + 1];
    return equation_second_derivative(sample->point, f[quantity - 1], f[quantity]);
}

/* The point (R, kP) circles the origin from angle 0 at x = 1, and the WKB phase is within π/4 below
 * that angle. So P's nth zero is at angle nπ and R's at (n − ½)π, and each derivative has one zero
 * between two of its function's. */
int wave_zero_number(const Scene *scene, Point point, Quantity quantity)
{
    const bool of_p = QUANTITIES[quantity].solution == QUANTITY_P;
    const bool mixed =
        of_p && scene->convention == CONICAL_DLMF && point.m > 0 && !point_has_whole_order(point);
    const bool derivative = QUANTITIES[quantity].is_derivative;

    if (!point_is_above_1(point) || (mixed && derivative) ||
        (scene->abscissa == ABSCISSA_TAU && (mixed || derivative || point.tau < 0)))
        return 0;

    point.m = fabs(point.m);
    const Sample pair = source_sample(SOURCE_LIBRARY, point);
    const ConicalScaled r = pair.values.f[QUANTITY_R];
    const ConicalScaled kp = scaled_times(pair.values.f[QUANTITY_P], wave_ratio(point.tau));
    const ConicalScaled length = scaled_hypot(kp, r);
    const double rough = equation_phase(point) + G_PI / 8;
    const double angle =
        rough +
        remainder(atan2(scaled_ratio(kp, length), scaled_ratio(r, length)) - rough, 2 * G_PI);

    /* DLMF's P mixes the two, and vanishes once within each half turn. */
    if (mixed)
        return (int)floor(angle / G_PI) + 1;
    /* P rises from x = 1, to a first maximum, for every order but 0. */
    if (derivative)
        return (int)floor(angle / G_PI + (of_p ? point.m != 0 : 0.5));
    return (int)round(angle / G_PI + (of_p ? 0 : 0.5));
}
