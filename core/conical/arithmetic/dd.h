/* Double-double arithmetic: a number is hi + lo, good to about 2^-104.
 *
 * Products and quotients skip the customary renormalisation, so lo may grow to a few units in
 * the last place of hi. That costs a bit of precision and halves the latency of a chain.
 * Operands stay between 2^-900 and 2^900; what may leave that range is kept Wide (wide.h). */
#pragma once

#include "core/conical/arithmetic/ieee.h"

#include <math.h>

#if defined(FP_FAST_FMA) || defined(__FMA__) || defined(__ARM_FEATURE_FMA)
#define HAVE_FMA 1
#else
#define HAVE_FMA 0
#endif

typedef struct {
    double hi, lo;
} Dd;

/* a b + c, in one rounding or two, whichever is faster. */
static inline double mul_add(double a, double b, double c)
{
    return HAVE_FMA ? fma(a, b, c) : a * b + c;
}

/* The leading 53 − n bits of a, given the splitter 2^n + 1 (Veltkamp). */
static inline double leading_bits(double a, double splitter)
{
    const double spread = a * splitter;
    return spread - (spread - a);
}

/* The multiple of `unit`, a power of two, that is nearest to a, for |a| < 2^51 unit. */
static inline double round_to(double a, double unit)
{
    const double shift = 0x1.8p52 * unit;
    return (a + shift) - shift;
}

static inline Dd dd(double a)
{
    return (Dd){a, 0};
}

static inline double dd_round(Dd a)
{
    return a.hi + a.lo;
}

/* a + b exactly (Knuth). */
static inline Dd dd_sum(double a, double b)
{
    const double sum = a + b, b_part = sum - a;
    return (Dd){sum, (a - (sum - b_part)) + (b - b_part)};
}

/* a + b exactly, if |a| ≥ |b| (Dekker). */
static inline Dd dd_ordered_sum(double a, double b)
{
    const double sum = a + b;
    return (Dd){sum, b - (sum - a)};
}

/* a b exactly. */
static inline Dd dd_product(double a, double b)
{
    const double product = a * b;
    if (HAVE_FMA)
        return (Dd){product, fma(a, b, -product)};
    const double a1 = leading_bits(a, 0x1p27 + 1), a2 = a - a1;
    const double b1 = leading_bits(b, 0x1p27 + 1), b2 = b - b1;
    return (Dd){product, ((a1 * b1 - product) + a1 * b2 + a2 * b1) + a2 * b2};
}

/* c − a b exactly, where a b is within a few units in the last place of c. */
static inline double remainder_of(double c, double a, double b)
{
    if (HAVE_FMA)
        return fma(-a, b, c);
    const Dd product = dd_product(a, b);
    return (c - product.hi) - product.lo;
}

static inline Dd dd_normalise(Dd a)
{
    return dd_ordered_sum(a.hi, a.lo);
}

static inline Dd dd_neg(Dd a)
{
    return (Dd){-a.hi, -a.lo};
}

/* a times ± a power of two. */
static inline Dd dd_scale(Dd a, double power)
{
    return (Dd){a.hi * power, a.lo * power};
}

/* a + b for running sums: if the sum can cancel, normalise it before any other use. */
static inline Dd dd_accumulate(Dd a, Dd b)
{
    const Dd sum = dd_sum(a.hi, b.hi);
    return (Dd){sum.hi, a.lo + (sum.lo + b.lo)};
}

static inline Dd dd_add(Dd a, Dd b)
{
    return dd_normalise(dd_accumulate(a, b));
}

static inline Dd dd_sub(Dd a, Dd b)
{
    return dd_add(a, dd_neg(b));
}

static inline Dd dd_plus(Dd a, double b)
{
    const Dd sum = dd_sum(a.hi, b);
    return dd_ordered_sum(sum.hi, sum.lo + a.lo);
}

static inline Dd dd_mul(Dd a, Dd b)
{
    const Dd product = dd_product(a.hi, b.hi);
    return (Dd){product.hi, mul_add(a.lo, b.hi, mul_add(a.hi, b.lo, product.lo))};
}

static inline Dd dd_times(Dd a, double b)
{
    const Dd product = dd_product(a.hi, b);
    return (Dd){product.hi, mul_add(a.lo, b, product.lo)};
}

static inline Dd dd_div(Dd a, Dd b)
{
    const double inverse = 1 / b.hi, quotient = a.hi * inverse;
    const double rest = remainder_of(a.hi, quotient, b.hi) + mul_add(-quotient, b.lo, a.lo);
    return (Dd){quotient, rest * inverse};
}

static inline Dd dd_inverse(Dd a)
{
    const double inverse = 1 / a.hi;
    return (Dd){inverse, mul_add(-inverse, a.lo, remainder_of(1, inverse, a.hi)) * inverse};
}

/* For a > 0. */
static inline Dd dd_sqrt(Dd a)
{
    const double root = sqrt(a.hi);
    return (Dd){root, (remainder_of(a.hi, root, root) + a.lo) * (0.5 * (1 / root))};
}

/* Σ c[k] x^k over k < terms. Only the `leading` terms are summed in double-double. */
static inline Dd dd_polynomial(const Dd *c, int terms, int leading, Dd x)
{
    Dd sum = dd(0);
    int k = terms - 1;
    for (; k >= leading; k--)
        sum.hi = mul_add(sum.hi, x.hi, c[k].hi);
    for (; k >= 0; k--)
        sum = dd_accumulate(dd_mul(sum, x), c[k]);
    return dd_normalise(sum);
}
