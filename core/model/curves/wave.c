#include "core/model/curves/wave.h"

#include "core/model/number/scaled.h"
#include "core/model/source/equation.h"

#include <glib.h>
#include <math.h>

double wave_turning_point(const Scene *scene)
{
    if (scene->abscissa == ABSCISSA_TAU)
        return scene->fixed_x > 1 ? fabs(scene->m) / equation_s(scene_point(scene)) : INFINITY;
    return equation_turning_point(scene->m, scene->tau);
}

double wave_ratio(double tau)
{
    return G_PI / 2 * tanh(G_PI * fabs(tau));
}

/* R and ratio × P are the real and imaginary parts of one solution, whose modulus is smooth. */
ConicalScaled wave_envelope(const Sample *sample, Quantity quantity, double ratio)
{
    const int derivative = QUANTITIES[quantity].is_derivative;
    const ConicalScaled *f = sample->values.f;
    const ConicalScaled modulus =
        scaled_hypot(f[QUANTITY_R + derivative], scaled_times(f[QUANTITY_P + derivative], ratio));

    return quantity >= QUANTITY_R ? modulus : scaled_times(modulus, 1 / ratio);
}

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
