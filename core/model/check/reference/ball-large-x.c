/* The series for large x. Equation numbers are the paper's, and docs/formulas.md gives the
 * forms for real orders. */
#include "core/model/check/reference/ball-series.h"

/* Σ t_k and Σ k t_k, with t_k = (½ + μ)_k (½ − μ)_k (−z)^k / ((1 + iτ)_k k!). The ratio of terms
 * is below z. */
static void sum_large_x(acb_t sum, acb_t moment, const BallPoint *at, const arb_t z, double mu)
{
    const slong precision = at->precision;
    const double z_bound = ball_upper_bound(z);
    COMPLEX(term);
    COMPLEX(conjugate);
    REAL(mu2);
    REAL(ratio);
    REAL(t);
    BOUND(tail);
    BOUND(largest);

    acb_one(term);
    acb_one(sum);
    acb_zero(moment);
    mag_one(largest);
    arb_set_d(mu2, mu);
    arb_sqr(mu2, mu2, precision);
    arb_neg(acb_imagref(conjugate), at->tau);
    for (slong k = 1;; k++) {
        arb_add_ui(t, at->tau2, k * k, precision);
        arb_mul_si(t, t, -k, precision);
        arb_div(ratio, z, t, precision);
        arb_set_d(t, (k - 0.5) * (k - 0.5));
        arb_sub(t, t, mu2, precision);
        arb_mul(ratio, ratio, t, precision);
        arb_set_si(acb_realref(conjugate), k);
        acb_mul(term, term, conjugate, precision);
        acb_mul_arb(term, term, ratio, precision);
        acb_add(sum, sum, term, precision);
        acb_addmul_ui(moment, term, k, precision);
        acb_get_mag(tail, term);
        if (ball_bound_tail(tail, largest, z_bound, k, precision))
            break;
    }
    acb_add_error_mag(sum, tail);
    acb_add_error_mag(moment, tail);
}

/* A = √(π / 2s) e^−iτξ Γ(μ + ½ + iτ) / Γ(1 + iτ) */
static void set_amplitude(acb_t amplitude, const BallPoint *at, const arb_t s, double mu)
{
    const slong precision = at->precision;
    COMPLEX(w);
    REAL(t);

    arb_add(t, at->x, s, precision);
    arb_log(t, t, precision);
    arb_submul(acb_imagref(w), t, at->tau, precision);
    acb_exp(amplitude, w, precision);

    ball_point_gamma(w, at, mu);
    acb_mul(amplitude, amplitude, w, precision);
    ball_point_gamma(w, at, 0.5);
    acb_div(amplitude, amplitude, w, precision);

    arb_const_pi(t, precision);
    arb_div(t, t, s, precision);
    arb_mul_2exp_si(t, t, -1);
    arb_sqrt(t, t, precision);
    acb_mul_arb(amplitude, amplitude, t, precision);
}

/* Equation (17). With z = 1 / (2s (x + s)), Q = A Σ t_k, and so
 * −s Q′ = A ((iτ + ½ + z) Σ t_k + 2 (1 + z) Σ k t_k). */
static void q_at_large_x(acb_t q, acb_t dq, const BallPoint *at, double mu)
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
    sum_large_x(q, dq, at, z, mu);

    arb_set_d(acb_realref(w), 0.5);
    arb_add(acb_realref(w), acb_realref(w), z, precision);
    arb_set(acb_imagref(w), at->tau);
    arb_add_ui(z, z, 1, precision);
    arb_mul_2exp_si(z, z, 1);
    acb_mul_arb(dq, dq, z, precision);
    acb_addmul(dq, q, w, precision);
    acb_div_arb(dq, dq, s, precision);
    acb_neg(dq, dq);

    set_amplitude(w, at, s, mu);
    acb_mul(q, q, w, precision);
    acb_mul(dq, dq, w, precision);
}

/* Q = R − i (π/2) tanh(πτ) P */
void ball_series_large_x(BallSolution p, BallSolution r, const BallPoint *at, double mu)
{
    const slong precision = at->precision;
    COMPLEX(q);
    COMPLEX(dq);
    REAL(pi);
    REAL(factor);

    q_at_large_x(q, dq, at, mu);
    acb_get_real(r.value, q);
    acb_get_real(r.slope, dq);
    acb_get_imag(p.value, q);
    acb_get_imag(p.slope, dq);

    arb_const_pi(pi, precision);
    arb_mul(factor, pi, at->tau, precision);
    arb_coth(factor, factor, precision);
    arb_div(factor, factor, pi, precision);
    arb_mul_si(factor, factor, -2, precision);
    ball_solution_mul(p, factor, precision);
}
