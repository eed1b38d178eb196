#include "core/model/error.h"
#include "core/model/field/field-table.h"
#include "core/model/field/field.h"
#include "core/model/field/modes.h"
#include "core/model/field/profile.h"
#include "core/model/number/scaled.h"
#include "tests/scratch.h"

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

/* The field at a point of space, or of the disc where y is left out. The picture is (x, z). */
static ConicalScaled field_in_space(const Scene *scene, const double p[3])
{
    if (scene->shape != SHAPE_CONE)
        return field_value(scene, hypot(p[0], p[2]), atan2(p[0], p[2]));
    const double rho = hypot(p[0], p[1]);
    return scaled_times(field_value(scene, hypot(rho, p[2]), atan2(rho, p[2])),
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
    g_autofree Profile *profile = profile_radial(scene, field_region(scene).r, 1e-3);
    return pow(10, profile->entries[profile->n - 1].level);
}

static void test_boundary(void)
{
    static const int orders[] = {0, 1, 6, 300};

    for (Shape shape = SHAPE_CONE; shape <= SHAPE_RING; shape++) {
        for (size_t i = 0; i < G_N_ELEMENTS(orders); i++) {
            Scene scene = scene_of(shape, orders[i], 8);
            const double inner = field_value(&scene, field_region(&scene).r.from, 1).mantissa;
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
    g_autofree Profile *profile = profile_radial(&scene, (Range){1, 4}, 0.01);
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
            const Region region = field_region(&scene);
            g_auto(Profiles) profiles =
                profiles_new(&scene, (Sector){region.r, region.theta}, region.r.to / 50);
            const Profile *both[] = {profiles.radial, profiles.angular};

            for (int p = 0; p < 2; p++) {
                for (int e = 0; e < both[p]->n; e++) {
                    const ProfileEntry entry = both[p]->entries[e];
                    g_assert_true(isfinite(entry.level) && entry.level <= 0);
                    g_assert_true(isfinite(entry.to_node) && entry.to_node >= 0);
                }
            }
        }
    }
}

/* Through cos θ, this angle would be lost. Near the axis P^1 is (τ² + ¼) θ/2. */
static void test_near_the_axis(void)
{
    const Scene scene = scene_of(SHAPE_CONE, 1, 2);
    const double theta = 1e-9;
    ConicalScaled value;

    field_angular(&scene, &theta, 1, &value);
    g_assert_cmpfloat_with_epsilon(scaled_to_double(value) / theta, 4.25 / 2, 1e-14);
}

/* Above x = 1, DLMF's P has the sign (−1)^m against the paper's. Inside, the two agree. */
static void test_convention(void)
{
    for (int k = 0; k < 6; k++) {
        Scene scene = scene_of(k % 3, k < 3 ? 2 : 3, 5);
        const double r = scene.shape == SHAPE_CONE ? 2 : 0.5;
        const ConicalScaled paper = field_value(&scene, r, 0.3);
        scene.convention = CONICAL_DLMF;
        g_assert_cmpfloat_with_epsilon(scaled_ratio(field_value(&scene, r, 0.3), paper),
                                       k >= 3 && scene.shape != SHAPE_CONE ? -1 : 1, 1e-14);
    }
}

enum { ACROSS, UP, RADIUS, X_OR_THETA, PHI, U = 7, N_NUMBERS };
typedef struct {
    double cell[N_NUMBERS];
} TableRow;

static GArray *read_table(const Scene *scene)
{
    g_autofree char *path = scratch_path("field.csv");
    g_assert_true(field_table_save(scene, (CsvStyle){0}, path, NULL, NULL));
    g_autofree char *content = content_of(path);
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(TableRow));

    for (char *at = content; at[strcspn(at, "\n") + 1];) {
        TableRow row;
        at += strcspn(at, "\n");
        for (int i = 0; i < N_NUMBERS; i++)
            row.cell[i] = g_ascii_strtod(at + 1, &at);
        g_array_append_val(rows, row);
    }
    return rows;
}

/* Each row holds the formula's value at its own columns. */
static void test_table(void)
{
    for (Shape shape = SHAPE_CONE; shape <= SHAPE_DISC; shape++) {
        const Scene scene = scene_of(shape, 3, 5);
        g_autoptr(GArray) rows = read_table(&scene);

        g_assert_cmpuint(rows->len, ==, (size_t)FIELD_TABLE_RADII * FIELD_TABLE_ANGLES);
        for (guint i = 0; i < rows->len; i += 97) {
            const double *cell = g_array_index(rows, TableRow, i).cell, r = cell[RADIUS];
            double p;
            conical_p(shape == SHAPE_CONE ? cos(cell[X_OR_THETA]) : cell[X_OR_THETA], 3, 5, &p);
            p *= shape == SHAPE_CONE ? sin(5 * log(r)) / sqrt(r) : 1;
            g_assert_cmpfloat_with_epsilon(cell[U], p * cos(3 * cell[PHI]), 1e-10 * (1 + fabs(p)));
            g_assert_cmpfloat_with_epsilon(
                cell[ACROSS],
                r * cos(cell[PHI]) * (shape == SHAPE_CONE ? sin(cell[X_OR_THETA]) : 1), 1e-14);
        }
    }
}

static void test_table_of_a_view(void)
{
    Scene scene = scene_of(SHAPE_RING, 3, 5);
    g_autofree char *path = scratch_path("refused.csv");
    g_autoptr(GError) error = NULL;

    field_set_view(&scene, (FieldView){0, -0.6, 50});
    g_autoptr(GArray) rows = read_table(&scene);
    for (guint i = 0; i < rows->len; i++) {
        const double *cell = g_array_index(rows, TableRow, i).cell;
        g_assert_cmpfloat(hypot(cell[ACROSS], cell[UP] + 0.6), <, 0.035);
    }

    field_set_view(&scene, (FieldView){0, 0, 50});
    g_assert_false(field_table_save(&scene, (CsvStyle){0}, path, NULL, NULL));
    scene = scene_of(SHAPE_RING, 2, 5);
    scene.m = 2.5;
    g_assert_false(field_table_save(&scene, (CsvStyle){0}, path, NULL, &error));
    g_assert_error(error, INPUT_ERROR, 0);
    g_assert_cmpint(scratch_count(), ==, 1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/field/equation", test_equation);
    g_test_add_func("/field/boundary", test_boundary);
    g_test_add_func("/field/angular-wave", test_angular_wave);
    g_test_add_func("/field/profile", test_profile);
    g_test_add_func("/field/profile-extremes", test_profile_extremes);
    g_test_add_func("/field/near-the-axis", test_near_the_axis);
    g_test_add_func("/field/convention", test_convention);
    g_test_add_func("/field/table", test_table);
    g_test_add_func("/field/table-of-a-view", test_table_of_a_view);
    return g_test_run();
}
