/* The expansion for large τ in Kummer's U functions, (9). With x = cosh ξ and α = 2ξ,
 *
 *     e^-iπm Q^m ~ (π/2) τ^m √(ξ/s) Σ f_k φ_k,
 *
 * where φ_k is the paper's Φ_k of (11) without its constant factor and its phase. The first two are
 * Hankel functions H = J − iY of τξ, by (12) and (13), and the rest follow by the recurrence (14):
 *
 *     φ_0 = −i H_m,    φ_1 = ξ (i H_m + H_(m−1)),
 *     iτ φ_(k+1) = (k − 2m − iατ) φ_k + α (k − ½ − m) φ_(k−1).
 *
 * Range, with 16 terms: x ≤ 1.2, 20 ≤ τ ≤ 100, m ≤ 1. Error: 1e-12. */
#include "core/conical/inspect.h"
#include "core/conical/paper/paper.h"

#include <float.h>

/* The Taylor coefficients in u of S(ξ + u/2) / S(ξ), where S(y) = sinh(y) / y. The nth derivative
 * of S is the sum of ξ^j / (j! (n + j + 1)) over even n + j, so nothing cancels. */
static void expand_sinhc(double xi, int terms, double *coefficient)
{
    double derivative[CONICAL_MAX_TERMS] = {0};
    double power = 1;
    for (int j = 0; j < PAPER_MAX_TERMS && (j < 2 || power > DBL_EPSILON / 16 * xi); j++) {
        for (int n = j % 2; n < terms; n += 2)
            derivative[n] += power / (n + j + 1);
        power *= xi / (j + 1);
    }

    double scale = 1 / derivative[0];
    for (int n = 0; n < terms; n++) {
        coefficient[n] = derivative[n] * scale;
        scale /= 2 * (n + 1);
    }
}

/* The f_k are the Taylor coefficients of g^b, with g = S(u/2) S(ξ + u/2) / S(ξ) and b = −m − ½. The
 * first three are (16). See docs/formulas.md, "The coefficients of the Kummer expansion". */
static void expand_f(double xi, int m, int terms, double *f)
{
    double at_zero[CONICAL_MAX_TERMS], at_xi[CONICAL_MAX_TERMS], g[CONICAL_MAX_TERMS] = {0};
    expand_sinhc(0, terms, at_zero);
    expand_sinhc(xi, terms, at_xi);
    /* S is even. */
    for (int k = 0; k < terms; k += 2) {
        for (int n = k; n < terms; n++)
            g[n] += at_zero[k] * at_xi[n - k];
    }

    /* The coefficient of u^(n−1) in g f′ = b g′ f. */
    f[0] = 1;
    for (int n = 1; n < terms; n++) {
        f[n] = 0;
        for (int k = 1; k <= n; k++)
            f[n] += ((0.5 - m) * k - n) * g[k] * f[n - k] / n;
    }
}

static double complex hankel(int m, double y)
{
    return jn(m, y) - I * yn(m, y);
}

PaperPair paper_kummer(double x, int m, double tau, int terms)
{
    const double xi = acosh(x), alpha = 2 * xi;
    double f[CONICAL_MAX_TERMS];
    expand_f(xi, m, terms, f);

    const double complex h = hankel(m, tau * xi);
    double complex before = -I * h, phi = xi * (I * h + hankel(m - 1, tau * xi)), sum = before;
    for (int k = 1; k < terms; k++) {
        sum += f[k] * phi;
        const double complex next =
            -alpha * phi - I * (((k - 2 * m) * phi + alpha * (k - 0.5 - m) * before) / tau);
        before = phi;
        phi = next;
    }

    ConicalScaled factor = paper_scaled(M_PI_2 * sqrt(xi / paper_s(x)), 0);
    for (int k = 0; k < m; k++)
        factor = paper_times(factor, tau);
    return paper_pair(factor, sum, tau);
}
