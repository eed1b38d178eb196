/* The series about x = 1. Equation numbers are the paper's, and docs/formulas.md gives the
 * forms for real orders. */
#include "core/model/check/reference/ball-series.h"

/* Bounding a tail costs as much as a term does, so it is tried only this often. */
enum { TERMS_PER_BOUND = 4 };

/* With z = (1 − x)/2 and t_k = |(½ + iτ)_k|² z^k / (k! (a + 1)_k) for a > −1, the first sum is
 * Σ t_k. If n_sums is 2, the second is Σ t_k H_k, with the harmonic numbers H_k. */
static void sum_near_one(const BallSolution *sums, int n_sums, const BallPoint *at, double a)
{
    const slong precision = at->precision;
    const bool whole = a == (slong)a;
    REAL(z);
    REAL(order);
    REAL(term);
    REAL(harmonic);
    REAL(t);
    BOUND(tail);
    BOUND(largest);

    arb_mul_2exp_si(z, at->x_minus_1, -1);
    arb_neg(z, z);
    arb_set_d(order, a);
    arb_one(term);
    for (int i = 0; i < n_sums; i++) {
        arb_set_si(sums[i].value, i == 0);
        arb_zero(sums[i].slope);
    }

    const double z_bound = ball_upper_bound(z), lambda_bound = ball_upper_bound(at->tau2) + 0.25;
    for (slong k = 1;; k++) {
        arb_set_d(t, (k - 0.5) * (k - 0.5));
        arb_add(t, t, at->tau2, precision);
        arb_mul(t, t, z, precision);
        arb_mul(term, term, t, precision);
        if (whole) {
            arb_div_ui(term, term, k * (k + (slong)a), precision);
        } else {
            arb_add_ui(t, order, k, precision);
            arb_mul_ui(t, t, k, precision);
            arb_div(term, term, t, precision);
        }
        arb_add(sums[0].value, sums[0].value, term, precision);
        arb_addmul_ui(sums[0].slope, term, k, precision);
        if (n_sums == 2) {
            arb_one(t);
            arb_div_ui(t, t, k, precision);
            arb_add(harmonic, harmonic, t, precision);
            arb_mul(t, term, harmonic, precision);
            arb_add(sums[1].value, sums[1].value, t, precision);
            arb_addmul_ui(sums[1].slope, t, k, precision);
        }
        if (k % TERMS_PER_BOUND != 1)
            continue;
        /* (k + ½)² = k (k + 1) + ¼, and k < k + 1 + a. */
        const double ratio = z_bound * (1 + lambda_bound / (k + 1) / (k + 1 + a));
        arb_get_mag(tail, term);
        if (ball_bound_tail(tail, largest, ratio, k, precision))
            break;
    }
    /* The derivative of t_k in x is k t_k / (x − 1). */
    for (int i = 0; i < n_sums; i++) {
        arb_add_error_mag(sums[i].value, tail);
        arb_add_error_mag(sums[i].slope, tail);
        arb_div(sums[i].slope, sums[i].slope, at->x_minus_1, precision);
    }
}

/* ln w and its derivative 1/(x² − 1), where w² = |x − 1| / (x + 1). */
static void set_log_w(BallSolution log_w, const BallPoint *at)
{
    arb_div(log_w.value, at->x_minus_1, at->x_plus_1, at->precision);
    arb_abs(log_w.value, log_w.value);
    arb_log(log_w.value, log_w.value, at->precision);
    arb_mul_2exp_si(log_w.value, log_w.value, -1);
    arb_set_si(log_w.slope, at->side);
    arb_div(log_w.slope, log_w.slope, at->s2, at->precision);
}

/* Legendre's function of order −a, for a > −1: w^a / Γ(a + 1) · Σ t_k. docs/formulas.md derives it.
 */
static void legendre_near_one(BallSolution f, const BallPoint *at, double a)
{
    const slong precision = at->precision;
    SOLUTION(exponent);
    REAL(t);

    sum_near_one(&f, 1, at, a);
    arb_set_d(t, a);
    set_log_w(exponent, at);
    ball_solution_mul(exponent, t, precision);
    arb_addmul(f.slope, f.value, exponent.slope, precision);

    arb_add_ui(t, t, 1, precision);
    arb_rgamma(t, t, precision);
    arb_exp(exponent.value, exponent.value, precision);
    arb_mul(t, t, exponent.value, precision);
    ball_solution_mul(f, t, precision);
}

/* P^m = Π P^−m, which is (2). */
void ball_series_p(BallSolution p, const BallPoint *at, double m)
{
    REAL(product);

    legendre_near_one(p, at, m);
    ball_point_product(product, at, m);
    ball_solution_mul(p, product, at->precision);
}

/* R⁰ = Σ t_k H_k − (γ + Re ψ(½ + iτ) + ln w) P⁰, which is (5). */
static void r_of_order_0(BallSolution r, const BallPoint *at)
{
    const slong precision = at->precision;
    SOLUTION(p);
    SOLUTION(factor);
    COMPLEX(psi);
    REAL(euler);

    sum_near_one((BallSolution[]){p, r}, 2, at, 0);
    set_log_w(factor, at);
    arb_const_euler(euler, precision);
    arb_add(factor.value, factor.value, euler, precision);
    arb_set_d(acb_realref(psi), 0.5);
    arb_set(acb_imagref(psi), at->tau);
    acb_digamma(psi, psi, precision);
    arb_add(factor.value, factor.value, acb_realref(psi), precision);

    arb_submul(r.value, factor.value, p.value, precision);
    arb_submul(r.slope, factor.value, p.slope, precision);
    arb_submul(r.slope, factor.slope, p.value, precision);
}

/* With L for Legendre's function of order +μ, R = π (L − c P) / (2 sin πμ), where c is cos πμ above
 * 1 and 1 below. Next to a whole order the two cancel, and the caller's precision pays for that. */
void ball_series_r(BallSolution r, const BallPoint *at, double mu)
{
    const slong precision = at->precision;
    SOLUTION(p);
    REAL(sine);
    REAL(t);

    if (mu == 0) {
        r_of_order_0(r, at);
        return;
    }
    legendre_near_one(r, at, -mu);
    ball_series_p(p, at, mu);
    arb_set_d(t, mu);
    arb_sin_cos_pi(sine, t, t, precision);
    if (at->side < 0)
        arb_one(t);
    arb_neg(t, t);
    ball_solution_addmul(r, p, t, precision);

    arb_const_pi(t, precision);
    arb_div(t, t, sine, precision);
    arb_mul_2exp_si(t, t, -1);
    ball_solution_mul(r, t, precision);
}
