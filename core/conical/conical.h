/* Conical (Mehler) functions of degree -1/2 + i tau and integer order m. */
#ifndef CONICAL_H
#define CONICAL_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#define CONICAL_MAX_M 1000
#define CONICAL_MAX_TAU 1000.0

typedef enum { CONICAL_OK = 0, CONICAL_OVERFLOW = 1, CONICAL_DOMAIN = 2 } ConicalStatus;

/* mantissa * 2^exponent, with 1/2 <= |mantissa| < 1 as from frexp(). Zero, an infinity and NaN
 * stand in the mantissa, with exponent 0. */
typedef struct {
    double mantissa;
    int exponent;
} ConicalScaled;

ConicalStatus conical_p(double x, int m, double tau, double *p);
ConicalStatus conical_r(double x, int m, double tau, double *r);
ConicalStatus conical_pr(double x, int m, double tau, double *p, double *dp, double *r, double *dr);
ConicalStatus conical_curve(const double *x, size_t n, int m, double tau, double *p, double *dp,
                            double *r, double *dr);

ConicalStatus conical_pr_scaled(double x, int m, double tau, ConicalScaled *p, ConicalScaled *dp,
                                ConicalScaled *r, ConicalScaled *dr);
ConicalStatus conical_curve_scaled(const double *x, size_t n, int m, double tau, ConicalScaled *p,
                                   ConicalScaled *dp, ConicalScaled *r, ConicalScaled *dr);

#ifdef __cplusplus
}
#endif

#endif
