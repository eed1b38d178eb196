/* Complex numbers, of doubles and of double-doubles. Each part is rounded against its own size,
 * so an imaginary part that vanishes with τ keeps all its digits. */
#pragma once

#include "core/conical/arithmetic/dd.h"

/* C's own complex product would spend time on infinities, which never come here. */
typedef struct {
    double re, im;
} Complex;

typedef struct {
    Dd re, im;
} DdComplex;

static inline Complex complex_mul(Complex a, Complex b)
{
    return (Complex){mul_add(a.re, b.re, -a.im * b.im), mul_add(a.re, b.im, a.im * b.re)};
}

/* Within a factor √2 of the modulus. */
static inline double complex_size(Complex a)
{
    return fabs(a.re) + fabs(a.im);
}

static inline Complex ddc_round(DdComplex a)
{
    return (Complex){dd_round(a.re), dd_round(a.im)};
}

/* |a|² */
static inline Dd ddc_norm(DdComplex a)
{
    return dd_add(dd_mul(a.re, a.re), dd_mul(a.im, a.im));
}

static inline DdComplex ddc_add(DdComplex a, DdComplex b)
{
    return (DdComplex){dd_add(a.re, b.re), dd_add(a.im, b.im)};
}

static inline DdComplex ddc_plus(DdComplex a, Complex b)
{
    return (DdComplex){dd_plus(a.re, b.re), dd_plus(a.im, b.im)};
}

static inline DdComplex ddc_times(DdComplex a, Dd b)
{
    return (DdComplex){dd_mul(a.re, b), dd_mul(a.im, b)};
}

/* The parts are not normalised: where one cancels, its low half is small only against the modulus.
 * That is harmless in sums and products, but such a part must not be a divisor. */
static inline DdComplex ddc_mul(DdComplex a, DdComplex b)
{
    return (DdComplex){dd_accumulate(dd_mul(a.re, b.re), dd_neg(dd_mul(a.im, b.im))),
                       dd_accumulate(dd_mul(a.re, b.im), dd_mul(a.im, b.re))};
}
