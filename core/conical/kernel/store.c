#include "core/conical/kernel/store.h"

#include <stdlib.h>

/* Within its reach a patch is zero, or within 2^±160 of its constant term's size. So where that
 * is within 2^±SAFE_EXPONENT, every value fits a double. */
enum { SAFE_EXPONENT = 850 };

ConicalStatus store_any_value(const ConicalOutputs *outputs, int f, size_t i, double value,
                              int64_t exponent)
{
    const ConicalScaled scaled = to_scaled(value, exponent);
    bool fits = scaled.mantissa != 0 || value == 0;
    if (outputs->all) {
        outputs->all[i].f[f] = scaled;
    } else if (outputs->scaled[f]) {
        outputs->scaled[f][i] = scaled;
    } else if (scaled.exponent >= DBL_MIN_EXP && scaled.exponent <= DBL_MAX_EXP) {
        outputs->plain[f][i] = 2 * scaled.mantissa * power_of_two(scaled.exponent - 1);
    } else {
        outputs->plain[f][i] = scaled.exponent > 0 ? copysign(INFINITY, value)
                                                   : ldexp(scaled.mantissa, scaled.exponent);
        fits = false;
    }
    return isnan(value) ? CONICAL_DOMAIN : fits ? CONICAL_OK : CONICAL_OVERFLOW;
}

ConicalStatus store_undefined(const ConicalOutputs *outputs, size_t begin, size_t end)
{
    const Values undefined = values_undefined();
    ConicalStatus status = CONICAL_OK;
    for (size_t i = begin; i < end; i++)
        status = store_values(outputs, i, &undefined);
    return status;
}

static bool fits_doubles(const ConicalOutputs *outputs, const Patch *patch)
{
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
        const int64_t size = exponent_of(patch->coefficient[0][f]), exponent = patch->exponent[f];
        const bool safe = llabs(size) <= SAFE_EXPONENT && llabs(exponent) <= SAFE_EXPONENT &&
                          llabs(size + exponent) <= SAFE_EXPONENT;
        if (asks_for(outputs, f) && !(outputs->plain[f] && safe))
            return false;
    }
    return true;
}

static inline void put_plain_lanes(const ConicalOutputs *outputs, size_t i, Lanes values)
{
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
        if (outputs->plain[f])
            outputs->plain[f][i] = values[f];
    }
}

/* Here and in store_scaled(), a loop for each kind of patch keeps more of it in registers. */
static void store_plain(ConicalOutputs outputs, Column at, size_t begin, size_t end,
                        const Patch *restrict patch)
{
    Lanes scale = lanes(0);
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++)
        scale[f] = outputs.plain[f] ? power_of_two(patch->exponent[f]) : 0;
    if (patch->in_angle) {
        for (size_t i = begin; i < end; i++)
            put_plain_lanes(&outputs, i, scale * patch_evaluate_in_angle(patch, column_get(at, i)));
    } else {
        for (size_t i = begin; i < end; i++)
            put_plain_lanes(&outputs, i, scale * patch_evaluate_in_x(patch, column_get(at, i)));
    }
}

static bool fits_scaled(const ConicalOutputs *outputs, const Patch *patch)
{
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
        const bool safe = !isnan(patch->coefficient[0][f]) && patch->exponent[f] > INT_MIN / 2;
        if (asks_for(outputs, f) && (outputs->plain[f] || !safe))
            return false;
    }
    return true;
}

static inline void put_scaled_lanes(const ConicalOutputs *outputs, size_t i, Lanes values,
                                    IntLanes exponent)
{
    const IntLanes shift = (lanes_exponent_of(values) + 1) & (values != 0);
    const Lanes mantissa = values * lanes_power_of_two(-shift);
    exponent = (exponent + shift) & (values != 0);
    ConicalValues *all = outputs->all;
    for (int f = 0; all && f < CONICAL_N_FUNCTIONS; f++)
        all[i].f[f] = (ConicalScaled){mantissa[f], (int)exponent[f]};
    for (int f = 0; !all && f < CONICAL_N_FUNCTIONS; f++) {
        if (outputs->scaled[f])
            outputs->scaled[f][i] = (ConicalScaled){mantissa[f], (int)exponent[f]};
    }
}

static void store_scaled(ConicalOutputs outputs, Column at, size_t begin, size_t end,
                         const Patch *restrict patch)
{
    const IntLanes e = {patch->exponent[0], patch->exponent[1], patch->exponent[2],
                        patch->exponent[3]};
    if (patch->in_angle) {
        for (size_t i = begin; i < end; i++)
            put_scaled_lanes(&outputs, i, patch_evaluate_in_angle(patch, column_get(at, i)), e);
    } else {
        for (size_t i = begin; i < end; i++)
            put_scaled_lanes(&outputs, i, patch_evaluate_in_x(patch, column_get(at, i)), e);
    }
}

ConicalStatus store_patch(const ConicalOutputs *outputs, Column at, size_t begin, size_t end,
                          const Patch *patch)
{
    ConicalStatus status = CONICAL_OK;
    if (fits_doubles(outputs, patch)) {
        store_plain(*outputs, at, begin, end, patch);
    } else if (fits_scaled(outputs, patch)) {
        store_scaled(*outputs, at, begin, end, patch);
    } else {
        for (size_t i = begin; i < end; i++) {
            const Lanes values = patch_evaluate(patch, column_get(at, i));
            for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
                if (asks_for(outputs, f))
                    status =
                        worse(status, store_value(outputs, f, i, values[f], patch->exponent[f]));
            }
        }
    }
    return status;
}
