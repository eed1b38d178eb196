#include "core/model/curves/heights.h"
#include "core/model/curves/reading.h"
#include "core/model/curves/wave.h"
#include "core/model/number/scaled.h"
#include "core/model/source/equation.h"

#include <float.h>
#include <math.h>

enum { COLUMNS = 900 };

/* P⁰(2) vanishes at this τ: the first mode of that disc, from mpmath. */
static const double FIRST_MODE = 1.8471708094843234;

static Scene scene_of(double m, double tau, double from, double to)
{
    Scene scene = scene_default();

    scene.m = m;
    scene.tau = tau;
    scene.x = (Range){from, to};
    return scene;
}

static double share_in_frame(const Curves *curves, Quantity quantity)
{
    const Ordinate ordinate = curves->ordinate[QUANTITIES[quantity].is_derivative];
    int inside = 0;

    for (size_t i = 0; i < curves->trace.n; i++) {
        const double up = ordinate_fraction(ordinate, curves->trace.samples[i].values.f[quantity]);
        inside += curves->trace.nodes[i].on_column && up > 0 && up < 1;
    }
    return (double)inside / COLUMNS;
}

static void test_fit(void)
{
    static const struct {
        int m;
        double tau, from, to;
        bool log;
    } CASES[] = {
        {2, 8, 1.01, 10, false},    {0, 0, 1, 5, false},           {20, 8, 1.01, 10, false},
        {40, 0, 1.01, 10, true},    {100, 100, 1.001, 100, false}, {3, 2, -0.9, 3, true},
        {1000, 900, 1.5, 3, false},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        const Scene scene = scene_of(CASES[i].m, CASES[i].tau, CASES[i].from, CASES[i].to);
        g_autoptr(Curves) curves = curves_new(&scene, scene_source(&scene), COLUMNS, NULL);
        g_assert_cmpint(curves->ordinate[PANEL_VALUES].log, ==, CASES[i].log);
        for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++)
            g_assert_cmpfloat(share_in_frame(curves, quantity), >, 0.75);

        /* R's amplitude halfway along is not lost beside its pole. */
        const Sample middle = {{(scene.x.from + scene.x.to) / 2, scene.m, scene.tau}};
        const ConicalScaled amplitude =
            wave_norm(wave_amplitude(scene.m, scene.tau), &middle, false);
        if (!CASES[i].log)
            g_assert_cmpfloat(ordinate_fraction(curves->ordinate[0], amplitude) -
                                  ordinate_fraction(curves->ordinate[0], scaled_from_double(0)),
                              >, 0.07);
    }
}

/* A family stays on a linear axis though some of it has no waves, unless its sizes are far apart.
 */
static void test_fit_to_pins(void)
{
    Scene scene = scene_of(0, 8, 1, 10);

    for (int tau = 0; tau <= 4; tau += MAX(tau, 1))
        scene.pins[scene.n_pins++] = (Point){.tau = tau};
    g_autoptr(Curves) family = curves_new(&scene, scene_source(&scene), COLUMNS, NULL);
    scene.pins[0].m = 12;
    g_autoptr(Curves) mixed = curves_new(&scene, scene_source(&scene), COLUMNS, NULL);

    g_assert_false(family->ordinate[PANEL_VALUES].log || family->ordinate[PANEL_DERIVATIVES].log);
    /* P⁰(1) = 1 for all of them, and R's poles must leave it a fair part of the height. */
    const Range range = family->ordinate[PANEL_VALUES].range;
    g_assert_cmpint(family->ordinate[PANEL_VALUES].decade, ==, 0);
    g_assert_cmpfloat(range.to - range.from, <, 4.5);
    g_assert_true(mixed->ordinate[PANEL_VALUES].log);
}

/* The samples next to x = ±1 run off by any number of decades. The axis is for the rest. */
static void test_fit_beside_singularities(void)
{
    static const Range RANGES[] = {{-0.9, 3}, {-1, 1}, {-1, 0.5}, {0, 1}, {0.5, 1.5}, {-1, 2}};

    for (size_t i = 0; i < G_N_ELEMENTS(RANGES); i++) {
        const Scene scene = scene_of(3, 2, RANGES[i].from, RANGES[i].to);
        for (int columns = COLUMNS; columns < COLUMNS + 40; columns++) {
            g_autoptr(Curves) curves = curves_new(&scene, scene_source(&scene), columns, NULL);
            const Ordinate ordinate = curves->ordinate[PANEL_VALUES];
            g_assert_true(ordinate.log);
            g_assert_cmpfloat(ordinate.range.to - ordinate.range.from, <, 10);
            g_assert_cmpfloat(share_in_frame(curves, QUANTITY_P), >, 0.94);
        }
    }
}

/* From column to column the band grows a little more opaque, until it is whole. */
static void test_band_fades_in(void)
{
    const Scene scene = scene_of(100, 100, 1.001, 100);
    g_autoptr(Curves) curves = curves_new(&scene, scene_source(&scene), COLUMNS, NULL);
    const Node *nodes = curves->trace.nodes;
    size_t i = curves->trace.n - 1;

    g_assert_cmpfloat(nodes[i].fill, ==, 0);
    for (; !nodes[i].band; i--)
        g_assert_cmpfloat_with_epsilon(nodes[i - 1].fill, nodes[i].fill, 0.1);
}

