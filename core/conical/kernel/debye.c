/* Let N = m² + τ², Q = N − τ²x², v = x / √Q, and η′ = √Q / (x² − 1) with η = 0 at the turning
 * point, where Q = 0. Then the differential equation has the formal solutions
 *
 *     f = Q^-¼ e^±η A(±v),    f′ = ±η′ Q^-¼ e^±η B(±v),
 *
 * with the polynomials A and B of debye-series.c. Up to the turning point, P takes the upper sign
 * and R the lower, and their constant factors follow from their behaviour at x = 1. Beyond it η and
 * v are imaginary, and P and R join on as Airy's Ai and Bi do. For the derivation, see
 * docs/methods.md, "Debye's expansion".
 *
 * Range: m ≥ 128, with x < 1, or with ζ = |η| ≥ 50 and, beyond the turning point, τ ≥ 20.
 * Error: 2^-55. */
#include "core/conical/kernel/debye.h"

#include "core/conical/arithmetic/elementary.h"
#include "core/conical/arithmetic/tables.h"
#include "core/conical/kernel/product.h"

/* What the two sides of the turning point have in common. */
typedef struct {
    Dd root;       /* √|Q| */
    Dd amplitude;  /* |Q|^-¼ */
    Dd slope;      /* |η′|, with the sign of x² − 1 */
    Dd m_x, tau_x; /* m |x| and τ x */
} Geometry;

double debye_distance(const Argument *argument, const Parameters *parameters)
{
    const double x = argument->x.hi, s = argument->s.hi, m = parameters->m, tau = parameters->tau;
    const double q = (m - tau * s) * (m + tau * s), root = sqrt(fabs(q));
    const double root_n = sqrt(m * m + tau * tau);
    if (q > 0)
        return m * log((m * x + root) / (root_n * s)) - tau * atan(root / (tau * x));
    return tau * log((tau * x + root) / root_n) - m * atan(root / (m * x));
}

/* −η = m ln((mx + √Q) / (√N s)) − τ arccos(τx / √N), where the logarithm is odd in x. */
static Dd monotonic_phase(const Geometry *at, const Argument *argument,
                          const Parameters *parameters)
{
    const Dd scale = parameters->debye.inverse_root_n;
    const Dd ratio = dd_mul(dd_add(at->m_x, at->root), dd_mul(scale, argument->inverse_s));
    const Dd angle = dd_angle(at->tau_x, at->root);
    return dd_sub(dd_times(dd_log((Wide){ratio, 0}), copysign(parameters->m, argument->x.hi)),
                  dd_times(angle, parameters->tau));
}

/* η / i = τ ln((τx + √−Q) / √N) − m arccos(mx / (√N s)) */
static Dd oscillating_phase(const Geometry *at, const Argument *argument,
                            const Parameters *parameters)
{
    const Dd ratio = dd_mul(dd_add(at->tau_x, at->root), parameters->debye.inverse_root_n);
    const Dd angle = dd_angle(at->m_x, at->root);
    return dd_sub(dd_times(dd_log((Wide){ratio, argument->shift}), parameters->tau),
                  dd_times(angle, parameters->m));
}

/* a (1 + small) */
static Wide corrected(Wide a, double small)
{
    return (Wide){dd_ordered_sum(a.value.hi, mul_add(a.value.hi, small, a.value.lo)), a.exponent};
}

static void evaluate_monotonic(Wide *f, const Geometry *at, const Argument *argument,
                               const Parameters *parameters)
{
    const DebyeSeries *series = &parameters->debye;
    const double v = argument->x.hi / at->root.hi;
    const Lanes sums = debye_sum(series, v * v);
    const double odd_a = v * sums[DEBYE_ODD_A], odd_b = v * sums[DEBYE_ODD_B];

    const Wide growth = dd_exp(monotonic_phase(at, argument, parameters));
    const Wide amplitude = {at->amplitude, 0}, slope = {at->slope, 0};
    const Wide p = wide_mul(wide_mul(series->p_factor, amplitude), wide_inverse(growth));
    f[CONICAL_P] = corrected(p, sums[DEBYE_EVEN_A] + odd_a);
    f[CONICAL_DP] = corrected(wide_mul(p, slope), sums[DEBYE_EVEN_B] + odd_b);
    if (argument->side < 0)
        return;

    const Wide r = wide_mul(wide_mul(series->r_factor, amplitude), growth);
    f[CONICAL_R] = corrected(r, sums[DEBYE_EVEN_A] - odd_a);
    f[CONICAL_DR] = wide_neg(corrected(wide_mul(r, slope), sums[DEBYE_EVEN_B] - odd_b));
}

/* With w = |Q|^-¼ e^(η + iπ/4) A(v) and v = −i x / √−Q, R goes as Re w, and P as 2 Im w. */
static void evaluate_oscillating(Wide *f, const Geometry *at, const Argument *argument,
                                 const Parameters *parameters)
{
    const DebyeSeries *series = &parameters->debye;
    const double v = argument->x.hi / at->root.hi;
    const Lanes sums = debye_sum(series, -v * v);
    const Complex a = {sums[DEBYE_EVEN_A], -v * sums[DEBYE_ODD_A]};
    const Complex b = {sums[DEBYE_EVEN_B], -v * sums[DEBYE_ODD_B]};

    const Dd phase = oscillating_phase(at, argument, parameters);
    const DdComplex turn = dd_cis(dd_add(phase, dd_scale(conical_tables.pi, 0.25)));
    const DdComplex wave = ddc_times(turn, at->amplitude);
    const DdComplex w = ddc_plus(wave, complex_mul(ddc_round(wave), a));
    const DdComplex dw = ddc_times(ddc_plus(wave, complex_mul(ddc_round(wave), b)), at->slope);

    const int64_t exponent = -argument->shift / 2, slope_exponent = exponent - argument->shift;
    f[CONICAL_P] = wide_mul(series->p_factor, (Wide){dd_scale(w.im, 2), exponent});
    f[CONICAL_DP] = wide_mul(series->p_factor, (Wide){dd_scale(dw.re, 2), slope_exponent});
    f[CONICAL_R] = wide_mul(series->r_factor, (Wide){w.re, exponent});
    f[CONICAL_DR] = wide_mul(series->r_factor, (Wide){dd_neg(dw.im), slope_exponent});
}

void debye_evaluate(Values *values, const Argument *argument, Parameters *parameters)
{
    if (!parameters->known.debye)
        debye_series_init(&parameters->debye, parameters->m, parameters->tau,
                          product_of_order(parameters));
    parameters->known.debye = true;

    const Dd m_x = dd_times(argument->x, copysign(parameters->m, argument->x.hi));
    const Dd tau_x = dd_times(argument->x, parameters->tau);
    const Dd q = dd_sub(parameters->debye.n, dd_mul(tau_x, tau_x));
    const Dd root = dd_sqrt(q.hi < 0 ? dd_neg(q) : q);
    const Dd inverse_s2 = dd_mul(argument->inverse_s, argument->inverse_s);
    const Geometry at = {
        .root = root,
        .amplitude = dd_inverse(dd_sqrt(root)),
        .slope = dd_mul(root, dd_scale(inverse_s2, argument->side)),
        .m_x = m_x,
        .tau_x = tau_x,
    };
    if (q.hi > 0)
        evaluate_monotonic(values->f, &at, argument, parameters);
    else
        evaluate_oscillating(values->f, &at, argument, parameters);
}
