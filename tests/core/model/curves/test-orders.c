/* The curves along angles, at orders that are not whole, and from other sources than the library.
 */
#include "core/model/curves/heights.h"
#include "core/model/curves/reading.h"
#include "core/model/curves/wave.h"
#include "core/model/curves/wronskian.h"
#include "core/model/number/scaled.h"
#include "core/model/scene/scene-keys.h"
#include "tests/planted.h"

#include <math.h>

enum { COLUMNS = 900 };

/* From "key=value" with spaces between. */
static Scene scene_of(const char *settings)
{
    g_auto(GStrv) words = g_strsplit_set(settings, " =", -1);
    Scene scene = scene_default();

    for (char **word = words; *word; word += 2)
        g_assert_true(scene_set(&scene, word[0], word[1], NULL));
    return scene;
}

static Curves *curves_of(const char *settings)
{
    const Scene scene = scene_of(settings);
    return curves_new(&scene, scene_source(&scene), COLUMNS, NULL);
}

static double value_of(const Sample *sample, Quantity quantity)
{
    return scaled_to_double(sample->values.f[quantity]);
}

/* P¹ ≈ (τ² + ¼) θ/2 next to the pole, where cos θ is 1. */
static void test_angles_are_exact(void)
{
    g_autoptr(Curves) radians = curves_of("m=1 tau=2 axis=theta theta=0:1e-9");
    g_autoptr(Curves) degrees = curves_of("m=1 tau=2 axis=degrees degrees=0:1e-7");
    g_autoptr(Curves) hyperbolic = curves_of("m=1 tau=2 axis=xi xi=0:1e-9");
    const Curves *const all[] = {radians, degrees, hyperbolic};

    for (size_t k = 0; k < G_N_ELEMENTS(all); k++) {
        const Trace *trace = &all[k]->trace;
        g_assert_cmpuint(trace->n, >, COLUMNS);
        for (size_t i = 1; i < trace->n; i++) {
            const double angle = trace->nodes[i].value * (all[k] == degrees ? G_PI / 180 : 1);
            g_assert_cmpfloat(trace->nodes[i].position, >, trace->nodes[i - 1].position);
            g_assert_cmpfloat_with_epsilon(value_of(&trace->samples[i], QUANTITY_P) / angle, 2.125,
                                           1e-14);
        }
    }
}

/* P^½ is a multiple of sin τξ, and R^½ of cos τξ. */
static void test_zeros_at_half_order(void)
{
    g_autoptr(Curves) curves = curves_of("m=1/2 tau=pi axis=xi xi=0:4");

    for (int halves = 1; halves < 8; halves++) {
        const double position = halves / 8.0;
        const Reading reading =
            reading_at(&curves->scene, landmark_nearest(curves, PANEL_VALUES, position,
                                                        (Range){position - 1e-3, position + 1e-3}));
        g_assert_cmpint(reading.landmark.kind, ==, LANDMARK_ZERO);
        g_assert_cmpint(reading.landmark.quantity, ==, halves % 2 ? QUANTITY_R : QUANTITY_P);
        g_assert_cmpfloat_with_epsilon(reading.landmark.value, halves / 2.0, 2e-15);
        g_assert_cmpint(reading.zero_number, ==, (halves + 1) / 2);
    }
}

/* Each number must be the count of the changes of sign so far. */
static int assert_zeros_numbered(const Scene *scene, Quantity quantity)
{
    g_autoptr(Curves) curves = curves_new(scene, scene_source(scene), 3000, NULL);
    const Sample *samples = curves->trace.samples;
    int count = 0, numbered = 0;

    for (size_t i = 1; i < curves->trace.n; i++) {
        if (!(samples[i - 1].values.f[quantity].mantissa * samples[i].values.f[quantity].mantissa <
              0))
            continue;
        const double middle = (curves->trace.nodes[i - 1].value + curves->trace.nodes[i].value) / 2;
        const int number = wave_zero_number(
            scene, abscissa_point(scene->abscissa, scene_point(scene), middle), quantity);
        count++;
        numbered += number != 0;
        g_assert_true(number == count || number == 0);
    }
    return numbered;
}

static void test_zeros_are_numbered(void)
{
    static const double ORDERS[] = {0, 1, -1, 2, 0.3, -0.7, 2.6, 7, 40, 150.25};
    static const double TAUS[] = {0.4, 3, 45};
    int numbered[N_QUANTITIES] = {0};

    for (size_t i = 0; i < G_N_ELEMENTS(ORDERS) * G_N_ELEMENTS(TAUS) * 4; i++) {
        Scene scene = scene_default();
        scene.m = ORDERS[i / 4 / G_N_ELEMENTS(TAUS)];
        scene.tau = TAUS[i / 4 % G_N_ELEMENTS(TAUS)];
        scene.convention = i % 2;
        scene.abscissa = i / 2 % 2 ? ABSCISSA_TAU : ABSCISSA_XI;
        scene.xi = (Range){0, asinh(fabs(scene.m) / scene.tau) + 20 / scene.tau};
        scene.fixed_x = 1 + scene.tau;
        scene.show_panel[PANEL_CHECK] = false;
        g_test_message("m = %g, τ = %g, case %zu", scene.m, scene.tau, i % 4);
        for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++)
            numbered[quantity] += assert_zeros_numbered(&scene, quantity);
    }
    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++)
        g_assert_cmpint(numbered[quantity], >, 200);
}

