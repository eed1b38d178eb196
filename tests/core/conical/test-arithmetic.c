/* The elementary functions and the functions of m and τ against Arb, to the errors that they state.
 */
#include "core/conical/arithmetic/elementary.h"
#include "core/conical/kernel/gamma.h"
#include "core/conical/kernel/product.h"
#include "core/model/check/reference/ball.h"
#include "tests/core/conical/places.h"

enum { PRECISION = 300, N_TRIALS = 3000 };

static GRand *randomness;

static void set_wide(arb_t ball, Wide a)
{
    REAL(lo);
    arb_set_d(ball, a.value.hi);
    arb_set_d(lo, a.value.lo);
    arb_add(ball, ball, lo, PRECISION);
    arb_mul_2exp_si(ball, ball, a.exponent);
}

/* |a − truth| · 2^-a.exponent */
static double miss(Wide a, const arb_t truth)
{
    REAL(difference);
    set_wide(difference, a);
    arb_sub(difference, difference, truth, PRECISION);
    arb_mul_2exp_si(difference, difference, -a.exponent);
    return fabs(arf_get_d(arb_midref(difference), ARF_RND_UP));
}

static void assert_near(double argument, Dd a, const arb_t truth, double bound)
{
    assert_within((Place){.x = argument}, miss((Wide){a, 0}, truth), bound);
}

static void assert_relative(double argument, Wide a, const arb_t truth, double bound)
{
    assert_within((Place){.x = argument}, miss(a, truth) / fabs(a.value.hi), bound);
}

/* A double-double of either sign, which is also set as a ball. */
static Dd draw(arb_t ball, double low, double high)
{
    const double hi = draw_log(randomness, low, high) * (g_rand_boolean(randomness) ? 1 : -1);
    const Dd a = {hi, hi * draw_even(randomness, -0x1p-54, 0x1p-54)};
    set_wide(ball, (Wide){a, 0});
    return a;
}

static void test_log(void)
{
    REAL(t);
    for (int i = 0; i < N_TRIALS; i++) {
        const Dd a = i % 2 ? draw(t, 0.1, 10) : draw(t, 1e-20, 1e20);
        const Wide size = {a.hi < 0 ? dd_neg(a) : a, 0};
        const Dd logarithm = dd_log_precise(size);
        arb_abs(t, t);
        arb_log(t, t, PRECISION);
        assert_near(a.hi, logarithm, t, 0x1p-102 * fmax(1, fabs(logarithm.hi)));
        assert_near(a.hi, dd_log(size), t, 0x1p-72);
    }
}

static void test_exp(void)
{
    REAL(t);
    REAL(pi);
    arb_const_pi(pi, PRECISION);
    for (int i = 0; i < N_TRIALS; i++) {
        const Dd a = draw(t, 1e-3, 0x1p16);
        arb_exp(t, t, PRECISION);
        assert_relative(a.hi, dd_exp(a), t, 0x1p-64);

        const Dd b = draw(t, 1e-3, i % 2 ? 10 : 0x1p33);
        arb_exp(t, t, PRECISION);
        assert_relative(b.hi, dd_exp_precise(b), t, 0x1p-102 * fmax(1, fabs(b.hi)));

        const double tau = draw_log(randomness, 1e-3, CONICAL_MAX_TAU);
        arb_set_d(t, tau);
        arb_mul(t, t, pi, PRECISION);
        arb_cosh(t, t, PRECISION);
        arb_div(t, t, pi, PRECISION);
        arb_mul_2exp_si(t, t, 1);
        assert_relative(tau, dd_cosh_factor(tau), t, 0x1p-64);
    }
}

static Dd nearest(const arb_t ball)
{
    REAL(rest);
    const double hi = arf_get_d(arb_midref(ball), ARF_RND_NEAR);
    arb_set_d(rest, hi);
    arb_sub(rest, ball, rest, PRECISION);
    return (Dd){hi, arf_get_d(arb_midref(rest), ARF_RND_NEAR)};
}

static void test_angles(void)
{
    REAL(t);
    REAL(sine);
    REAL(cosine);
    for (int i = 0; i < N_TRIALS; i++) {
        const Dd a = draw(t, i % 2 ? 1e-2 : 1e-19, i % 4 == 1 ? 0x1p43 : 0x1p20);
        arb_sin_cos(sine, cosine, t, PRECISION);
        const double bound = 0x1p-68 + 0x1p-104 * fabs(a.hi);
        const DdComplex turn = dd_cis(a);
        assert_near(a.hi, turn.re, cosine, bound);
        assert_near(a.hi, turn.im, sine, fmin(bound, 0x1p-63 * fabs(a.hi)));

        arb_abs(sine, sine);
        arb_atan2(t, sine, cosine, PRECISION);
        assert_near(a.hi, dd_angle(nearest(cosine), nearest(sine)), t,
                    fmin(0x1p-72, 0x1p-64 * nearest(t).hi));
    }
}

static void test_sinhc(void)
{
    REAL(t);
    COMPLEX(w);
    for (int i = 0; i < N_TRIALS; i++) {
        const Dd v = draw(t, 1e-6, 1.4);
        arb_neg(t, t);
        acb_set_arb(w, t);
        acb_sqrt(w, w, PRECISION);
        acb_sinc(w, w, PRECISION);
        assert_near(v.hi, dd_sinhc(v), acb_realref(w), 0x1p-103);
    }
}

/* Γ(a + b + iτ), with the sum exact. */
static void set_gamma(acb_t gamma, double a, double b, double tau, slong precision)
{
    REAL(part);
    acb_set_d_d(gamma, a, tau);
    arb_set_d(part, b);
    acb_add_arb(gamma, gamma, part, precision);
    acb_gamma(gamma, gamma, precision);
}

