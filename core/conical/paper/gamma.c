/* The ψ function by (7), and the ratio of gamma functions in (18) by Stirling's series. Both are
 * used for |w| ≥ 12, and Γ(w + 1) = w Γ(w) leads there.
 *
 * Range: every τ. Error: 5e-15. */
#include "core/conical/paper/paper.h"

static const double RADIUS = 12;

/* The Bernoulli numbers B_2, B_4, … */
static const double BERNOULLI[] = {1.0 / 6,  -1.0 / 30,     1.0 / 42, -1.0 / 30,
                                   5.0 / 66, -691.0 / 2730, 7.0 / 6,  -3617.0 / 510};
enum { N_TERMS = sizeof BERNOULLI / sizeof BERNOULLI[0] };

/* ψ(w) ~ ln w − 1/(2w) − Σ B_2k / (2k w^2k) */
double paper_digamma(double a, double tau)
{
    double complex w = a + I * tau, psi = 0;
    while (cabs(w) < RADIUS) {
        psi -= 1 / w;
        w += 1;
    }

    const double complex u = 1 / (w * w);
    double complex sum = 0;
    for (int k = N_TERMS; k >= 1; k--)
        sum = (sum + BERNOULLI[k - 1] / (2 * k)) * u;
    return creal(psi + clog(w) - 0.5 / w - sum);
}

/* The ratio is √π 2^(1−2w) Γ(2w) / (w Γ(w)²) by the duplication formula, so Stirling's series gives
 * ln Γ(w + ½) − ln Γ(w + 1) ~ −½ ln w + Σ (2^(1−2k) − 2) B_2k / (2k (2k − 1) w^(2k−1)). */
double complex paper_gamma_ratio(double tau)
{
    double complex w = I * tau, ratio = 1;
    while (cabs(w) < RADIUS) {
        ratio *= (w + 1) / (w + 0.5);
        w += 1;
    }

    const double complex u = 1 / (w * w);
    double complex sum = 0;
    for (int k = N_TERMS; k >= 1; k--)
        sum = sum * u + (ldexp(2, -2 * k) - 2) * BERNOULLI[k - 1] / (2 * k * (2 * k - 1));
    return ratio * cexp(sum / w) / csqrt(w);
}
