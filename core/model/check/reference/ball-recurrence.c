/* The paper's recurrence (8) and derivative (4), with its signs on (−1, 1) as well. With
 * μ = m − ⌊m⌋, k = μ + j and u_k = s^j f^k they need no square root:
 *
 *     u_(k+1) = ±(2kx u_k − s² ((k − ½)² + τ²) u_(k−1)),    s^(j+2) (f^k)′ = ±kx u_k − u_(k+1),
 *
 * where ± is the sign of x − 1. */
#include "core/model/check/reference/ball-recurrence.h"

#include <math.h>

/* Turns s^(j+2) f′ into u_(k+1), and u_(k+1) into s^(j+2) f′: the relation is the same both ways.
 */
static void exchange_slope(arb_t other, const arb_t u, const arb_t k, const BallPoint *at)
{
    REAL(t);

    arb_mul(t, k, at->x, at->precision);
    arb_mul_si(t, t, at->side, at->precision);
    arb_neg(other, other);
    arb_addmul(other, u, t, at->precision);
}

void ball_recur(BallSolution f, const BallPoint *at, double m)
{
    const slong precision = at->precision, steps = (slong)m;
    arb_ptr lower = f.value, upper = f.slope;
    REAL(k);
    REAL(half);
    REAL(t);

    if (steps == 0)
        return;
    arb_set_d(k, m - floor(m));
    arb_set_d(half, 0.5);
    arb_mul(upper, upper, at->s2, precision);
    exchange_slope(upper, lower, k, at);
    for (slong j = 1; j <= steps; j++) {
        arb_add_ui(k, k, 1, precision);
        arb_sub(t, k, half, precision);
        arb_sqr(t, t, precision);
        arb_add(t, t, at->tau2, precision);
        arb_mul(t, t, at->s2, precision);
        arb_mul(lower, lower, t, precision);
        arb_mul(t, k, at->x, precision);
        arb_mul_2exp_si(t, t, 1);
        arb_submul(lower, upper, t, precision);
        if (at->side > 0)
            arb_neg(lower, lower);
        arb_swap(lower, upper);
    }
    exchange_slope(upper, lower, k, at);
    arb_div(upper, upper, at->s2, precision);

    arb_rsqrt(t, at->s2, precision);
    arb_pow_ui(t, t, steps, precision);
    ball_solution_mul(f, t, precision);
}
