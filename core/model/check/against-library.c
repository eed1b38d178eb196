#include "core/model/check/against-library.h"

#include "core/model/check/check.h"
#include "core/model/number/scaled.h"

#include <math.h>

/* Each value is moved toward the truth, by as much as its printing may have moved it away. */
static Values unrounded(const Program *program, Values values, const Values *truth)
{
    for (Quantity f = 0; f < N_QUANTITIES; f++) {
        const ConicalScaled rounding = program_rounding(program, f, values.f[f]);
        if (rounding.mantissa == 0)
            continue;

        const double off = scaled_ratio(scaled_sub(truth->f[f], values.f[f]), rounding);
        if (isfinite(off))
            values.f[f] = scaled_add(values.f[f], scaled_times(rounding, CLAMP(off, -1, 1)));
    }
    return values;
}

static Errors errors_of(Source source, const Sample *sample, const Sample *truth)
{
    const Values values =
        source.program ? unrounded(source.program, sample->values, &truth->values) : sample->values;
    Errors errors;

    check_against(truth, &values, errors.of);
    check_excuse(sample, source, &truth->values, errors.of);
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