static void test_leaving_a_locked_axis(void)
{
    Scene scene = scene_of(0, 4, 1, 10);

    scene.locked[PANEL_VALUES] = true;
    scene.ordinate[PANEL_VALUES] = (Ordinate){.range = {-0.5, 1.1}};
    for (int m = 0; m <= 5; m += 5) {
        scene.m = m;
        g_autoptr(Curves) curves = curves_new(&scene, scene_source(&scene), COLUMNS, NULL);
        g_assert_cmpint(curves->left_axis[PANEL_VALUES], ==, m == 5);
        g_assert_false(curves->left_axis[PANEL_DERIVATIVES]);
    }
}

static void test_fit_about_tau_0(void)
{
    Scene scene = scene_default();
    scene.abscissa = ABSCISSA_TAU;
    scene.tau_range = (Range){-1000, 1000};
    g_autoptr(Curves) curves = curves_new(&scene, scene_source(&scene), COLUMNS, NULL);

    g_assert_cmpfloat(curves->ordinate[PANEL_VALUES].range.from, ==,
                      -curves->ordinate[PANEL_VALUES].range.to);
}

/* Far out, R / A swings between ±1 and P / A between ±2 coth(πτ)/π, whatever m and τ are. */
static void test_normalised(void)
{
    static const Point CASES[] = {{.m = 0, .tau = 3}, {.m = 7, .tau = 0.8}, {.m = 300, .tau = 600}};

    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        Scene scene = scene_of(CASES[i].m, CASES[i].tau, 1e5, 1e6);
        scene.scale = SCALE_NORMALISED;
        g_autoptr(Curves) curves = curves_new(&scene, scene_source(&scene), COLUMNS, NULL);
        for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++) {
            g_auto(Heights) heights = heights_new(&curves->trace, quantity, scene.scale, true);
            const double expected = quantity < QUANTITY_R ? 2 / G_PI / tanh(G_PI * scene.tau) : 1;
            g_assert_cmpfloat_with_epsilon(scaled_to_double(heights.envelope[0]), expected, 1e-6);
        }
    }
}

/* The WKB phase gains π from one zero to the next. */
static void test_phase(void)
{
    const Scene scene = scene_of(30, 40, 1.5, 4);
    g_autoptr(Curves) curves = curves_new(&scene, scene_source(&scene), COLUMNS, NULL);
    const Trace *trace = &curves->trace;
    int zeros = 0;

    for (size_t i = 1; i < trace->n; i++)
        zeros +=
            trace->samples[i].values.f[0].mantissa * trace->samples[i - 1].values.f[0].mantissa < 0;
    g_assert_cmpfloat_with_epsilon(
        zeros, (equation_phase((Point){4, 30, 40}) - equation_phase((Point){1.5, 30, 40})) / G_PI,
        1);
}

static void test_no_line_crosses_x_1(void)
{
    for (int m = 0; m <= 3; m++) {
        const Scene scene = scene_of(m, 2, -0.9, 3);
        g_autoptr(Curves) curves = curves_new(&scene, scene_source(&scene), COLUMNS, NULL);
        for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++) {
            g_auto(Heights) heights = heights_new(&curves->trace, quantity, scene.scale, true);
            size_t at_1 = 0;
            while (curves->trace.samples[at_1].point.x < 1)
                at_1++;
            g_assert_true(isnan(heights.values[at_1].mantissa));
            g_assert_true(
                isfinite(heights.values[at_1 - 1].mantissa + heights.values[at_1 + 1].mantissa));
        }
    }
}

/* With P and P′ alone in sight. */
static Landmark landmark_near(Scene scene, Panel panel, double value)
{
    scene.show_quantity[QUANTITY_R] = scene.show_quantity[QUANTITY_DR] = false;
    g_autoptr(Curves) curves = curves_new(&scene, scene_source(&scene), COLUMNS, NULL);
    const double position = abscissa_fraction(scene.abscissa, scene_range(&scene), value);

    return landmark_nearest(curves, panel, position, (Range){position - 0.02, position + 0.02});
}

static void test_zeros(void)
{
    Scene scene = scene_of(0, FIRST_MODE, 1.01, 10);

    for (scene.abscissa = 0; scene.abscissa <= ABSCISSA_TAU; scene.abscissa++) {
        const double zero = scene.abscissa == ABSCISSA_TAU ? FIRST_MODE : 2;
        const Landmark found = landmark_near(scene, PANEL_VALUES, zero * 1.01);
        g_assert_cmpint(found.kind, ==, LANDMARK_ZERO);
        g_assert_cmpfloat_with_epsilon(found.value, zero, 3 * DBL_EPSILON);
    }
    g_assert_cmpint(landmark_near(scene_of(0, FIRST_MODE, 1.01, 10), 0, 2.6).kind, ==,
                    LANDMARK_NONE);
}

