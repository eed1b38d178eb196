/* Π(m) = cosh(πτ) |Γ(½ + m + iτ)|² / π, the factor in the paper's (2). */
#pragma once

#include "core/conical/kernel/parameters.h"

/* Π(|m|) / Π(μ), the product of b_k over k = 1 … whole. Relative error: 2^-66. */
#define product_of_whole ON_PATH(product_of_whole)
Wide product_of_whole(Parameters *parameters);

/* Π(|m|). Relative error: 2^-60. */
#define product_of_order ON_PATH(product_of_order)
Wide product_of_order(Parameters *parameters);