/* In either convention, and where R is undefined, the crests of P touch its envelope. */
static void test_envelope_at_any_order(void)
{
    static const char *const CASES[] = {"m=1.3", "m=1.3 convention=dlmf", "m=1/2 convention=dlmf",
                                        "m=-2.5"};

    for (size_t k = 0; k < G_N_ELEMENTS(CASES); k++) {
        g_autofree char *settings = g_strconcat("tau=0.4 axis=xi xi=10:40 ", CASES[k], NULL);
        g_autoptr(Curves) curves = curves_of(settings);
        g_auto(Heights) heights = heights_new(&curves->trace, QUANTITY_P, SCALE_LINEAR, true);
        double highest = 0;
        for (size_t i = 0; i < curves->trace.n; i++)
            highest = fmax(highest, scaled_ratio(heights.values[i], heights.envelope[i]));
        g_assert_cmpfloat_with_epsilon(highest, 1, 1e-4);
    }
}

static void test_undefined_r_is_no_failure(void)
{
    g_autoptr(Curves) curves = curves_of("m=-1/2");

    g_assert_cmpint(trace_signs(&curves->trace, QUANTITY_R), ==, 0);
    g_assert_cmpuint(curves->checks.n_done, >, 0);
    for (size_t i = 0; i < curves->checks.n_done; i++) {
        g_assert_cmpint(curves->checks.points[i].mark, ==, MARK_NONE);
        g_assert_cmpfloat(curves->checks.points[i].values[0], <, 1e-14);
    }
}

/* A method is never named over curves that are not its own. */
static void test_method_gives_way(void)
{
    g_autoptr(Curves) whole = curves_of("method=kummer");
    g_autoptr(Curves) real = curves_of("method=kummer m=2.5");
    g_autoptr(Curves) inside = curves_of("method=kummer axis=theta");

    g_assert_true(!source_is_library(whole->source) && !whole->passed_over.expansion);
    g_assert_true(source_is_library(real->source) && real->passed_over.expansion == CONICAL_KUMMER);
    g_assert_true(source_is_library(inside->source) && inside->passed_over.expansion);
}

/* At m = 1, Π = τ² + ¼. */
static void test_wronskian(void)
{
    g_autoptr(Curves) curves = curves_of("m=1 tau=2 x=-0.9:3 show-wronskian=true");

    for (size_t i = 0; i < curves->trace.n; i++) {
        const Sample *sample = &curves->trace.samples[i];
        const double x = sample->point.x;
        const double exact = 4.25 / ((1 - x) * (1 + x)) * (x < 1 ? 2 / G_PI * cosh(2 * G_PI) : 1);
        for (WronskianCurve curve = WRONSKIAN_COMPUTED; curve <= WRONSKIAN_EXACT && x != 1; curve++)
            g_assert_cmpfloat_with_epsilon(
                scaled_to_double(wronskian_value(&curves->scene, sample, curve)) / exact, 1, 1e-13);
    }
}

static void test_program_fills_in(void)
{
    g_autoptr(Program) program = planted_program("1e-9 2 3 -1000 1000 0 1000");
    const Scene scene = scene_of("method=kummer");
    const Source source = {scene.method, .program = program};
    g_autoptr(Curves) curves = curves_new(&scene, source, COLUMNS, NULL);

    g_assert_cmpint(trace_signs(&curves->truth[0], QUANTITY_P), ==, SIGNS_BOTH);
    g_assert_false(curves->scene.show_quantity[QUANTITY_R] ||
                   curves->scene.show_panel[PANEL_DERIVATIVES]);
    while (curves_progress(curves) < 1) {
        g_autoptr(Curves) before = curves;
        curves = curves_refine(before, NULL);
    }
    g_assert_cmpuint(curves->checks.n_done, ==, curves->trace.n);
    for (size_t i = 0; i < curves->checks.n; i++) {
        const Checked *point = &curves->checks.points[i];
        const double x = curves->trace.samples[point->index].point.x;
        g_assert_cmpint(checked_value(&curves->scene, point) > 1e-14, ==, x > 2 && x < 3);
    }
    g_assert_cmpfloat_with_epsilon(
        checked_value(&curves->scene, checks_worst(&curves->checks, &curves->scene)), 1e-9, 1e-10);

    Reading reading = reading_at(&curves->scene, (Landmark){.value = 2.5});
    reading_run_program(&reading, source, NULL);
    g_assert_cmpfloat_with_epsilon(
        fabs(value_of(&reading.of_program, QUANTITY_P) / value_of(&reading.sample, QUANTITY_P) - 1),
        1e-9, 1e-10);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/orders/angles-are-exact", test_angles_are_exact);
    g_test_add_func("/orders/zeros-at-half-order", test_zeros_at_half_order);
    g_test_add_func("/orders/zeros-are-numbered", test_zeros_are_numbered);
    g_test_add_func("/orders/envelope-at-any-order", test_envelope_at_any_order);
    g_test_add_func("/orders/undefined-r-is-no-failure", test_undefined_r_is_no_failure);
    g_test_add_func("/orders/method-gives-way", test_method_gives_way);
    g_test_add_func("/orders/wronskian", test_wronskian);
    g_test_add_func("/orders/program-fills-in", test_program_fills_in);
    return g_test_run();
}
