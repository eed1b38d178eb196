/* In the notation of debye.c, dv/dη = g = (m²v² − 1)(1 + τ²v²) / N, and A = Σ A_k with A_0 = 1,
 *
 *     A_(k+1) = −½ g A_k′ + ∫_0^v (τ² − m² − 5 m²τ²v²) A_k dv / 8N,
 *     B = (1 + τ² v (m²v² − 1) / 2N) A + g A′.
 *
 * A_k has the parity of k. All but A_0 are small, so plain doubles are enough. For the
 * derivation, see docs/methods.md, "Debye's expansion". */
#include "core/conical/kernel/debye-series.h"

#include "core/conical/arithmetic/elementary.h"
#include "core/conical/arithmetic/tables.h"

/* Polynomials are indexed by the power of v, with zeros on both sides. */
enum { MARGIN = 4, LENGTH = 2 * DEBYE_COEFFICIENTS + 2 * MARGIN };

static void expand(DebyeSeries *series, double m2, double tau2)
{
    const double g0 = -1 / (m2 + tau2), g2 = (tau2 - m2) * g0, g4 = -m2 * tau2 * g0;

    /* Each term overwrites the last but one, which has its parity. */
    double term_storage[LENGTH] = {0}, a_storage[LENGTH] = {0};
    double *term = term_storage + MARGIN, *a = a_storage + MARGIN;
    term[0] = 1;
    for (int k = 1; k <= DEBYE_TERMS; k++) {
        for (int n = k % 2; n <= 3 * k; n += 2) {
            const double below = g2 * term[n - 1], far_below = g4 * term[n - 3];
            const double slope = g0 * (n + 1) * term[n + 1] + (n - 1) * below + (n - 3) * far_below;
            term[n] = -0.5 * slope - (n == 0 ? 0 : (below + 5 * far_below) / (8 * n));
            a[n] += term[n];
        }
    }

    /* The sums are of A − 1 and B − 1, so that their constant terms keep their digits. */
    const double h1 = 0.5 * tau2 * g0, h3 = 0.5 * g4;
    for (int n = 0; n < 2 * DEBYE_COEFFICIENTS; n++) {
        const double from_one = n == 1 ? h1 : n == 3 ? h3 : 0;
        series->coefficient[n / 2][DEBYE_EVEN_A + n % 2] = a[n];
        series->coefficient[n / 2][DEBYE_EVEN_B + n % 2] =
            from_one + a[n] + g0 * (n + 1) * a[n + 1] + (h1 + g2 * (n - 1)) * a[n - 1] +
            (h3 + g4 * (n - 3)) * a[n - 3];
    }
}

/* As x → 1, P → Π (s/2)^m / Γ(m + 1), R → ½ Γ(m) (2/s)^m, and v → 1/m. So P's factor is
 * Π e^-κ / (√(2π) A(1/m)) and R's is √(π/2) e^κ / A(−1/m), where
 *
 *     κ = m ln √N + τ arccos(τ / √N) + ln(Γ(m + 1) / (√(2πm) m^m)). */
static void find_factors(DebyeSeries *series, double m, double tau, Wide product)
{
    const double v = 1 / m, v2 = v * v;
    const Dd scale = dd_inverse(dd_sqrt(series->n));
    const Dd angle = dd_angle(dd(tau), dd(m));
    /* ln(Γ(m + 1) / (√(2πm) m^m)) = stirling − m */
    const double stirling = v * (1.0 / 12 - v2 * (1.0 / 360 - v2 * (1.0 / 1260 - v2 / 1680)));
    const Dd kappa = dd_sub(dd_plus(dd_times(angle, tau), stirling),
                            dd_times(dd_plus(dd_log((Wide){scale, 0}), 1), m));
    const Wide size = wide_mul(dd_exp(kappa), (Wide){conical_tables.root_half_pi, 0});

    const Lanes sums = debye_sum(series, v2);
    const double even = sums[DEBYE_EVEN_A], odd = v * sums[DEBYE_ODD_A];
    series->inverse_root_n = scale;
    series->p_factor = wide_div(product, wide_mul(size, (Wide){dd_ordered_sum(1, even + odd), 1}));
    series->r_factor = wide_div(size, (Wide){dd_ordered_sum(1, even - odd), 0});
}

void debye_series_init(DebyeSeries *series, double m, double tau, Wide product)
{
    series->n = dd_add(dd_product(m, m), dd_product(tau, tau));
    /* The thirteenth power of a smaller τ² would underflow, which is slow. */
    expand(series, m * m, fmax(tau * tau, 0x1p-70));
    find_factors(series, m, tau, product);
}
