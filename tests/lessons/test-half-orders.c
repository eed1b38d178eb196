/* The captions of the lesson on half orders. */
#include "core/model/curves/wave.h"
#include "tests/lessons/captions.h"

/* With the decay divided out. */
static double wave(const Scene *scene, Quantity f, double xi)
{
    return value(scene, f, cosh(xi)) * sqrt(sinh(xi));
}

static Scene saying_of_xi(const char *words)
{
    Scene scene = saying(words);

    g_assert_cmpint(scene.abscissa, ==, ABSCISSA_XI);
    scene.x = (Range){cosh(scene.xi.from), cosh(scene.xi.to)};
    return scene;
}

static void test_sine_and_cosine(void)
{
    const Scene s = saying_of_xi("R is exactly cos τξ, and P is a multiple of sin τξ");
    const double amplitude = scaled_to_double(wave_amplitude(s.m, s.tau));

    for (int i = 1; i <= POINTS; i++) {
        const double xi = s.xi.to * i / POINTS;
        assert_near(wave(&s, QUANTITY_R, xi) / amplitude, cos(s.tau * xi), 1e-11);
        assert_near(wave(&s, QUANTITY_P, xi), sqrt(2 / G_PI) / tanh(G_PI * s.tau) * sin(s.tau * xi),
                    1e-11);
    }
}

static void test_zeros(void)
{
    const Scene s = saying_of_xi("they fall on ξ = 1, 2 and 3, and those of R halfway");

    g_assert_cmpuint(count_zeros(&s, QUANTITY_P), ==, 3);
    for (int n = 1; n <= 3; n++) {
        assert_near(wave(&s, QUANTITY_P, n), 0, 1e-14);
        assert_near(wave(&s, QUANTITY_R, n + 0.5), 0, 1e-14);
    }
}

/* Each step of m delays the phase far out by π/2 − arctan((m + ½)/τ). */
static void test_delay(void)
{
    Scene s = saying_of_xi("nearly a quarter of a wave behind the sine");
    g_autoptr(GArray) later = zeros(&s, QUANTITY_P);
    s.m = s.pins[0].m;
    g_autoptr(GArray) sine = zeros(&s, QUANTITY_P);

    g_assert_cmpuint(later->len, >, 5);
    assert_near((NTH(later, 5) - NTH(sine, 5)) * s.tau / (2 * G_PI), 0.23, 0.005);
}

/* u = w √(sinh ξ) solves u″ + (τ² − (m² − ¼)/sinh²ξ) u = 0. */
static void test_equation(void)
{
    const Scene s = saying_of_xi("a term with the factor m² − ¼");
    const double xi = 0.3, h = 1e-4, u = wave(&s, QUANTITY_R, xi);
    const double curvature =
        (wave(&s, QUANTITY_R, xi - h) - 2 * u + wave(&s, QUANTITY_R, xi + h)) / (h * h);

    assert_near((curvature / u + s.tau * s.tau) * sinh(xi) * sinh(xi), s.m * s.m - 0.25, 1e-5);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/half-orders/sine-and-cosine", test_sine_and_cosine);
    g_test_add_func("/half-orders/zeros", test_zeros);
    g_test_add_func("/half-orders/delay", test_delay);
    g_test_add_func("/half-orders/equation", test_equation);
    return g_test_run();
}
