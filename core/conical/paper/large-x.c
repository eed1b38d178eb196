/* The series for large x, (17) to (19), in z = 1 / (e^2ξ − 1) of (10), where x = cosh ξ:
 *
 *     e^-iπm Q^m = √(π / 2s) e^-iτξ Γ(m + ½ + iτ) / Γ(1 + iτ)
 *                  · Σ (½ + m)_k (½ − m)_k (−z)^k / ((1 + iτ)_k k!).
 *
 * It converges for x > 1.061. Rounding the phase τξ costs digits. Between 1 and the turning point,
 * P is far smaller than R, and is lost in the rounding of the complex sum.
 *
 * Range: 1.2 ≤ x ≤ 100, τ ≤ 100, m ≤ 1. Error: 2e-13. */
#include "core/conical/paper/paper.h"

#include <float.h>

PaperPair paper_large_x(double x, int m, double tau)
{
    const double s = paper_s(x), z = 0.5 / s / (x + s);
    double complex term = 1, sum = 1;
    for (int k = 1; k < PAPER_MAX_TERMS && cabs(term) > DBL_EPSILON / 16 * cabs(sum); k++) {
        term *= (k - 0.5 + m) * (k - 0.5 - m) * -z / (k * (k * k + tau * tau)) * (k - I * tau);
        sum += term;
    }

    ConicalScaled modulus = paper_scaled(sqrt(M_PI_2 / s), 0);
    double complex q = paper_gamma_ratio(tau) * cexp(-I * (tau * acosh(x))) * sum;
    /* Γ(m + ½ + iτ) = (½ + iτ)_m Γ(½ + iτ), with the modulus kept apart. */
    for (int k = 1; k <= m; k++) {
        const double size = sqrt((k - 0.5) * (k - 0.5) + tau * tau);
        modulus = paper_times(modulus, size);
        q *= (k - 0.5 + I * tau) / size;
    }
    return paper_pair(modulus, q, tau);
}
