#include "core/model/check/reference/ball-series.h"

#include <stdbool.h>

/* Bounding a tail costs as much as a term does, so it is tried only this often. */
enum { TERMS_PER_BOUND = 4 };

void ball_factor(arb_t factor, const BallPoint *at, slong k)
{
    arb_set_d(factor, (k - 0.5) * (k - 0.5));
    arb_add(factor, factor, at->tau2, ARF_PREC_EXACT);
}

static double upper_bound(const arb_t a)
{
    BOUND(bound);
    arb_get_mag(bound, a);
    return mag_get_d(bound);
}

/* Turns `tail`, a bound on term k, into one on all that follows it in a sum with weights up to k²,
 * if each term is at most `ratio` times the last. Tells whether that is too small to matter. */
static bool bound_tail(mag_t tail, mag_t largest, double ratio, slong k, slong precision)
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

/* With t_k = |(½ + iτ)_k|² z^k / (k! (m + 1)_k), adds Σ t_k and Σ k t_k to the first two sums. If
 * n_sums is 4, the others get the same with the harmonic numbers for weights. */
static void sum_near_one(arb_ptr const *sums, int n_sums, const BallPoint *at, const arb_t z, int m)
{
    const slong precision = at->precision;
    const double z_bound = upper_bound(z), tau2_bound = upper_bound(at->tau2);
    REAL(term);
    REAL(harmonic);
    REAL(t);
    BOUND(tail);
    BOUND(largest);

    arb_one(term);
    arb_one(sums[0]);
    for (slong k = 1;; k++) {
        ball_factor(t, at, k);
        arb_mul(t, t, z, precision);
        arb_mul(term, term, t, precision);
        arb_div_ui(term, term, k * (k + m), precision);
        arb_add(sums[0], sums[0], term, precision);
        arb_addmul_ui(sums[1], term, k, precision);
        if (n_sums == 4) {
            arb_one(t);
            arb_div_ui(t, t, k, precision);
            arb_add(harmonic, harmonic, t, precision);
            arb_mul(t, term, harmonic, precision);
            arb_add(sums[2], sums[2], t, precision);
            arb_addmul_ui(sums[3], t, k, precision);
        }
        if (k % TERMS_PER_BOUND == 1) {
            arb_get_mag(tail, term);
            if (bound_tail(tail, largest, z_bound * (1 + tau2_bound / k / (k + m)), k, precision))
                break;
        }
    }
    for (int i = 0; i < n_sums; i++)
        arb_add_error_mag(sums[i], tail);
}

/* z = (1 − x)/2, and w² = |x − 1| / (x + 1). */
static void set_z_and_w2(arb_t z, arb_t w2, const BallPoint *at)
{
    arb_sub_ui(z, at->x, 1, ARF_PREC_EXACT);
    arb_add_ui(w2, at->x, 1, ARF_PREC_EXACT);
    arb_div(w2, z, w2, at->precision);
    arb_abs(w2, w2);
    arb_neg(z, z);
    arb_mul_2exp_si(z, z, -1);
}

/* Turns Σ k t_k into the derivative in x of Σ t_k. */
static void moment_to_slope(arb_t moment, const arb_t z, slong precision)
{
    arb_div(moment, moment, z, precision);
    arb_mul_2exp_si(moment, moment, -1);
    arb_neg(moment, moment);
}

/* P^-m = w^m / m! · Σ t_k, and (ln w)′ = 1 / (x² − 1). */
void ball_series_p(arb_t p, arb_t dp, const BallPoint *at, int m)
{
    const slong precision = at->precision;
    REAL(z);
    REAL(w);
    REAL(t);
    set_z_and_w2(z, w, at);
    arb_zero(dp);
    sum_near_one((arb_ptr[]){p, dp}, 2, at, z, m);
    moment_to_slope(dp, z, precision);

    arb_div(t, p, at->s2, precision);
    arb_addmul_ui(dp, t, m, precision);
    arb_sqrt(w, w, precision);
    arb_pow_ui(w, w, m, precision);
    arb_fac_ui(t, m, precision);
    arb_div(w, w, t, precision);
    arb_mul(p, p, w, precision);
    arb_mul(dp, dp, w, precision);
}

