/* A point and a solution in balls, and the factors that depend on the order and τ alone. */
#pragma once

#include "core/model/check/reference/ball.h"
#include "core/model/point.h"

/* Each member has full relative precision, however close x is to ±1. */
typedef struct {
    arb_t x, x_minus_1, x_plus_1;
    arb_t s2;        /* |x² − 1| */
    arb_t tau, tau2; /* τ > 0, and its square */
    int side;        /* the sign of x − 1 */
    slong precision; /* in bits, of all that is computed at the point */
} BallPoint;

/* The point's order is not used. */
void ball_point_init(BallPoint *at, Point point, slong precision);
void ball_point_clear(BallPoint *at);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BallPoint, ball_point_clear)

/* Moves a point of (−1, 1) to −x. */
void ball_point_reflect(BallPoint *at);

/* cosh πτ */
void ball_point_cosh(arb_t result, const BallPoint *at);
/* Γ(m + ½ + iτ) */
void ball_point_gamma(acb_t result, const BallPoint *at, double m);
/* Π = cosh(πτ) |Γ(m + ½ + iτ)|² / π, which at a whole m is the product of (k − ½)² + τ². */
void ball_point_product(arb_t result, const BallPoint *at, double m);

/* A solution and its derivative in x. */
typedef struct {
    arb_ptr value, slope;
} BallSolution;

/* Declares `name`, a solution that is zero and lasts to the end of the block. */
#define SOLUTION(name)  \
    REAL(name##_value); \
    REAL(name##_slope); \
    const BallSolution name = {name##_value, name##_slope}

/* f = factor · f */
void ball_solution_mul(BallSolution f, const arb_t factor, slong precision);
/* f = f + factor · g */
void ball_solution_addmul(BallSolution f, BallSolution g, const arb_t factor, slong precision);