/* P⁰′ is a multiple of P¹, so the extrema of the one are the zeros of the other. */
static void test_extrema(void)
{
    const Landmark peak = landmark_near(scene_of(0, 8, 1.01, 3), PANEL_VALUES, cosh(7.016 / 8));
    const Landmark zero = landmark_near(scene_of(1, 8, 1.01, 3), PANEL_VALUES, cosh(7.016 / 8));

    g_assert_cmpint(peak.kind, ==, LANDMARK_MAXIMUM);
    g_assert_cmpint(zero.kind, ==, LANDMARK_ZERO);
    g_assert_cmpfloat_with_epsilon(peak.value, zero.value, 2 * DBL_EPSILON);
}

/* About an extremum a function is even, up to the third order. */
static void assert_level(const Scene *scene, Landmark landmark)
{
    double sides[2];

    g_assert_true(landmark.kind == LANDMARK_MAXIMUM || landmark.kind == LANDMARK_MINIMUM);
    for (int side = 0; side < 2; side++) {
        const Reading reading =
            reading_at(scene, (Landmark){.value = landmark.value + (side ? 1e-5 : -1e-5)});
        sides[side] = scaled_to_double(reading.sample.values.f[landmark.quantity]);
    }
    g_assert_cmpfloat_with_epsilon(sides[0] / sides[1], 1, 1e-13);
}

static void test_other_extrema(void)
{
    Scene scene = scene_default();

    assert_level(&scene, landmark_near(scene, PANEL_DERIVATIVES, 3.1));
    scene.abscissa = ABSCISSA_TAU;
    scene.m = 0;
    assert_level(&scene, landmark_near(scene, PANEL_VALUES, 7.016 / acosh(2)));
}

static void test_turning_point(void)
{
    const Landmark found = landmark_near(scene_of(12, 5, 1.01, 10), PANEL_VALUES, 2.61);

    g_assert_cmpint(found.kind, ==, LANDMARK_TURNING_POINT);
    g_assert_cmpfloat_with_epsilon(found.value, 13.0 / 5, 3 * DBL_EPSILON);
}

/* P's upward recurrence fails where P is the minimal solution, and the true error must find that.
 */
static void test_error_fills_in(void)
{
    Scene scene = scene_of(60, 8, 1.3, 20);
    scene.method = (ConicalMethod){CONICAL_LARGE_X, 7, true};
    scene.check = CHECK_ERROR;
    g_autoptr(Curves) curves = curves_new(&scene, scene_source(&scene), 200, NULL);

    g_assert_cmpfloat(curves_progress(curves), ==, 0);
    while (curves_progress(curves) < 1) {
        g_autoptr(Curves) before = curves;
        curves = curves_refine(before, NULL);
        g_assert_cmpfloat(curves_progress(curves), >, curves_progress(before));
    }
    const Checked *worst = checks_worst(&curves->checks, &scene);
    g_assert_cmpfloat(curves->trace.samples[worst->index].point.x, <, 2);
    g_assert_cmpfloat(worst->values[QUANTITY_P], >, 1);
    g_assert_cmpfloat(worst->values[QUANTITY_R], <, 1e-12);
}

static void test_marks(void)
{
    Scene scene = scene_of(100, 100, 1.001, 2);

    g_assert_cmpint(reading_at(&scene, (Landmark){.value = 1.001}).check.mark, ==, MARK_OVERFLOW);
    g_assert_cmpint(reading_at(&scene, (Landmark){.value = 2}).check.mark, ==, MARK_NONE);
    g_assert_cmpint(reading_at(&scene, (Landmark){.value = 1}).check.mark, ==, MARK_NONE);
    scene.method.expansion = CONICAL_SERIES;
    g_assert_cmpint(reading_at(&scene, (Landmark){.value = 1e200}).check.mark, ==, MARK_NOT_FINITE);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/curves/fit", test_fit);
    g_test_add_func("/curves/fit-to-pins", test_fit_to_pins);
    g_test_add_func("/curves/fit-beside-singularities", test_fit_beside_singularities);
    g_test_add_func("/curves/band-fades-in", test_band_fades_in);
    g_test_add_func("/curves/leaving-a-locked-axis", test_leaving_a_locked_axis);
    g_test_add_func("/curves/fit-about-tau-0", test_fit_about_tau_0);
    g_test_add_func("/curves/normalised", test_normalised);
    g_test_add_func("/curves/phase", test_phase);
    g_test_add_func("/curves/no-line-crosses-x-1", test_no_line_crosses_x_1);
    g_test_add_func("/curves/zeros", test_zeros);
    g_test_add_func("/curves/extrema", test_extrema);
    g_test_add_func("/curves/other-extrema", test_other_extrema);
    g_test_add_func("/curves/turning-point", test_turning_point);
    g_test_add_func("/curves/error-fills-in", test_error_fills_in);
    g_test_add_func("/curves/marks", test_marks);
    return g_test_run();
}
