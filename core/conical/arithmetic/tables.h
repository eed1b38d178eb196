/* Constants to double-double precision. tables.py writes their definitions. */
#pragma once

#include "core/conical/arithmetic/dd.h"

enum {
    LOG_STEPS = 64,
    EXP_STEPS = 32,
    SINE_STEPS = 32,
    ARCTAN_STEPS = 64,
    SINHC_TERMS = 16,
    INVERSE_GAMMA_TERMS = 20,
    GAMMA_RATIO_TERMS = 12,
    DIGAMMA_TERMS = 19,
};

typedef struct {
    Dd pi, ln2, euler_gamma, third, fifth;
    Dd pi_rest; /* what `pi` leaves out */
    Dd two_over_pi, root_half_pi, half_over_root_pi;

    Dd log[LOG_STEPS + 1];       /* ln(1 + j / LOG_STEPS) */
    Dd exp[EXP_STEPS];           /* 2^(j / EXP_STEPS) */
    Dd sine[SINE_STEPS + 1];     /* sin(π/2 · j / SINE_STEPS) */
    Dd arctan[ARCTAN_STEPS + 1]; /* arctan(j / ARCTAN_STEPS) */
    Dd sinhc[SINHC_TERMS];       /* 1 / (2k + 1)! */

    /* 1 / Γ(1 + t) = Σ (inverse_gamma_even[k] + t inverse_gamma_odd[k]) t^2k */
    Dd inverse_gamma_even[INVERSE_GAMMA_TERMS], inverse_gamma_odd[INVERSE_GAMMA_TERMS];

    /* Γ(w + ¼) / Γ(w + ¾) ~ (1 + Σ gamma_ratio[k] / w^(2k + 2)) / √w */
    double gamma_ratio[GAMMA_RATIO_TERMS];
    /* The mean of ψ over w + ½ ± h ~ ln w + Σ mean_digamma[k][j] h^2j / w^(2k + 2), j ≤ k + 1 */
    Dd mean_digamma[DIGAMMA_TERMS][DIGAMMA_TERMS + 1];
} ConicalTables;

extern const ConicalTables conical_tables;
