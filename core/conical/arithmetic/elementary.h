/* Elementary functions of double-doubles, each as precise as its callers need and no more. */
#pragma once

#include "core/conical/arithmetic/complex.h"
#include "core/conical/arithmetic/wide.h"
#include "core/conical/path.h"

/* ln a, for a > 0. Error: 2^-72, plus 2^-102 of the result. */
#define dd_log ON_PATH(dd_log)
Dd dd_log(Wide a);

/* The same, more slowly. Error: 2^-102 of the larger of 1 and the result. */
#define dd_log_precise ON_PATH(dd_log_precise)
Dd dd_log_precise(Wide a);

/* e^a, for |a| < 2^16. Relative error: 2^-64. */
#define dd_exp ON_PATH(dd_exp)
Wide dd_exp(Dd a);

/* e^a, more slowly, for |a| < 2^33. Relative error: 2^-102 of the larger of 1 and |a|. */
#define dd_exp_precise ON_PATH(dd_exp_precise)
Wide dd_exp_precise(Dd a);

/* sinh(t) / t where v = t², and sin(t) / t where v = −t², for |v| ≤ 1.4. Error: 2^-103. */
#define dd_sinhc ON_PATH(dd_sinhc)
Dd dd_sinhc(Dd v);

/* (2/π) cosh πτ, for 0 ≤ τ < 2^11. Relative error: 2^-64. */
#define dd_cosh_factor ON_PATH(dd_cosh_factor)
Wide dd_cosh_factor(double tau);

/* cos a + i sin a, for |a| < 2^43. Error: 2^-68 + 2^-104 |a|; for the sine of a small angle,
 * 2^-63 of itself. */
#define dd_cis ON_PATH(dd_cis)
DdComplex dd_cis(Dd a);

/* The angle of x + iy, for y ≥ 0. Error: 2^-72; for a small angle, 2^-64 of itself. */
#define dd_angle ON_PATH(dd_angle)
Dd dd_angle(Dd x, Dd y);
