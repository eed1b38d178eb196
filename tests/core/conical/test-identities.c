/* The paper's checks, which need no true values: the Wronskian and the recurrence. */
#include "core/conical/path.h"
#include "tests/core/conical/places.h"

#include <math.h>

static const ConicalPath *path;

static ConicalValues values_at(Place at)
{
    ConicalValues values;
    ConicalScaled *f = values.f;
    path->curve(&at.x, 1, at.m, at.tau, &(ConicalOutputs){.scaled = {f, f + 1, f + 2, f + 3}});
    if (at.x < 1) {
        path->curve(&(double){-at.x}, 1, at.m, at.tau, &(ConicalOutputs){.scaled = {f + 2, f + 3}});
        f[CONICAL_DR].mantissa *= -1;
    }
    return values;
}

static double residual_of(Place at, const ConicalValues *values)
{
    double residual;
    path->residuals(&at.x, values, 1, at.m, at.tau, &residual);
    return residual;
}

/* Rounding the four values moves each of W's two products by 2^-52 of itself. Only at a huge x with
 * a tiny τ do the products cancel, by up to ln x. */
static void test_wronskian(gconstpointer data)
{
    path = data;
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int i = 0; i < 90000; i++) {
        const Place at = regions[i % (REGION_EDGES + 1)].draw(random);
        const ConicalValues values = values_at(at);
        const double cancellation = at.x > 1 ? fmin(log(at.x), 1 / fabs(at.tau)) : 0;
        assert_within(at, residual_of(at, &values), 5e-16 * (1 + cancellation));
    }
}

/* W = Π / (1 − x²), by hand: P = 2, P′ = R = 0, and an R′ to suit. */
static void test_residual(gconstpointer data)
{
    path = data;
    const Place at = {3, 2, 0.5};
    const double product = 0.5 * 2.5, dr = product / -8 / 2;
    ConicalValues values = {{{0.5, 2}, {0, 0}, {0, 0}, {8 * dr, -3}}};
    g_assert_cmpfloat(residual_of(at, &values), <, 1e-20);
    values.f[CONICAL_P].mantissa += 0x1p-53;
    g_assert_cmpfloat_with_epsilon(residual_of(at, &values), 0x1p-52, 1e-20);
    g_assert_true(isnan(residual_of((Place){1, 2, 0.5}, &values)));
    g_assert_true(isnan(residual_of((Place){3, 1001, 0.5}, &values)));

    values.f[CONICAL_P].exponent = 5000;
    g_assert_true(isinf(residual_of(at, &values)));
    values.f[CONICAL_P].exponent = -5000;
    g_assert_cmpfloat(residual_of(at, &values), ==, 1);
    values.f[CONICAL_R].mantissa = INFINITY;
    g_assert_true(isnan(residual_of(at, &values)));

    const ConicalScaled plus = path->product(2, 0.5), minus = path->product(-2, -0.5);
    g_assert_cmpfloat(ldexp(plus.mantissa, plus.exponent), ==, product);
    g_assert_cmpfloat(ldexp(minus.mantissa, minus.exponent), ==, 1 / product);
}

/* Each of the paper's two forms fails near the zeros of its divisor, so the smaller counts. */
static double recurrence_test(Place at, ConicalFunction f)
{
    double g[3];
    const int exponent = values_at(at).f[f].exponent;
    for (int i = 0; i < 3; i++) {
        const ConicalScaled value = values_at((Place){at.x, at.m - 1 + i, at.tau}).f[f];
        g[i] = ldexp(value.mantissa, value.exponent - exponent);
    }
    const double above = copysign(1, at.x - 1) * g[2];
    const double middle = 2 * at.m * at.x / sqrt(fabs(at.x - 1) * (at.x + 1)) * g[1];
    const double below = ((at.m - 0.5) * (at.m - 0.5) + at.tau * at.tau) * g[0];

    /* Where both divisors are small beside the third term, the test itself cancels. */
    const double cancellation = fmax(1, fabs(below) / fmax(fabs(above), fabs(middle)));
    return fmin(fabs((middle - below) / above - 1), fabs((above + below) / middle - 1)) /
           cancellation;
}

static void test_recurrence(gconstpointer data)
{
    path = data;
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (int i = 0; i < 20000; i++) {
        Place at = regions[i % (REGION_WIDE_INSIDE + 1)].draw(random);
        at.m = CLAMP(abs(at.m), 1, CONICAL_MAX_M - 1);
        at.x = fmin(at.x, 1e100);
        assert_within(at, recurrence_test(at, CONICAL_P), 2e-15);
        if (at.x > 1)
            assert_within(at, recurrence_test(at, CONICAL_R), 2e-15);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_for_each_path("identities/wronskian", test_wronskian);
    add_for_each_path("identities/residual", test_residual);
    add_for_each_path("identities/recurrence", test_recurrence);
    return g_test_run();
}
