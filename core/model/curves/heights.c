#include "core/model/curves/heights.h"

#include "core/model/curves/wave.h"
#include "core/model/number/scaled.h"

#include <math.h>

static const ConicalScaled BREAK = {NAN, 0};

ConicalScaled height_of(const Sample *sample, Quantity quantity, Scale scale)
{
    const ConicalScaled value = sample->values.f[quantity];

    if (scale != SCALE_NORMALISED)
        return value;
    return scaled_div(value, wave_norm(wave_amplitude(sample->point.m, sample->point.tau), sample,
                                       QUANTITIES[quantity].is_derivative));
}

Heights heights_new(const Trace *trace, Quantity quantity, Scale scale, bool envelope)
{
    const Heights heights = {quantity, g_new(ConicalScaled, trace->n),
                             g_new(ConicalScaled, trace->n)};
    const bool of_p = QUANTITIES[quantity].solution == QUANTITY_P;
    ConicalScaled amplitude = BREAK, factor = BREAK;
    double ratio = NAN;

    for (size_t i = 0; i < trace->n; i++) {
        const Sample *sample = &trace->samples[i];
        const Node *node = &trace->nodes[i];
        const ConicalScaled value = sample->values.f[quantity];
        if (i == 0 || sample->point.tau != sample[-1].point.tau) {
            ratio = wave_ratio(sample->point.tau);
            factor = trace->pair && of_p ? wave_envelope_factor(sample->point.m, sample->point.tau)
                                         : BREAK;
            amplitude = scale == SCALE_NORMALISED
                            ? wave_amplitude(sample->point.m, sample->point.tau)
                            : BREAK;
        }

        /* Even where P has a value at the singular point, no line may cross it. */
        const bool crossed =
            sample->point.x == 1 && i > 0 && i + 1 < trace->n && sample[-1].point.x < 1;
        const bool enveloped =
            node->fill > 0 || (i > 0 && node[-1].band) || (envelope && node->on_column);
        heights.values[i] = crossed || !isfinite(value.mantissa) ? BREAK : value;
        heights.envelope[i] =
            enveloped && node->phase > 0
                ? wave_envelope(trace->pair ? &trace->pair[i] : sample, quantity, ratio)
                : BREAK;
        if (trace->pair && (of_p || sample->point.m < 0))
            heights.envelope[i] = scaled_mul(heights.envelope[i], factor);
        if (scale == SCALE_NORMALISED) {
            const ConicalScaled norm =
                wave_norm(amplitude, sample, QUANTITIES[quantity].is_derivative);
            heights.values[i] = scaled_div(heights.values[i], norm);
            heights.envelope[i] = scaled_div(heights.envelope[i], norm);
        }
    }
    return heights;
}

void heights_clear(Heights *heights)
{
    g_free(heights->values);
    g_free(heights->envelope);
}