/* R⁰ = Σ t_k H_k − (γ + Re ψ(½ + iτ) + ln w) P⁰ */
void ball_series_r(arb_t r, arb_t dr, const BallPoint *at)
{
    const slong precision = at->precision;
    REAL(z);
    REAL(factor);
    REAL(p);
    REAL(dp);
    REAL(t);
    COMPLEX(psi);
    set_z_and_w2(z, factor, at);
    arb_zero(r);
    arb_zero(dr);
    sum_near_one((arb_ptr[]){p, dp, r, dr}, 4, at, z, 0);
    moment_to_slope(dp, z, precision);
    moment_to_slope(dr, z, precision);

    arb_log(factor, factor, precision);
    arb_mul_2exp_si(factor, factor, -1);
    arb_const_euler(t, precision);
    arb_add(factor, factor, t, precision);
    arb_set_d(acb_realref(psi), 0.5);
    arb_set(acb_imagref(psi), at->tau);
    acb_digamma(psi, psi, precision);
    arb_add(factor, factor, acb_realref(psi), precision);

    arb_submul(r, factor, p, precision);
    arb_submul(dr, factor, dp, precision);
    arb_div(t, p, at->s2, precision);
    arb_sub(dr, dr, t, precision);
}

/* Σ t_k and Σ k t_k, with t_k = (½)_k² (−z)^k / ((1 + iτ)_k k!). The ratio of terms is below z. */
static void sum_large_x(acb_t sum, acb_t moment, const BallPoint *at, const arb_t z)
{
    const slong precision = at->precision;
    const double z_bound = upper_bound(z);
    COMPLEX(term);
    COMPLEX(conjugate);
    REAL(t);
    BOUND(tail);
    BOUND(largest);

    acb_one(term);
    acb_one(sum);
    acb_zero(moment);
    mag_one(largest);
    arb_neg(acb_imagref(conjugate), at->tau);
    for (slong k = 1;; k++) {
        arb_add_ui(t, at->tau2, k * k, ARF_PREC_EXACT);
        arb_mul_si(t, t, -4 * k, ARF_PREC_EXACT);
        arb_div(t, z, t, precision);
        arb_mul_ui(t, t, (2 * k - 1) * (2 * k - 1), precision);
        arb_set_si(acb_realref(conjugate), k);
        acb_mul(term, term, conjugate, precision);
        acb_mul_arb(term, term, t, precision);
        acb_add(sum, sum, term, precision);
        acb_addmul_ui(moment, term, k, precision);
        acb_get_mag(tail, term);
        if (bound_tail(tail, largest, z_bound, k, precision))
            break;
    }
    acb_add_error_mag(sum, tail);
    acb_add_error_mag(moment, tail);
}

/* √(π / 2s) e^-iτξ Γ(½ + iτ) / Γ(1 + iτ) */
static void set_amplitude(acb_t amplitude, const BallPoint *at, const arb_t s)
{
    const slong precision = at->precision;
    COMPLEX(w);
    REAL(t);

    arb_add(t, at->x, s, precision);
    arb_log(t, t, precision);
    arb_submul(acb_imagref(w), t, at->tau, precision);
    acb_exp(amplitude, w, precision);

    arb_set_d(acb_realref(w), 0.5);
    arb_set(acb_imagref(w), at->tau);
    acb_gamma(w, w, precision);
    acb_mul(amplitude, amplitude, w, precision);
    arb_one(acb_realref(w));
    arb_set(acb_imagref(w), at->tau);
    acb_rgamma(w, w, precision);
    acb_mul(amplitude, amplitude, w, precision);

    arb_const_pi(t, precision);
    arb_div(t, t, s, precision);
    arb_mul_2exp_si(t, t, -1);
    arb_sqrt(t, t, precision);
    acb_mul_arb(amplitude, amplitude, t, precision);
}

/* With z = 1 / (2s (x + s)): Q = A Σ t_k and −s Q′ = A ((iτ + ½ + z) Σ t_k + 2 (1 + z) Σ k t_k). */
void ball_series_q(acb_t q, acb_t dq, const BallPoint *at)
{
    const slong precision = at->precision;
    REAL(s);
    REAL(z);
    COMPLEX(w);

    arb_sqrt(s, at->s2, precision);
    arb_add(z, at->x, s, precision);
    arb_mul(z, z, s, precision);
    arb_mul_2exp_si(z, z, 1);
    arb_inv(z, z, precision);
    sum_large_x(q, dq, at, z);

    arb_set_d(acb_realref(w), 0.5);
    arb_add(acb_realref(w), acb_realref(w), z, precision);
    arb_set(acb_imagref(w), at->tau);
    arb_add_ui(z, z, 1, precision);
    arb_mul_2exp_si(z, z, 1);
    acb_mul_arb(dq, dq, z, precision);
    acb_addmul(dq, q, w, precision);
    acb_div_arb(dq, dq, s, precision);
    acb_neg(dq, dq);

    set_amplitude(w, at, s);
    acb_mul(q, q, w, precision);
    acb_mul(dq, dq, w, precision);
}