/* Π(m) = |Γ(½ + m + iτ) / Γ(½ + iτ)|² */
static void set_product(arb_t product, double m, double tau, slong precision)
{
    COMPLEX(above);
    COMPLEX(below);
    set_gamma(above, 0.5, m, tau, precision);
    set_gamma(below, 0.5, 0, tau, precision);
    acb_div(above, above, below, precision);
    acb_abs(product, above, precision);
    arb_sqr(product, product, precision);
}

static Parameters draw_parameters(int i)
{
    const double tau = i % 2 ? draw_even(randomness, 0, 40) : draw_log(randomness, 1e-21, 1e3);
    const double mu = draw_fraction(randomness);
    Parameters parameters;
    parameters_init(&parameters, mu < 0 ? 1 + mu : mu, tau);
    return parameters;
}

static void test_gamma_ratio(void)
{
    COMPLEX(w);
    COMPLEX(g);
    REAL(t);
    for (int i = 0; i < N_TRIALS; i++) {
        Parameters parameters = draw_parameters(i);
        const double mu = parameters.mu, tau = parameters.tau;
        const ConicalPoint at = {0, mu, tau};
        set_gamma(g, 0.5, mu, tau, PRECISION);
        set_gamma(w, 1, 0, tau, PRECISION);
        acb_div(g, g, w, PRECISION);
        const DdComplex ratio = gamma_ratio(&parameters);
        const double size = hypot(ratio.re.hi, ratio.im.hi);
        assert_within_at(at, miss((Wide){ratio.re, 0}, acb_realref(g)) / size, 0x1p-61);
        assert_within_at(at, miss((Wide){ratio.im, 0}, acb_imagref(g)) / size,
                         fmin(0x1p-61, 0x1p-60 * tau));

        set_product(t, mu, tau, PRECISION);
        assert_relative(tau, (Wide){gamma_fraction_product(&parameters), 0}, t, 0x1p-61);

        acb_set_d_d(w, 0, tau);
        acb_tan_pi(w, w, PRECISION);
        assert_relative(tau, (Wide){gamma_tanh(&parameters), 0}, acb_imagref(w), 0x1p-61);
    }
}

/* mean − ln(1 + μ steps) / 2μ = ln Π(μ) / 2μ, where a μ of 1e-60 stands for any smaller one. */
static void test_mean_digamma(void)
{
    REAL(t);
    REAL(steps);
    REAL(mu);
    for (int i = 0; i < N_TRIALS; i++) {
        Parameters parameters = draw_parameters(i);
        const MeanDigamma digamma = gamma_mean_digamma(&parameters);
        const double fraction = fabs(parameters.mu) < 1e-60 ? 1e-60 : parameters.mu;
        arb_set_d(mu, fraction);
        set_wide(steps, (Wide){digamma.steps, 0});
        arb_mul(steps, steps, mu, PRECISION);
        arb_log1p(steps, steps, PRECISION);
        set_product(t, fraction, parameters.tau, 2L * PRECISION);
        arb_log(t, t, PRECISION);
        arb_add(t, t, steps, PRECISION);
        arb_div(t, t, mu, PRECISION);
        arb_mul_2exp_si(t, t, -1);
        assert_within_at((ConicalPoint){0, parameters.mu, parameters.tau},
                         miss((Wide){digamma.mean, 0}, t), parameters.mu == 0 ? 0x1p-100 : 0x1p-97);
    }
}

static void test_inverse_gamma(void)
{
    COMPLEX(g);
    for (int i = 0; i < N_TRIALS; i++) {
        const double mu = draw_fraction(randomness);
        set_gamma(g, 1, mu, 0, PRECISION);
        acb_inv(g, g, PRECISION);
        assert_near(mu, gamma_inverse(mu), acb_realref(g), 0x1p-63);
        const InverseGamma parts = gamma_inverse_parts(mu);
        assert_near(mu, dd_add(parts.even, dd_times(parts.odd, mu)), acb_realref(g), 0x1p-102);
    }
}

static void test_product(void)
{
    REAL(t);
    for (int i = 0; i < N_TRIALS / 10; i++) {
        const Place at = draw_anywhere(randomness);
        Parameters parameters;
        parameters_init(&parameters, abs(at.m) + draw_fraction(randomness), at.tau);
        set_product(t, parameters.m, at.tau, PRECISION);
        assert_relative(at.tau, product_of_order(&parameters), t,
                        parameters.mu == 0 ? 0x1p-68 : 0x1p-60);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_set_nonfatal_assertions();
    if (can_run_path(PATH_NAME)) {
        g_test_add_func("/arithmetic/log/" PATH_NAME, test_log);
        g_test_add_func("/arithmetic/exp/" PATH_NAME, test_exp);
        g_test_add_func("/arithmetic/angles/" PATH_NAME, test_angles);
        g_test_add_func("/arithmetic/sinhc/" PATH_NAME, test_sinhc);
        g_test_add_func("/arithmetic/gamma-ratio/" PATH_NAME, test_gamma_ratio);
        g_test_add_func("/arithmetic/mean-digamma/" PATH_NAME, test_mean_digamma);
        g_test_add_func("/arithmetic/inverse-gamma/" PATH_NAME, test_inverse_gamma);
        g_test_add_func("/arithmetic/product/" PATH_NAME, test_product);
    }
    randomness = g_rand_new_with_seed(1);
    const int status = g_test_run();
    g_rand_free(randomness);
    return status;
}
