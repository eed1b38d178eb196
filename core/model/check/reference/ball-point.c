#include "core/model/check/reference/ball-point.h"

#include <math.h>

/* So many factors take about as long as Γ does. */
enum { MOST_FACTORS = 100 };

/* 1 − cos θ = 2 sin²(θ/2), and likewise for 1 + cos θ and cosh ξ ∓ 1. */
static void set_from_angle(BallPoint *at, const arb_t angle, bool is_hyperbolic)
{
    REAL(half);

    arb_mul_2exp_si(half, angle, -1);
    if (is_hyperbolic) {
        arb_cosh(at->x, angle, at->precision);
        arb_sinh_cosh(at->x_minus_1, at->x_plus_1, half, at->precision);
    } else {
        arb_cos(at->x, angle, at->precision);
        arb_sin_cos(at->x_minus_1, at->x_plus_1, half, at->precision);
    }
    arb_sqr(at->x_minus_1, at->x_minus_1, at->precision);
    arb_sqr(at->x_plus_1, at->x_plus_1, at->precision);
    arb_mul_si(at->x_minus_1, at->x_minus_1, is_hyperbolic ? 2 : -2, at->precision);
    arb_mul_si(at->x_plus_1, at->x_plus_1, 2, at->precision);
}

/* x = given + offset */
static void set_from_offset(BallPoint *at, const arb_t given, slong offset)
{
    arb_add_si(at->x, given, offset, at->precision);
    arb_add_si(at->x_minus_1, given, offset - 1, at->precision);
    arb_add_si(at->x_plus_1, given, offset + 1, at->precision);
}

void ball_point_init(BallPoint *at, Point point, slong precision)
{
    const ConicalArgument argument = point.argument;
    REAL(given);

    arb_init(at->x);
    arb_init(at->x_minus_1);
    arb_init(at->x_plus_1);
    arb_init(at->s2);
    arb_init(at->tau);
    arb_init(at->tau2);
    at->precision = precision;

    arb_set_d(given, point_for_library(point).at);
    if (argument == CONICAL_THETA || argument == CONICAL_XI)
        set_from_angle(at, given, argument == CONICAL_XI);
    else
        set_from_offset(at, given,
                        argument == CONICAL_X           ? 0
                        : argument == CONICAL_X_MINUS_1 ? 1
                                                        : -1);
    at->side = arb_sgn_nonzero(at->x_minus_1);
    arb_mul(at->s2, at->x_minus_1, at->x_plus_1, precision);
    arb_abs(at->s2, at->s2);
    arb_set_d(at->tau, point.tau);
    arb_sqr(at->tau2, at->tau, precision);
}

void ball_point_clear(BallPoint *at)
{
    arb_clear(at->x);
    arb_clear(at->x_minus_1);
    arb_clear(at->x_plus_1);
    arb_clear(at->s2);
    arb_clear(at->tau);
    arb_clear(at->tau2);
}

void ball_point_reflect(BallPoint *at)
{
    arb_neg(at->x, at->x);
    arb_swap(at->x_minus_1, at->x_plus_1);
    arb_neg(at->x_minus_1, at->x_minus_1);
    arb_neg(at->x_plus_1, at->x_plus_1);
}

void ball_point_cosh(arb_t result, const BallPoint *at)
{
    arb_const_pi(result, at->precision);
    arb_mul(result, result, at->tau, at->precision);
    arb_cosh(result, result, at->precision);
}

void ball_point_gamma(acb_t result, const BallPoint *at, double m)
{
    REAL(order);

    arb_set_d(order, m);
    arb_set_d(acb_realref(result), 0.5);
    arb_add(acb_realref(result), acb_realref(result), order, at->precision);
    arb_set(acb_imagref(result), at->tau);
    acb_gamma(result, result, at->precision);
}

void ball_point_product(arb_t result, const BallPoint *at, double m)
{
    COMPLEX(gamma);
    REAL(t);

    if (m == floor(m) && m <= MOST_FACTORS) {
        arb_one(result);
        for (int k = 1; k <= m; k++) {
            arb_set_d(t, (k - 0.5) * (k - 0.5));
            arb_add(t, t, at->tau2, at->precision);
            arb_mul(result, result, t, at->precision);
        }
        return;
    }
    ball_point_gamma(gamma, at, m);
    acb_abs(result, gamma, at->precision);
    arb_sqr(result, result, at->precision);
    ball_point_cosh(t, at);
    arb_mul(result, result, t, at->precision);
    arb_const_pi(t, at->precision);
    arb_div(result, result, t, at->precision);
}

void ball_solution_mul(BallSolution f, const arb_t factor, slong precision)
{
    arb_mul(f.value, f.value, factor, precision);
    arb_mul(f.slope, f.slope, factor, precision);
}

void ball_solution_addmul(BallSolution f, BallSolution g, const arb_t factor, slong precision)
{
    arb_addmul(f.value, g.value, factor, precision);
    arb_addmul(f.slope, g.slope, factor, precision);
}
