/* Four doubles, or four double-doubles, worked on at once. These are the vector types of GCC and
 * Clang, which compile to whatever the processor has. */
#pragma once

#include "core/conical/arithmetic/wide.h"

#ifdef __FMA__
#include <immintrin.h>
#endif

enum { N_LANES = 4 };

typedef double Lanes __attribute__((vector_size(N_LANES * sizeof(double))));
typedef int64_t IntLanes __attribute__((vector_size(N_LANES * sizeof(int64_t))));

typedef struct {
    Lanes hi, lo;
} DdLanes;

static inline Lanes lanes(double a)
{
#ifdef __AVX__
    return (Lanes){a, a, a, a};
#else
    /* Where registers hold two lanes, GCC would store four doubles and stall on loading them. */
    typedef double Half __attribute__((vector_size(sizeof(Lanes) / 2)));
    const union {
        Half halves[2];
        Lanes whole;
    } both = {{{a, a}, {a, a}}};
    return both.whole;
#endif
}

static inline Lanes lanes_abs(Lanes a)
{
    return (Lanes)((IntLanes)a & INT64_MAX);
}

static inline Lanes lanes_mul_add(Lanes a, Lanes b, Lanes c)
{
#ifdef __FMA__
    return _mm256_fmadd_pd(a, b, c);
#else
    if (!HAVE_FMA)
        return a * b + c;
    for (int i = 0; i < N_LANES; i++)
        c[i] = fma(a[i], b[i], c[i]);
    return c;
#endif
}

/* a b − c, where c is close to a b, with the product taken exactly. */
static inline Lanes lanes_excess(Lanes a, Lanes b, Lanes c)
{
    if (HAVE_FMA)
        return lanes_mul_add(a, b, -c);
    const Lanes a_spread = a * (0x1p27 + 1), a1 = a_spread - (a_spread - a), a2 = a - a1;
    const Lanes b_spread = b * (0x1p27 + 1), b1 = b_spread - (b_spread - b), b2 = b - b1;
    return ((a1 * b1 - c) + a1 * b2 + a2 * b1) + a2 * b2;
}

static inline Lanes lanes_swap_pairs(Lanes a)
{
    return (Lanes){a[1], a[0], a[3], a[2]};
}

/* The rest do, in each lane, what the functions of the same name in dd.h and wide.h do. */

static inline IntLanes lanes_exponent_of(Lanes a)
{
    typedef uint64_t Bits __attribute__((vector_size(sizeof(Lanes))));
    return (IntLanes)((Bits)lanes_abs(a) >> FRACTION_BITS) - EXPONENT_BIAS;
}

static inline Lanes lanes_power_of_two(IntLanes n)
{
    return (Lanes)((n + EXPONENT_BIAS) << FRACTION_BITS);
}

static inline DdLanes ddl(Dd a)
{
    return (DdLanes){lanes(a.hi), lanes(a.lo)};
}

static inline DdLanes ddl_of(Dd a, Dd b, Dd c, Dd d)
{
    return (DdLanes){{a.hi, b.hi, c.hi, d.hi}, {a.lo, b.lo, c.lo, d.lo}};
}

static inline Dd ddl_get(DdLanes a, int lane)
{
    return (Dd){a.hi[lane], a.lo[lane]};
}

static inline DdLanes ddl_sum(Lanes a, Lanes b)
{
    const Lanes sum = a + b, b_part = sum - a;
    return (DdLanes){sum, (a - (sum - b_part)) + (b - b_part)};
}

static inline DdLanes ddl_product(Lanes a, Lanes b)
{
    const Lanes product = a * b;
    return (DdLanes){product, lanes_excess(a, b, product)};
}

static inline DdLanes ddl_accumulate(DdLanes a, DdLanes b)
{
    const DdLanes sum = ddl_sum(a.hi, b.hi);
    return (DdLanes){sum.hi, a.lo + (sum.lo + b.lo)};
}

static inline DdLanes ddl_mul(DdLanes a, DdLanes b)
{
    const DdLanes product = ddl_product(a.hi, b.hi);
    return (DdLanes){product.hi, lanes_mul_add(a.lo, b.hi, lanes_mul_add(a.hi, b.lo, product.lo))};
}

static inline DdLanes ddl_normalise(DdLanes a)
{
    const Lanes sum = a.hi + a.lo;
    return (DdLanes){sum, a.lo - (sum - a.hi)};
}

static inline DdLanes ddl_scale(DdLanes a, Lanes power)
{
    return (DdLanes){a.hi * power, a.lo * power};
}
