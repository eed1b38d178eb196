/* The methods of Dunster, Gil, Segura and Temme, in plain doubles and with no guard on their range:
 * the explorer uses them to show where each works and where it fails. The library's values do not
 * use them.
 *
 * Each gives P and R directly at one order m ≥ 0, for x > 1 and τ > 0. Equation numbers in
 * this folder are their paper's; docs/formulas.md derives what it leaves out. */
#pragma once

#include "core/conical/arithmetic/ieee.h"

#include <complex.h>
#include <conical.h>
#include <math.h>

/* Ends a series that converges too slowly, or not at all. */
enum { PAPER_MAX_TERMS = 2000 };

typedef struct {
    ConicalScaled p, r;
} PaperPair;

PaperPair paper_series(double x, int m, double tau);
PaperPair paper_kummer(double x, int m, double tau, int terms);
PaperPair paper_large_x(double x, int m, double tau);

/* Re ψ(a + iτ), for a > 0. */
double paper_digamma(double a, double tau);
/* Γ(½ + iτ) / Γ(1 + iτ) */
double complex paper_gamma_ratio(double tau);

/* Prefactors leave a double's range long before the sums go wrong, so exponents are kept apart. */
static inline ConicalScaled paper_scaled(double value, int exponent)
{
    if (value == 0 || !isfinite(value))
        return (ConicalScaled){value, 0};
    int shift;
    value = frexp(value, &shift);
    return (ConicalScaled){value, exponent + shift};
}

static inline ConicalScaled paper_times(ConicalScaled a, double factor)
{
    return paper_scaled(a.mantissa * factor, a.exponent);
}

static inline ConicalScaled paper_add(ConicalScaled a, ConicalScaled b)
{
    if (a.mantissa == 0 || b.mantissa == 0)
        return a.mantissa == 0 ? b : a;
    const int top = a.exponent > b.exponent ? a.exponent : b.exponent;
    return paper_scaled(ldexp(a.mantissa, a.exponent - top) + ldexp(b.mantissa, b.exponent - top),
                        top);
}

/* √(x² − 1), without overflow. */
static inline double paper_s(double x)
{
    return sqrt(x - 1) * sqrt(x + 1);
}

/* P and R from factor · q = e^-iπm Q = R − i (π/2) tanh(πτ) P. */
static inline PaperPair paper_pair(ConicalScaled factor, double complex q, double tau)
{
    return (PaperPair){paper_times(factor, -cimag(q) / (M_PI_2 * tanh(M_PI * tau))),
                       paper_times(factor, creal(q))};
}
