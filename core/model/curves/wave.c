#include "core/model/curves/wave.h"

#include "core/model/scaled.h"

#include <glib.h>
#include <math.h>

/* √|x² − 1|, without overflow. */
static double s_of(double x)
{
    return sqrt(fabs(x - 1)) * sqrt(x + 1);
}

double wave_turning_point(const Scene *scene)
{
    if (scene->abscissa == ABSCISSA_TAU)
        return scene->fixed_x > 1 ? ABS(scene->m) / s_of(scene->fixed_x) : INFINITY;
    return scene->tau == 0 ? INFINITY : hypot(1, scene->m / scene->tau);
}

/* The integral over ξ = arccosh x of √(τ² − m²/sinh²ξ). */
double wave_phase(double x, int m, double tau)
{
    tau = fabs(tau);
    m = ABS(m);
    if (x <= 1 || tau * s_of(x) <= m)
        return 0;

    const double rate = tau * (s_of(x) / x);
    const double q = sqrt(fmax(rate - m / x, 0)) * sqrt(rate + m / x);
    return fmax(tau * (log(x) + log((tau + q) / hypot(tau, m))) - m * atan2(q, m), 0);
}

double wave_ratio(double tau)
{
    return G_PI / 2 * tanh(G_PI * fabs(tau));
}

/* R and ratio × P are the real and imaginary parts of one solution, whose modulus is smooth. */
ConicalScaled wave_envelope(const Sample *sample, ConicalFunction function, double ratio)
{
    const int derivative = function_is_derivative(function);
    const ConicalScaled *f = sample->values.f;
    const ConicalScaled modulus =
        scaled_hypot(f[CONICAL_R + derivative], scaled_times(f[CONICAL_P + derivative], ratio));

    return function >= CONICAL_R ? modulus : scaled_times(modulus, 1 / ratio);
}

ConicalScaled wave_amplitude(int m, double tau)
{
    const double tanh_over_tau = fabs(tau) < 1e-9 ? G_PI : tanh(G_PI * tau) / tau;
    return scaled_sqrt(scaled_times(conical_product(m, tau), G_PI / 2 * tanh_over_tau));
}

ConicalScaled wave_norm(ConicalScaled amplitude, const Sample *sample, bool derivative)
{
    const double s = s_of(sample->x);
    const ConicalScaled norm = scaled_times(amplitude, 1 / sqrt(s));

    if (!derivative)
        return norm;
    const double rate = hypot(hypot(sample->tau, 0.5), hypot(sample->m, 1) / s);
    return scaled_div(scaled_times(norm, rate), scaled_from_double(s));
}

ConicalScaled wave_slope(const Sample *sample, ConicalFunction function)
{
    const ConicalScaled *f = sample->values.f;
    if (!function_is_derivative(function))
        return f[function + 1];

    /* (1 − x²) w″ = 2x w′ + (τ² + ¼ + m²/(1 − x²)) w */
    const double x = sample->x, m = sample->m;
    const ConicalScaled lead = scaled_times(scaled_from_double(1 - x), 1 + x);
    const double weight = sample->tau * sample->tau + 0.25 + m * m / scaled_to_double(lead);
    const ConicalScaled sum = scaled_add(scaled_times(scaled_times(f[function], x), 2),
                                         scaled_times(f[function - 1], weight));
    return scaled_div(sum, lead);
}
