#include "core/model/field/field.h"
#include "core/model/field/modes.h"
#include "core/model/field/profile.h"
#include "core/model/number/scaled.h"

#include <math.h>

static Scene scene_of(Shape shape, double m, double tau)
{
    Scene scene = scene_default();

    scene.shape = shape;
    scene.m = m;
    scene.tau = tau;
    scene.cone_angle = 120;
    scene.cone_radius = 4;
    scene.disc = 2;
    scene.ring = (Range){1.5, 4};
    return scene;
}

static ConicalScaled field_at(const Scene *scene, double r, double theta)
{
    ConicalScaled radial, angular;

    field_radial(scene, &r, 1, &radial);
    field_angular(scene, &theta, 1, &angular);
    return scaled_mul(radial, angular);
}

/* The field at a point of space, or of the disc where y is left out. The picture is (x, z). */
static ConicalScaled field_in_space(const Scene *scene, const double p[3])
{
    if (scene->shape != SHAPE_CONE)
        return field_at(scene, hypot(p[0], p[2]), atan2(p[0], p[2]));
    const double rho = hypot(p[0], p[1]);
    return scaled_times(field_at(scene, hypot(rho, p[2]), atan2(rho, p[2])),
                        cos(scene->m * atan2(p[1], p[0])));
}

/* By five-point differences in Cartesian coordinates, which know nothing of the separation.
 * Returns how far the equation is from holding, over the size of its terms. */
static double equation_defect(const Scene *scene, double r, double theta)
{
    static const double weights[] = {-1.0 / 12, 4.0 / 3, -2.5, 4.0 / 3, -1.0 / 12};
    const double stretch = scene->shape == SHAPE_CONE ? 0 : 2 / (1 - r * r);
    const double h = 0.01 * r * sin(theta) / (2 + abs((int)scene->m) + scene->tau * (1 + stretch));
    const double centre[3] = {r * sin(theta), 0, r * cos(theta)};
    const ConicalScaled u = field_in_space(scene, centre);
    double sum = (scene->tau * scene->tau + 0.25) * stretch * stretch * h * h, size = sum;

    for (int axis = 0; axis < 3; axis++) {
        double second = 0;
        for (int k = -2; k <= 2; k++) {
            double p[3] = {centre[0], centre[1], centre[2]};
            p[axis] += k * h;
            second += weights[k + 2] * scaled_ratio(field_in_space(scene, p), u);
        }
        sum += second;
        size += fabs(second);
    }
    return fabs(sum) / size;
}

static void test_equation(void)
{
    static const Point cases[] = {{.m = 0, .tau = 0},    {.m = 0, .tau = 3},  {.m = 1, .tau = 0.5},
                                  {.m = 2, .tau = 8},    {.m = -3, .tau = 8}, {.m = 7, .tau = 40},
                                  {.m = 600, .tau = 900}};
    g_autoptr(GRand) rand = g_rand_new_with_seed(3);

    for (Shape shape = SHAPE_CONE; shape <= SHAPE_RING; shape++) {
        for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
            const Scene scene = scene_of(shape, cases[i].m, cases[i].tau);
            const Region region = field_region(&scene);
            for (int k = 0; k < 8; k++) {
                const double r = g_rand_double_range(rand, region.r.from + 0.1, region.r.to - 0.02);
                const double theta = g_rand_double_range(rand, 0.3, region.theta.to);
                g_test_message("shape %d, m = %g, r = %g, θ = %g", shape, scene.m, r, theta);
                g_assert_cmpfloat(equation_defect(&scene, r, theta), <, 1e-5);
            }
        }
    }
}

/* The radial factor at the outer edge, over its largest magnitude. */
static double outer_value(const Scene *scene)
{
    g_autofree Profile *profile = profile_radial(scene, 1e-3);
    return pow(10, profile->entries[profile->n - 1].level);
}

static void test_boundary(void)
{
    static const int orders[] = {0, 1, 6, 300};

    for (Shape shape = SHAPE_CONE; shape <= SHAPE_RING; shape++) {
        for (size_t i = 0; i < G_N_ELEMENTS(orders); i++) {
            Scene scene = scene_of(shape, orders[i], 8);
            const double inner = field_at(&scene, field_region(&scene).r.from, 1).mantissa;
            g_assert_cmpint(inner == 0, ==, shape != SHAPE_DISC || scene.m != 0);

            const double mode = modes_next(&scene, +1);
            scene.tau = mode;
            g_assert_cmpfloat(outer_value(&scene), <, 1e-12);
            scene.tau = (mode + modes_next(&scene, +1)) / 2;
            g_assert_cmpfloat(outer_value(&scene), >, 0.05);
        }
    }
}

static void test_angular_wave(void)
{
    for (int m = -5; m <= 5; m++) {
        const Scene scene = scene_of(SHAPE_DISC, m, 1);
        const double theta = 0.4;
        ConicalScaled value;
        field_angular(&scene, &theta, 1, &value);
        g_assert_cmpfloat_with_epsilon(scaled_to_double(value), cos(m * (G_PI_2 - theta)), 1e-14);
    }
}

/* The cone's radial factor is elementary, so each entry can be held against it. */
static void test_profile(void)
{
    const Scene scene = scene_of(SHAPE_CONE, 2, 8);
    g_autofree Profile *profile = profile_radial(&scene, 0.01);
    const double peak_at = atan(16) / 8, peak = sin(8 * peak_at) * exp(-peak_at / 2);

    for (int i = 0; i < profile->n; i++) {
        const ProfileEntry entry = profile->entries[i];
        const double r = 1 + 3.0 * i / (profile->n - 1);
        double to_node = INFINITY;
        for (int k = 0; k <= 3; k++)
            to_node = fmin(to_node, fabs(r - exp(k * G_PI / 8)));

        g_assert_cmpfloat_with_epsilon(entry.to_node, to_node, 1e-4);
        if (to_node > 0.01)
            g_assert_cmpfloat_with_epsilon(entry.sign * pow(10, entry.level),
                                           sin(8 * log(r)) / sqrt(r) / peak, 0.005);
    }
}

/* Values far beyond a double's range, and regions of no width, still give usable tables. */
static void test_profile_extremes(void)
{
    static const Point cases[] = {{.m = 1000, .tau = 1000},
                                  {.m = -1000, .tau = 0},
                                  {.m = 1000, .tau = 1e-320},
                                  {.m = 0, .tau = -1000}};

    for (int k = 0; k < 6; k++) {
        for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
            Scene scene = scene_of(k % 3, cases[i].m, cases[i].tau);
            scene.cone_angle = k < 3 ? 1 : 179;
            scene.disc = k < 3 ? nextafter(1, 2) : 1e6;
            scene.ring = (Range){k < 3 ? nextafter(1e6, 0) : nextafter(1, 2), 1e6};
            const double pixel = field_region(&scene).r.to / 50;
            Profile *both[] = {profile_radial(&scene, pixel), profile_angular(&scene, pixel)};

            for (int p = 0; p < 2; p++) {
                for (int e = 0; e < both[p]->n; e++) {
                    const ProfileEntry entry = both[p]->entries[e];
                    g_assert_true(isfinite(entry.level) && entry.level <= 0);
                    g_assert_true(isfinite(entry.to_node) && entry.to_node >= 0);
                }
                g_free(both[p]);
            }
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/field/equation", test_equation);
    g_test_add_func("/field/boundary", test_boundary);
    g_test_add_func("/field/angular-wave", test_angular_wave);
    g_test_add_func("/field/profile", test_profile);
    g_test_add_func("/field/profile-extremes", test_profile_extremes);
    return g_test_run();
}
