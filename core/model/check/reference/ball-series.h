/* The series behind the true values. Each result is a ball that includes the series' tail. */
#pragma once

#include "core/model/check/reference/ball.h"

typedef struct {
    arb_srcptr x, tau, tau2; /* exact, with τ > 0 */
    arb_srcptr s2;           /* x² − 1, exact */
    slong precision;
} BallPoint;

/* (k − ½)² + τ², exactly. */
void ball_factor(arb_t factor, const BallPoint *at, slong k);

/* P^-m and its derivative, for −1 < x < 3. */
void ball_series_p(arb_t p, arb_t dp, const BallPoint *at, int m);

/* R⁰ and its derivative, for −1 < x < 3. Below 1 that is π P⁰(−x) / (2 cosh πτ). */
void ball_series_r(arb_t r, arb_t dr, const BallPoint *at);

/* Q⁰ = R⁰ − i (π/2) tanh(πτ) P⁰ and its derivative, for x > 1.061. */
void ball_series_q(acb_t q, acb_t dq, const BallPoint *at);
