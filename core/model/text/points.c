#include "core/model/text/points.h"

#include <math.h>

void points_evaluate(const Row *rows, size_t n, ConicalMethod method, Sample *samples)
{
    for (size_t i = 0; i < n; i++) {
        const int m = fabs(rows[i].m) <= CONICAL_MAX_M ? (int)rows[i].m : CONICAL_MAX_M + 1;
        samples[i] = (Sample){.x = rows[i].x, .m = m, .tau = rows[i].tau};
    }
    samples_evaluate(samples, n, method);
}

bool point_defines(const Sample *sample, ConicalFunction function)
{
    /* Above 1, a NaN may be a method's failure. Up to 1, the values are the library's own. */
    if (sample->x > 1)
        return isfinite(sample->x) && ABS(sample->m) <= CONICAL_MAX_M &&
               fabs(sample->tau) <= CONICAL_MAX_TAU;
    return function <= CONICAL_DP && !isnan(sample->values.f[function].mantissa);
}

ConicalValues point_swap_sign(double x, double m, ConicalValues values)
{
    if (x > 1 && fmod(m, 2) == 1) {
        values.f[CONICAL_P].mantissa *= -1;
        values.f[CONICAL_DP].mantissa *= -1;
    }
    return values;
}
