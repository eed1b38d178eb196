#include "core/model/check/against-library.h"

#include "core/model/check/check.h"
#include "core/model/number/scaled.h"

#include <math.h>

static bool is_normal_double(ConicalScaled value)
{
    return scaled_fits_double(value) && isnormal(scaled_to_double(value));
}

/* A program in doubles can do no better than 0, a subnormal number, an infinity or a NaN. One that
 * prints a larger exponent is judged as usual. */
static bool is_excused(ConicalScaled value, ConicalScaled truth)
{
    const double rounded = scaled_to_double(value);

    if (truth.mantissa == 0 || is_normal_double(truth))
        return false;
    return !isnormal(value.mantissa) || fpclassify(rounded) == FP_SUBNORMAL;
}

static Errors errors_of(Source source, const Sample *sample, const Sample *truth)
{
    Errors errors;

    check_against(truth, &sample->values, errors.of);
    for (Quantity f = 0; source.program && f < N_QUANTITIES; f++) {
        if (!source_gives(source, f) || !sample_defines(truth, f) ||
            (!sample->lost && is_excused(sample->values.f[f], truth->values.f[f])))
            errors.of[f] = NAN;
    }
    errors.largest = sample->lost ? INFINITY : check_largest(errors.of);
    return errors;
}

void check_against_library(Source source, const Sample *samples, size_t n, Errors *errors)
{
    g_autofree Sample *truths = g_new(Sample, n);

    /* A program is given x, however the point was chosen. */
    for (size_t i = 0; i < n; i++) {
        const Point point = samples[i].point;
        truths[i].point = source.program ? (Point){point.x, point.m, point.tau} : point;
    }
    for (size_t start = 0, end = 0; start < n; start = end) {
        const Source library = {.convention = source_convention_at(source, samples[start].point)};

        while (end < n && source_convention_at(source, samples[end].point) == library.convention)
            end++;
        source_evaluate(library, truths + start, end - start);
    }
    for (size_t i = 0; i < n; i++)
        errors[i] = errors_of(source, &samples[i], &truths[i]);
}
