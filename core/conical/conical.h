/* Conical (Mehler) functions of degree -1/2 + i tau and real order m.
 *
 * P and R are real solutions of
 *
 *     (1 - x^2) w'' - 2 x w' - (tau^2 + 1/4 + m^2 / (1 - x^2)) w = 0.
 *
 * P.        For m <= 0, P is DLMF's function of the first kind, which is Ferrers' on -1 < x < 1.
 *           For m > 0 it is that function of order -m, times
 *               cosh(pi tau) |Gamma(m + 1/2 + i tau)|^2 / pi,
 *           so it is positive just above x = 1. For a whole m > 0, that is DLMF's own function on
 *           -1 < x < 1, and (-1)^m times it for x > 1. conical_eval() can also give DLMF's.
 *
 * R.        R is the real part of exp(-i pi m) Q.
 *
 * Domain.   |m| <= CONICAL_MAX_M, |tau| <= CONICAL_MAX_TAU, and a finite argument:
 *               P      x > -1
 *               P'     x > -1, but not x = 1 with 0 < |m| <= 2, where it has no one finite value
 *               R, R'  x > 1, and m whole or positive
 *
 * Error.    Below 1e-15 of the value or, near a zero, of the local amplitude. For DLMF's P at a
 *           positive order that is not whole, below 1e-14.
 *
 * Outputs.  Any output pointer may be NULL. Only the outputs asked for count toward the status,
 *           and each is good or bad on its own: on -1 < x < 1, ask for P and P' alone.
 *
 * The library keeps no state, allocates nothing, never prints and never aborts. Any thread may
 * call it at any time. It needs the default rounding mode. A program linked with -ffast-math
 * flushes subnormal numbers to zero, so it cannot pass or receive them. */
#ifndef CONICAL_H
#define CONICAL_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#define CONICAL_MAX_M 1000
#define CONICAL_MAX_TAU 1000.0

/* Of several outputs or points, the greatest status is returned. */
typedef enum {
    CONICAL_OK = 0,
    /* A value is too large for a double and stands as an infinity of its sign, or is below the
     * normal numbers and stands as the nearest double. */
    CONICAL_OVERFLOW = 1,
    /* A value was asked for outside its domain, and stands as NaN. */
    CONICAL_DOMAIN = 2
} ConicalStatus;

/* mantissa * 2^exponent, with 1/2 <= |mantissa| < 1 as from frexp(). Zero, an infinity and NaN
 * stand in the mantissa, with exponent 0. */
typedef struct {
    double mantissa;
    int exponent;
} ConicalScaled;

/* P at one point. */
ConicalStatus conical_p(double x, int m, double tau, double *p);

/* R at one point. */
ConicalStatus conical_r(double x, int m, double tau, double *r);

/* P, R and their derivatives in x at one point, for little more than the cost of one of them. */
ConicalStatus conical_pr(double x, int m, double tau, double *p, double *dp, double *r, double *dr);

/* The same at x[0] ... x[n - 1]; each output is an array of n values, or NULL.
 *
 * The points may come in any order, repeat, or lie outside the domain. Close neighbours in the
 * array share their work, so sorted points are by far the fastest, and a value may differ from
 * conical_pr()'s in its last digit. An output may be the array x itself; arrays must not overlap
 * in any other way. With n = 0 nothing is read, and the status is CONICAL_OK. */
ConicalStatus conical_curve(const double *x, size_t n, int m, double tau, double *p, double *dp,
                            double *r, double *dr);

/* conical_pr() and conical_curve() for values of any size: never CONICAL_OVERFLOW. */
ConicalStatus conical_pr_scaled(double x, int m, double tau, ConicalScaled *p, ConicalScaled *dp,
                                ConicalScaled *r, ConicalScaled *dr);
ConicalStatus conical_curve_scaled(const double *x, size_t n, int m, double tau, ConicalScaled *p,
                                   ConicalScaled *dp, ConicalScaled *r, ConicalScaled *dr);

/* `at` is the argument, of the kind given. The order m may be any real number in the domain. */
typedef struct {
    double at, m, tau;
} ConicalPoint;

/* What `at` is. It is taken as exact, so that no digits are lost next to x = 1 or x = -1. */
typedef enum {
    CONICAL_X,
    CONICAL_THETA,     /* x = cos(theta), with 0 <= theta < pi; the double M_PI is below pi */
    CONICAL_XI,        /* x = cosh(xi), with xi >= 0 */
    CONICAL_X_MINUS_1, /* x = at + 1 */
    CONICAL_X_PLUS_1   /* x = at - 1 */
} ConicalArgument;

/* Which solution P is for m > 0. R is the same in both, and so is P for m <= 0. */
typedef enum {
    CONICAL_PAPER, /* as above */
    CONICAL_DLMF   /* DLMF's P, which is Ferrers' function on -1 < x < 1 */
} ConicalConvention;

/* P, R and their derivatives in the argument given, at points[0] ... points[n - 1]. Each output is
 * an array of n values, or NULL, and must not overlap the points or another output.
 *
 * At theta = 0 or xi = 0, dp is defined for m = 0 and |m| >= 1. At x = 1, DLMF's P is undefined for
 * a positive m that is not whole.
 *
 * The points may come in any order. Neighbours in the array share their work if they form a curve
 * (the same m and tau), a sweep over tau (the same argument and m) or a ladder (the same argument
 * and tau, with m rising or falling by exactly 1), so a value may differ in its last digit from
 * that of the same point alone. With n = 0 nothing is read, and the status is CONICAL_OK. */
ConicalStatus conical_eval(const ConicalPoint *points, size_t n, ConicalArgument argument,
                           ConicalConvention convention, double *p, double *dp, double *r,
                           double *dr);

/* conical_eval() for values of any size that an int exponent holds. Only a xi above 1e9 gives
 * smaller ones, which stand as 0 with CONICAL_OVERFLOW. */
ConicalStatus conical_eval_scaled(const ConicalPoint *points, size_t n, ConicalArgument argument,
                                  ConicalConvention convention, ConicalScaled *p, ConicalScaled *dp,
                                  ConicalScaled *r, ConicalScaled *dr);

#ifdef __cplusplus
}
#endif

#endif
