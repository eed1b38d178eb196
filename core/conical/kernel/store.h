/* Writes values where the caller asked for them. Each function returns their status. */
#pragma once

#include "core/conical/kernel/column.h"
#include "core/conical/kernel/taylor.h"

static inline ConicalStatus worse(ConicalStatus a, ConicalStatus b)
{
    return a > b ? a : b;
}

static inline bool asks_for(const ConicalOutputs *outputs, int f)
{
    return outputs->plain[f] || outputs->scaled[f] || outputs->all;
}

/* store_value(), for any value and any output. */
#define store_any_value ON_PATH(store_any_value)
ConicalStatus store_any_value(const ConicalOutputs *outputs, int f, size_t i, double value,
                              int64_t exponent);

/* Stores value · 2^exponent as element i of function f, which was asked for. */
static inline ConicalStatus store_value(const ConicalOutputs *outputs, int f, size_t i,
                                        double value, int64_t exponent)
{
    /* Most often a double is wanted, and one multiplication gives it exactly. */
    if (outputs->plain[f] && exponent > -EXPONENT_BIAS && exponent < EXPONENT_BIAS) {
        const double plain = value * power_of_two(exponent);
        if (fabs(plain) > DBL_MIN && fabs(plain) <= DBL_MAX) {
            outputs->plain[f][i] = plain;
            return CONICAL_OK;
        }
    }
    return store_any_value(outputs, f, i, value, exponent);
}

/* Element i of every function that was asked for. */
static inline ConicalStatus store_values(const ConicalOutputs *outputs, size_t i,
                                         const Values *values)
{
    ConicalStatus status = CONICAL_OK;
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
        const Wide *value = &values->f[f];
        if (asks_for(outputs, f))
            status =
                worse(status, store_value(outputs, f, i, dd_round(value->value), value->exponent));
    }
    return status;
}

/* NaN, as elements begin … end − 1. */
#define store_undefined ON_PATH(store_undefined)
ConicalStatus store_undefined(const ConicalOutputs *outputs, size_t begin, size_t end);

/* The patch's values at elements begin … end − 1 of `at`. */
#define store_patch ON_PATH(store_patch)
ConicalStatus store_patch(const ConicalOutputs *outputs, Column at, size_t begin, size_t end,
                          const Patch *patch);
