/* Refuses to compile where arithmetic on doubles is not IEEE 754's. Double-doubles need every
 * operation rounded as it is written, and undefined values need NaN. The project's build undoes
 * such flags by itself, and also turns off the contraction of a b + c, which no macro reveals. */
#pragma once

#include <float.h>

#if FLT_EVAL_METHOD != 0 && FLT_EVAL_METHOD != 16
#error "Every operation must round to double. On x86, compile with -msse2 -mfpmath=sse."
#endif

#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) || \
    (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "-Ofast, -ffast-math and its parts give wrong values. Add -fno-fast-math -ffp-contract=off."
#endif

_Static_assert(sizeof(0.1) == sizeof(double), "-fsingle-precision-constant gives wrong values.");
