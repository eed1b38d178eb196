/* Values beyond a double's range: a double-double and a binary exponent. */
#pragma once

#include "core/conical/arithmetic/dd.h"

#include <conical.h>
#include <limits.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

enum { FRACTION_BITS = DBL_MANT_DIG - 1, EXPONENT_BIAS = DBL_MAX_EXP - 1 };

/* value · 2^exponent. The value need not be near 1. A large ξ takes the exponent beyond an int. */
typedef struct {
    Dd value;
    int64_t exponent;
} Wide;

/* ilogb() of a normal number, without the call. */
static inline int exponent_of(double a)
{
    uint64_t bits;
    memcpy(&bits, &a, sizeof bits);
    return (int)(bits << 1 >> (FRACTION_BITS + 1)) - EXPONENT_BIAS;
}

/* 2^n, for −1022 ≤ n ≤ 1023. */
static inline double power_of_two(int64_t n)
{
    const uint64_t bits = (uint64_t)(n + EXPONENT_BIAS) << FRACTION_BITS;
    double power;
    memcpy(&power, &bits, sizeof power);
    return power;
}

/* Any finite double, even a subnormal one. */
static inline Wide wide(double a)
{
    int exponent;
    const double mantissa = frexp(a, &exponent);
    return (Wide){dd(mantissa), exponent};
}

/* a · 2^-exponent as a double-double, which may underflow or overflow. */
static inline Dd wide_in_units(Wide a, int64_t exponent)
{
    const int64_t shift = a.exponent - exponent;
    if (shift > -EXPONENT_BIAS && shift < EXPONENT_BIAS)
        return dd_scale(a.value, power_of_two(shift));
    const int bounded = (int)fmax(-INT_MAX, fmin((double)shift, INT_MAX));
    return (Dd){ldexp(a.value.hi, bounded), ldexp(a.value.lo, bounded)};
}

/* The same number with its value in [1, 2), or zero. */
static inline Wide wide_normalise(Wide a)
{
    const int shift = a.value.hi == 0 ? 0 : exponent_of(a.value.hi);
    return (Wide){dd_scale(a.value, power_of_two(-shift)), a.exponent + shift};
}

static inline Wide wide_neg(Wide a)
{
    return (Wide){dd_neg(a.value), a.exponent};
}

/* For values within 2^±400 of 1, or zero. */
static inline Wide wide_add(Wide a, Wide b)
{
    /* The exponent of a zero means nothing. */
    const bool by_a = b.value.hi == 0 || (a.value.hi != 0 && a.exponent > b.exponent);
    const int64_t exponent = by_a ? a.exponent : b.exponent;
    return (Wide){dd_add(wide_in_units(a, exponent), wide_in_units(b, exponent)), exponent};
}

static inline Wide wide_times(Wide a, Dd b)
{
    return (Wide){dd_mul(a.value, b), a.exponent};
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

/* value · 2^exponent in the caller's form, or 0 if it is too small even for that. */
static inline ConicalScaled to_scaled(double value, int64_t exponent)
{
    int shift = exponent_of(value) + 1;
    if (shift >= DBL_MIN_EXP && shift < DBL_MAX_EXP - 1)
        value *= power_of_two(-shift);
    else if (value == 0 || !isfinite(value))
        return (ConicalScaled){value == 0 ? 0 : value, 0};
    else
        value = frexp(value, &shift);
    exponent += shift;
    return exponent < INT_MIN ? (ConicalScaled){0, 0} : (ConicalScaled){value, (int)exponent};
}
