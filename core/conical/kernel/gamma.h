/* The gamma functions of μ and τ. */
#pragma once

#include "core/conical/kernel/parameters.h"

/* G = Γ(½ + μ + iτ) / Γ(1 + iτ), the paper's (18). Error: 2^-61 of |G|, and in its imaginary part
 * 2^-60 of τ |G|. */
#define gamma_ratio ON_PATH(gamma_ratio)
DdComplex gamma_ratio(Parameters *parameters);

/* tanh πτ. Relative error: 2^-61. */
#define gamma_tanh ON_PATH(gamma_tanh)
Dd gamma_tanh(Parameters *parameters);

/* Π(μ) = cosh(πτ) |Γ(½ + μ + iτ)|² / π. Relative error: 2^-61. */
#define gamma_fraction_product ON_PATH(gamma_fraction_product)
Dd gamma_fraction_product(Parameters *parameters);

/* Π(μ) again, precisely enough for the cancellation in the series about −1. Error in ln Π / 2μ:
 * 2^-100 at μ = 0, and otherwise 2^-97. */
#define gamma_mean_digamma ON_PATH(gamma_mean_digamma)
MeanDigamma gamma_mean_digamma(Parameters *parameters);

/* 1 / Γ(1 + μ). Error: 2^-63. */
#define gamma_inverse ON_PATH(gamma_inverse)
Dd gamma_inverse(double mu);

/* 1 / Γ(1 ± μ) = even ± μ odd. Error: 2^-102. */
typedef struct {
    Dd even, odd;
} InverseGamma;

#define gamma_inverse_parts ON_PATH(gamma_inverse_parts)
InverseGamma gamma_inverse_parts(double mu);
