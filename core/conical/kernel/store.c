#include "core/conical/kernel/store.h"

/* Within its reach a patch is zero, or within 2^±160 of its constant term's size. So where that
 * is within 2^±SAFE_EXPONENT, every value fits a double. */
enum { SAFE_EXPONENT = 850 };

/* Stores value · 2^exponent as element i of function f. */
static ConicalStatus store(const ConicalOutputs *outputs, int f, size_t i, double value,
                           int exponent)
{
    if (!asks_for(outputs, f))
        return CONICAL_OK;
    const ConicalScaled scaled = to_scaled(value, exponent);
    const bool fits = scaled.exponent >= DBL_MIN_EXP && scaled.exponent <= DBL_MAX_EXP;
    if (outputs->scaled[f])
        outputs->scaled[f][i] = scaled;
    else if (fits)
        outputs->plain[f][i] = 2 * scaled.mantissa * power_of_two(scaled.exponent - 1);
    else if (scaled.exponent > 0)
        outputs->plain[f][i] = copysign(INFINITY, value);
    else
        outputs->plain[f][i] = ldexp(scaled.mantissa, scaled.exponent);

    if (isnan(value))
        return CONICAL_DOMAIN;
    return fits || outputs->scaled[f] ? CONICAL_OK : CONICAL_OVERFLOW;
}

ConicalStatus store_point(const ConicalOutputs *outputs, size_t i, const Point *point)
{
    ConicalStatus status = CONICAL_OK;
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
        const Wide value = point->f[f];
        status = worse(status, store(outputs, f, i, dd_round(value.value), value.exponent));
    }
    return status;
}

static bool fits_doubles(const ConicalOutputs *outputs, const Patch *patch)
{
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
        const int size = exponent_of(patch->coefficient[0][f]), exponent = patch->exponent[f];
        const bool safe = abs(size) <= SAFE_EXPONENT && abs(exponent) <= SAFE_EXPONENT &&
                          abs(size + exponent) <= SAFE_EXPONENT;
        if (outputs->scaled[f] || (outputs->plain[f] && !safe))
            return false;
    }
    return true;
}

static void store_plain(ConicalOutputs outputs, const double *x, size_t begin, size_t end,
                        const Patch *restrict patch)
{
    Lanes scale = lanes(0);
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++)
        scale[f] = outputs.plain[f] ? power_of_two(patch->exponent[f]) : 0;
    for (size_t i = begin; i < end; i++) {
        const Lanes values = patch_evaluate(patch, x[i]) * scale;
        for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
            if (outputs.plain[f])
                outputs.plain[f][i] = values[f];
        }
    }
}

static bool is_scaled_and_defined(const ConicalOutputs *outputs, const Patch *patch)
{
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
        if (outputs->plain[f] || (outputs->scaled[f] && isnan(patch->coefficient[0][f])))
            return false;
    }
    return true;
}

static void store_scaled(ConicalOutputs outputs, const double *x, size_t begin, size_t end,
                         const Patch *restrict patch)
{
    const int *e = patch->exponent;
    for (size_t i = begin; i < end; i++) {
        const Lanes values = patch_evaluate(patch, x[i]);
        const IntLanes shift = (lanes_exponent_of(values) + 1) & (values != 0);
        const IntLanes exponent = (shift + (IntLanes){e[0], e[1], e[2], e[3]}) & (values != 0);
        const Lanes mantissa = values * lanes_power_of_two(-shift);
        for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
            if (outputs.scaled[f])
                outputs.scaled[f][i] = (ConicalScaled){mantissa[f], (int)exponent[f]};
        }
    }
}

ConicalStatus store_patch(const ConicalOutputs *outputs, const double *x, size_t begin, size_t end,
                          const Patch *patch)
{
    ConicalStatus status = CONICAL_OK;
    if (fits_doubles(outputs, patch)) {
        store_plain(*outputs, x, begin, end, patch);
    } else if (is_scaled_and_defined(outputs, patch)) {
        store_scaled(*outputs, x, begin, end, patch);
    } else {
        for (size_t i = begin; i < end; i++) {
            const Lanes values = patch_evaluate(patch, x[i]);
            for (int f = 0; f < CONICAL_N_FUNCTIONS; f++)
                status = worse(status, store(outputs, f, i, values[f], patch->exponent[f]));
        }
    }
    return status;
}
