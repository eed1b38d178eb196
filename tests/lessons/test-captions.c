/* The captions of the lessons on the functions and their methods. */
#include "core/model/curves/wave.h"
#include "core/model/field/modes.h"
#include "tests/lessons/captions.h"

static void test_tau(void)
{
    Scene s = saying("starts from 1 at x = 1");
    g_assert_cmpfloat(value(&s, QUANTITY_P, s.x.from), ==, 1);

    s = saying("from 4 to 8 puts about twice as many waves");
    const double doubled = count_zeros(&s, QUANTITY_P);
    s.tau = s.pins[0].tau;
    assert_near(doubled / count_zeros(&s, QUANTITY_P), 2, 0.3);

    s = saying("0.79 for τ = 8");
    g_autoptr(GArray) p = zeros(&s, QUANTITY_P);
    g_assert_cmpuint(p->len, >, 2);
    for (guint i = 2; i < p->len; i++)
        assert_near(NTH(p, i) - NTH(p, i - 2), 0.79, 0.01);

    s = saying("falls like 1/√x");
    const Sample near = source_sample(scene_source(&s), (Point){s.x.to / 2, s.m, s.tau});
    const Sample far = source_sample(scene_source(&s), (Point){s.x.to, s.m, s.tau});
    assert_near(scaled_ratio(wave_envelope(&near, QUANTITY_P, wave_ratio(s.tau)),
                             wave_envelope(&far, QUANTITY_P, wave_ratio(s.tau))),
                G_SQRT2, 0.02);

    s = saying("P falls slowly and never reaches zero");
    g_assert_cmpuint(count_zeros(&s, QUANTITY_P) + count_zeros(&s, QUANTITY_DP), ==, 0);
}

static void test_order(void)
{
    Scene s = saying("here 5.1. In the shaded part before it, P only grows");
    assert_near(wave_turning_point(s.abscissa, scene_point(&s)), 5.1, 0.05);
    s.x.to = 5.1;
    g_assert_cmpuint(count_zeros(&s, QUANTITY_DP), ==, 0);

    s = saying("doubling both keeps it at 5.1");
    assert_near(wave_turning_point(s.abscissa, scene_point(&s)), 5.1, 0.05);

    s = saying("ten decades for each decade");
    assert_near(log10(value(&s, QUANTITY_P, 1.01) / value(&s, QUANTITY_P, 1.001)), 10, 0.05);
}

static void test_second_solution(void)
{
    Scene s = saying("Its zeros fall between those of P");
    g_autoptr(GArray) p = zeros(&s, QUANTITY_P);
    g_autoptr(GArray) r = zeros(&s, QUANTITY_R);
    g_assert_cmpuint(p->len, >, 2);
    g_assert_cmpuint(r->len, ==, p->len);
    for (guint i = 1; i < p->len; i++)
        g_assert_true(NTH(p, i - 1) < NTH(r, i) && NTH(r, i) < NTH(p, i));

    s = saying("a quarter of a wave apart");
    g_autoptr(GArray) sine = zeros(&s, QUANTITY_P);
    g_autoptr(GArray) cosine = zeros(&s, QUANTITY_R);
    assert_near((NTH(sine, 3) - NTH(cosine, 3)) / (NTH(sine, 3) - NTH(sine, 1)), 0.25, 0.01);

    s = saying("P is only 2/π as high");
    double highest[N_QUANTITIES] = {0};
    for (int i = POINTS / 2; i < POINTS; i++)
        for (Quantity f = 0; f < N_QUANTITIES; f++)
            highest[f] = fmax(highest[f], fabs(value(&s, f, point(s.x, i))) * sqrt(point(s.x, i)));
    assert_near(highest[QUANTITY_P] / highest[QUANTITY_R], 2 / G_PI, 0.01);

    s = saying("R grows only like a logarithm");
    assert_near(value(&s, QUANTITY_P, 1 + 1e-6), 1, 1e-4);
    assert_near(value(&s, QUANTITY_R, 1 + 1e-6) - value(&s, QUANTITY_R, 1 + 1e-5), G_LN10 / 2,
                1e-3);
}

static void test_inside(void)
{
    Scene s = saying("falls steadily from infinity");
    g_assert_cmpuint(count_zeros(&s, QUANTITY_DP), ==, 0);

    s = saying("roughly like exp(τθ)");
    g_assert_cmpint(s.abscissa, ==, ABSCISSA_THETA);
    assert_near(log(value(&s, QUANTITY_P, cos(2)) / value(&s, QUANTITY_P, cos(1))), s.tau, 0.1);

    /* The slope beside x = 1 is unbounded at a cusp, tends to a limit at a corner, or to zero. */
    s = saying("the cusp of m = 1 becomes a corner at m = 2, and is rounded off from m = 3");
    for (; s.m <= 3; s.m++)
        assert_near(log10(value(&s, QUANTITY_DP, 1 + 1e-8) / -value(&s, QUANTITY_DP, 1 - 1e-6)),
                    2 - s.m, 1e-3);
}

