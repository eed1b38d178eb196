/* The series near 1, in z = (1 − x)/2 and w = √((x − 1)/(x + 1)) of (6). With
 * c_k = |(½ + iτ)_k|²,
 *
 *     P^m = c_m w^m Σ c_k z^k / (k! (m + k)!)
 *     R^m = ½ c_m w^m Σ c_k z^k / (k! (m + k)!) · (ψ(m + k + 1) − 2 Re ψ(m + ½ + iτ) − 2 ln w)
 *         + ½ (s/2)^m Σ c_(m+k) z^k / (k! (m + k)!) · ψ(k + 1)
 *         + ½ w^-m Σ_(k<m) c_k (−z)^k (m − k − 1)! / k!
 *
 * At orders 0 and 1 this is (5). docs/formulas.md derives it as a limit of real orders.
 *
 * It converges for x < 3, and cancels by about exp(τ √(2 (x − 1))).
 * Range: x ≤ 1.2, τ ≤ 8, m ≤ 10. Error: 1e-14. */
#include "core/conical/paper/paper.h"

#include <float.h>

typedef struct {
    double plain, with_digamma;
} Sums;

/* Σ t_k and Σ t_k ψ(n + k + 1), where t_k = |(a + iτ)_k|² z^k / (k! (m + 1)_k). */
static Sums sum_series(double z, int m, double tau, double a, int n)
{
    double term = 1, psi = paper_digamma(n + 1, 0);
    Sums sums = {term, psi};
    for (int k = 1; k < PAPER_MAX_TERMS && fabs(term) > DBL_EPSILON / 16 * fabs(sums.plain); k++) {
        term *= ((a + k - 1) * (a + k - 1) + tau * tau) * z / (k * (m + k));
        psi += 1.0 / (n + k);
        sums.plain += term;
        sums.with_digamma += term * psi;
    }
    return sums;
}

/* The finite sum, divided by its first term. */
static double sum_singular(double z, int m, double tau)
{
    double term = 1, sum = m > 0;
    for (int k = 1; k < m; k++) {
        term *= ((k - 0.5) * (k - 0.5) + tau * tau) * -z / (k * (m - k));
        sum += term;
    }
    return sum;
}

PaperPair paper_series(double x, int m, double tau)
{
    const double z = (1 - x) / 2, w = sqrt((x - 1) / (x + 1)), s = paper_s(x);

    /* The first term of each of the three sums. */
    ConicalScaled regular = paper_scaled(1, 0), shifted = regular, singular = regular;
    for (int k = 1; k <= m; k++) {
        const double factor = ((k - 0.5) * (k - 0.5) + tau * tau) / k;
        regular = paper_times(regular, factor * w);
        shifted = paper_times(shifted, factor * s / 2);
        singular = paper_times(singular, (k < m ? k : 1) / w);
    }

    const Sums sums = sum_series(z, m, tau, 0.5, m);
    const double logarithm = paper_digamma(m + 0.5, tau) + log(w);
    ConicalScaled r = paper_times(regular, sums.with_digamma / 2 - logarithm * sums.plain);
    r = paper_add(r, paper_times(shifted, sum_series(z, m, tau, m + 0.5, 0).with_digamma / 2));
    r = paper_add(r, paper_times(singular, sum_singular(z, m, tau) / 2));
    return (PaperPair){paper_times(regular, sums.plain), r};
}
