/* The series behind the true values. Each result is a ball that includes the series' tail. */
#pragma once

#include "core/model/check/reference/ball-point.h"

static inline double ball_upper_bound(const arb_t a)
{
    BOUND(bound);
    arb_get_mag(bound, a);
    return mag_get_d(bound);
}

/* Turns `tail`, a bound on term k, into one on all that follows it in a sum with weights up to k²,
 * if each term is at most `ratio` times the last. Tells whether that is too small to matter. */
static inline bool ball_bound_tail(mag_t tail, mag_t largest, double ratio, slong k,
                                   slong precision)
{
    mag_max(largest, largest, tail);
    ratio *= (1 + 1.0 / k) * (1 + 1.0 / k) * (1 + 1e-9);
    if (ratio >= 1)
        return false;
    mag_mul_ui(tail, tail, (ulong)(k * k / (1 - ratio)) + 1);

    BOUND(tolerance);
    mag_mul_2exp_si(tolerance, largest, -precision);
    return mag_cmp(tail, tolerance) <= 0;
}

/* P of order m ≥ 0, for −1 < x < 3. */
void ball_series_p(BallSolution p, const BallPoint *at, double m);

/* R of order 0 ≤ μ < 1, for −1 < x < 3. Below 1 it stands for π P(−x) / (2 cosh πτ). */
void ball_series_r(BallSolution r, const BallPoint *at, double mu);

/* P and R of order 0 ≤ μ < 1, for x > 1.061. */
void ball_series_large_x(BallSolution p, BallSolution r, const BallPoint *at, double mu);
