/* Constants to double-double precision. tables.py writes their definitions. */
#pragma once

#include "core/conical/arithmetic/dd.h"

enum {
    LOG_STEPS = 64,
    EXP_STEPS = 32,
    SINE_STEPS = 32,
    GAMMA_RATIO_TERMS = 12,
    DIGAMMA_TERMS = 19,
};

typedef struct {
    Dd pi, ln2, euler_gamma, third, fifth;
    Dd two_over_pi, root_half_pi, half_over_root_pi;

    Dd log[LOG_STEPS + 1];   /* ln(1 + j / LOG_STEPS) */
    Dd exp[EXP_STEPS];       /* 2^(j / EXP_STEPS) */
    Dd sine[SINE_STEPS + 1]; /* sin(π/2 · j / SINE_STEPS) */

    /* Γ(w + ¼) / Γ(w + ¾) ~ (1 + Σ gamma_ratio[k] / w^(2k + 2)) / √w */
    double gamma_ratio[GAMMA_RATIO_TERMS];
    /* ψ(w + ½) ~ ln w + Σ digamma[k] / w^(2k + 2) */
    Dd digamma[DIGAMMA_TERMS];
} ConicalTables;

extern const ConicalTables conical_tables;
