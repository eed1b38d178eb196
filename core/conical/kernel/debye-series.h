/* The part of Debye's expansion that depends on m and τ alone. */
#pragma once

#include "core/conical/arithmetic/lanes.h"
#include "core/conical/path.h"

/* Term k is about Γ(k) / (2π (2ζ)^k), so at ζ = 50 the first one left out is below 2^-60. Term k
 * has degree 3k in A, and 3k + 3 in B. */
enum { DEBYE_TERMS = 12, DEBYE_COEFFICIENTS = (3 * DEBYE_TERMS + 3) / 2 + 1 };

/* A(v) = 1 + even(v²) + v · odd(v²), and B likewise. */
enum { DEBYE_EVEN_A, DEBYE_ODD_A, DEBYE_EVEN_B, DEBYE_ODD_B };

typedef struct {
    Lanes coefficient[DEBYE_COEFFICIENTS];
    Dd n, inverse_root_n; /* N = m² + τ², and 1 / √N */
    Wide p_factor, r_factor;
} DebyeSeries;

/* For m ≥ 128, τ > 0 and product = Π(m). */
#define debye_series_init ON_PATH(debye_series_init)
void debye_series_init(DebyeSeries *series, double m, double tau, Wide product);

static inline Lanes debye_sum(const DebyeSeries *series, double v2)
{
    Lanes sums = series->coefficient[DEBYE_COEFFICIENTS - 1];
    for (int j = DEBYE_COEFFICIENTS - 2; j >= 0; j--)
        sums = lanes_mul_add(sums, lanes(v2), series->coefficient[j]);
    return sums;
}