static void test_wronskian(void)
{
    g_assert_true(saying("but the Wronskian PR′ − P′R does not").show_panel[PANEL_WRONSKIAN]);

    Scene s = saying("below 10⁻¹⁵: drag τ, and it stays there");
    for (int tau = 0; tau <= 100; tau += 4) {
        s.tau = tau;
        g_assert_cmpfloat(worst(&s, s.x), <, 1e-15);
    }
    s = saying("the residual reaches 0.002");
    assert_near(worst(&s, s.x), 0.002, 0.0005);

    s = saying("stays near 10⁻¹⁵");
    assert_near(log10(worst(&s, s.x)), -15, 0.5);
    s = saying("up to a thousand times larger");
    assert_near(log10(worst(&s, s.x)), -12, 0.5);
}

/* The highest whole τ of a map at which some x is beyond the threshold. */
static int highest_failure(Scene scene)
{
    int tau = (int)scene.tau_range.to;
    for (; tau >= scene.tau_range.from; tau--) {
        scene.tau = tau;
        if (worst(&scene, scene.x) > scene.tolerance)
            break;
    }
    return tau;
}

static void test_breakdown(void)
{
    Scene s = saying("converges only up to x = 3");
    g_assert_cmpfloat(worst(&s, (Range){s.x.from, 2.95}), <, 1e-9);
    g_assert_cmpfloat(worst(&s, (Range){3.02, 3.03}), >, 1);

    s = saying("by x = 1.5 no digit is left");
    g_assert_cmpfloat(worst(&s, (Range){1.49, 1.5}), >, 1);

    s = saying("no trouble with τ = 40, but breaks down below x = 1.04");
    g_assert_cmpfloat(worst(&s, (Range){1.045, s.x.to}), <, 1e-14);
    g_assert_cmpfloat(worst(&s, (Range){1.035, 1.036}), >, 1);

    g_assert_cmpint(highest_failure(saying("whole map above τ = 26")), ==, 25);
    assert_near(highest_failure(saying("the failures reach up to τ = 50")), 50, 1.5);
}

static void test_recurrence(void)
{
    Scene s = saying("both keep 14 digits");
    g_assert_cmpfloat(worst(&s, s.x), <, 1e-14);

    s = saying("R is still accurate, but left of the turning point P loses its digits");
    g_assert_cmpfloat(error_of(&s, QUANTITY_R, s.x.from), <, 1e-13);
    g_assert_cmpfloat(error_of(&s, QUANTITY_P, s.x.from), >, 1);
    g_assert_cmpfloat(worst(&s, (Range){wave_turning_point(s.abscissa, scene_point(&s)), s.x.to}),
                      <, 1e-12);

    s = saying("some 16 decades below R");
    double decades = 0;
    for (int i = 0; i < POINTS; i++) {
        const double x = point((Range){s.x.from, 1.5}, i);
        decades += log10(fabs(value(&s, QUANTITY_R, x)) /
                         fmax(fabs(value(&s, QUANTITY_P, x)), 1e-18 * value(&s, QUANTITY_R, x)));
    }
    assert_near(decades / POINTS, 16, 0.7);

    s = saying("Raise τ: the turning point retreats and the edge rises");
    s.m = 30;
    g_assert_cmpfloat(worst(&s, (Range){2, s.x.to}), >, s.tolerance);
    s.tau = 20;
    g_assert_cmpfloat(worst(&s, (Range){2, s.x.to}), <, s.tolerance);

    s = saying("both functions keep 15 digits");
    g_assert_cmpfloat(worst(&s, s.x), <, 1e-15);
}

static void test_fields(void)
{
    Scene s = saying("between two spheres held at zero");
    g_assert_cmpint(modes_number(&s), ==, 1);

    s = saying("a multiple of π/ln 4. This is the third such mode");
    assert_near(s.tau, 3 * G_PI / log(4), 1e-13);
    g_assert_cmpint(modes_number(&s), ==, 3);

    s = saying("this is the third, at τ = 5.543");
    assert_near(s.tau, 5.543, 0.0005);
    assert_near(value(&s, QUANTITY_P, s.disc), 0, 1e-12);
    g_assert_cmpint(modes_number(&s), ==, 3);

    s = saying("At τ = 5.794 the mixture vanishes on the outer edge as well. This is the second");
    assert_near(s.tau, 5.794, 0.0005);
    g_assert_cmpint(modes_number(&s), ==, 2);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/captions/tau", test_tau);
    g_test_add_func("/captions/order", test_order);
    g_test_add_func("/captions/second-solution", test_second_solution);
    g_test_add_func("/captions/inside", test_inside);
    g_test_add_func("/captions/wronskian", test_wronskian);
    g_test_add_func("/captions/breakdown", test_breakdown);
    g_test_add_func("/captions/recurrence", test_recurrence);
    g_test_add_func("/captions/fields", test_fields);
    return g_test_run();
}
