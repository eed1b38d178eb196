/* Elementary functions of double-doubles, each as precise as its callers need and no more. */
#pragma once

#include "core/conical/arithmetic/complex.h"
#include "core/conical/arithmetic/wide.h"
#include "core/conical/path.h"

/* ln a, for a > 0. Error: 2^-102 of the larger of 1 and the result. */
#define dd_log ON_PATH(dd_log)
Dd dd_log(Wide a);

/* e^a, for |a| < 2^16. Relative error: 2^-64. */
#define dd_exp ON_PATH(dd_exp)
Wide dd_exp(Dd a);

/* (2/π) cosh πτ, for 0 ≤ τ < 2^11. Relative error: 2^-64. */
#define dd_cosh_factor ON_PATH(dd_cosh_factor)
Wide dd_cosh_factor(double tau);

/* cos a + i sin a, for |a| < 2^20. Error: 2^-68; for the sine of a small angle, 2^-63 of itself. */
#define dd_cis ON_PATH(dd_cis)
DdComplex dd_cis(Dd a);

/* The angle in [0, π] that has this cosine and sine. Error: 2^-68. */
#define dd_angle ON_PATH(dd_angle)
Dd dd_angle(Dd cosine, Dd sine);
