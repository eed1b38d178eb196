/* Values beyond a double's range: a double-double and a binary exponent. */
#pragma once

#include "core/conical/arithmetic/dd.h"

#include <conical.h>
#include <stdint.h>
#include <string.h>

enum { FRACTION_BITS = DBL_MANT_DIG - 1, EXPONENT_BIAS = DBL_MAX_EXP - 1 };

/* value · 2^exponent. The value need not be near 1. */
typedef struct {
    Dd value;
    int exponent;
} Wide;

/* ilogb() of a normal number, without the call. */
static inline int exponent_of(double a)
{
    uint64_t bits;
    memcpy(&bits, &a, sizeof bits);
    return (int)(bits << 1 >> (FRACTION_BITS + 1)) - EXPONENT_BIAS;
}

/* 2^n, for −1022 ≤ n ≤ 1023. */
static inline double power_of_two(int n)
{
    const uint64_t bits = (uint64_t)(n + EXPONENT_BIAS) << FRACTION_BITS;
    double power;
    memcpy(&power, &bits, sizeof power);
    return power;
}

/* The same number with its value in [1, 2), or zero. */
static inline Wide wide_normalise(Wide a)
{
    const int shift = a.value.hi == 0 ? 0 : exponent_of(a.value.hi);
    return (Wide){dd_scale(a.value, power_of_two(-shift)), a.exponent + shift};
}

static inline Wide wide_mul(Wide a, Wide b)
{
    return (Wide){dd_mul(a.value, b.value), a.exponent + b.exponent};
}

static inline Wide wide_div(Wide a, Wide b)
{
    return (Wide){dd_div(a.value, b.value), a.exponent - b.exponent};
}

static inline Wide wide_inverse(Wide a)
{
    return (Wide){dd_inverse(a.value), -a.exponent};
}

/* value · 2^exponent in the caller's form. */
static inline ConicalScaled to_scaled(double value, int exponent)
{
    const int shift = exponent_of(value) + 1;
    if (shift >= DBL_MIN_EXP && shift < DBL_MAX_EXP - 1)
        return (ConicalScaled){value * power_of_two(-shift), exponent + shift};
    if (value == 0 || !isfinite(value))
        return (ConicalScaled){value, 0};
    int rest;
    value = frexp(value, &rest);
    return (ConicalScaled){value, exponent + rest};
}
