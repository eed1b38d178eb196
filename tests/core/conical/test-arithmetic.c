/* The elementary functions and the functions of τ against Arb, to the errors that they state. */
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
        const Dd logarithm = dd_log((Wide){a.hi < 0 ? dd_neg(a) : a, 0});
        arb_abs(t, t);
        arb_log(t, t, PRECISION);
        assert_near(a.hi, logarithm, t, 0x1p-102 * fmax(1, fabs(logarithm.hi)));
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
        const Dd a = draw(t, i % 2 ? 1e-2 : 1e-19, 0x1p20);
        arb_sin_cos(sine, cosine, t, PRECISION);
        const DdComplex turn = dd_cis(a);
        assert_near(a.hi, turn.re, cosine, 0x1p-68);
        assert_near(a.hi, turn.im, sine, fmin(0x1p-68, 0x1p-63 * fabs(a.hi)));

        arb_abs(sine, sine);
        arb_atan2(t, sine, cosine, PRECISION);
        assert_near(a.hi, dd_angle(nearest(cosine), nearest(sine)), t, 0x1p-68);
    }
}

static void test_gamma(void)
{
    COMPLEX(w);
    COMPLEX(t);
    for (int i = 0; i < N_TRIALS; i++) {
        const double tau = i % 2 ? draw_even(randomness, 0, 20) : draw_log(randomness, 1e-18, 1e3);
        Parameters parameters;
        parameters_init(&parameters, 0, tau);
        acb_set_d_d(w, 0.5, tau);
        acb_digamma(t, w, PRECISION);
        const MeanDigamma digamma = gamma_mean_digamma(&parameters);
        assert_near(tau, dd_sub(digamma.mean, dd_scale(digamma.steps, 0.5)), acb_realref(t),
                    0x1p-100);

        acb_gamma(t, w, PRECISION);
        acb_set_d_d(w, 1, tau);
        acb_rgamma(w, w, PRECISION);
        acb_mul(t, t, w, PRECISION);
        const DdComplex ratio = gamma_ratio(&parameters);
        assert_relative(tau, (Wide){ratio.re, 0}, acb_realref(t), 0x1p-62);
        assert_relative(tau, (Wide){ratio.im, 0}, acb_imagref(t), 0x1p-62);
    }
}

static void test_product(void)
{
    COMPLEX(w);
    REAL(t);
    for (int i = 0; i < N_TRIALS / 10; i++) {
        const Place at = draw_anywhere(randomness);
        Parameters parameters;
        parameters_init(&parameters, at.m, at.tau);
        acb_set_d_d(w, 0.5, fabs(at.tau));
        acb_rising_ui(w, w, abs(at.m), PRECISION + abs(at.m));
        acb_abs(t, w, PRECISION);
        arb_sqr(t, t, PRECISION);
        assert_relative(at.tau, product_of_order(&parameters), t, 0x1p-68);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    if (can_run_path(PATH_NAME)) {
        g_test_add_func("/arithmetic/log/" PATH_NAME, test_log);
        g_test_add_func("/arithmetic/exp/" PATH_NAME, test_exp);
        g_test_add_func("/arithmetic/angles/" PATH_NAME, test_angles);
        g_test_add_func("/arithmetic/gamma/" PATH_NAME, test_gamma);
        g_test_add_func("/arithmetic/product/" PATH_NAME, test_product);
    }
    randomness = g_rand_new_with_seed(1);
    const int status = g_test_run();
    g_rand_free(randomness);
    return status;
}
