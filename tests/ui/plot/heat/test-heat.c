#include "core/model/number/scaled.h"
#include "tests/ui/plot/heat/sheet.h"
#include "ui/plot/field/field-image.h"
#include "ui/plot/field/field-plot.h"
#include "ui/plot/field/field-scale.h"
#include "ui/plot/map/map-plot.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <math.h>

static int channel(Pixel pixel, int shift)
{
    return (int)(pixel >> shift & 255);
}

static double oklab_lightness(Pixel pixel)
{
    double c[3];
    for (int i = 0; i < 3; i++) {
        const double value = channel(pixel, 16 - 8 * i) / 255.0;
        c[i] = value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4);
    }
    return 0.2104542553 * cbrt(0.4122214708 * c[0] + 0.5363325363 * c[1] + 0.0514459929 * c[2]) +
           0.7936177850 * cbrt(0.2119034982 * c[0] + 0.6806995451 * c[1] + 0.1073969566 * c[2]) -
           0.0040720468 * cbrt(0.0883024619 * c[0] + 0.2817188376 * c[1] + 0.6299787005 * c[2]);
}

/* The lightness strays from a straight line by less than the eye can tell. */
static void assert_even(const Pixel *shades, int n)
{
    const double first = oklab_lightness(shades[0]), last = oklab_lightness(shades[n - 1]);

    g_assert_cmpfloat(fabs(last - first), >, 0.5);
    for (int i = 0; i < n; i++)
        g_assert_cmpfloat_with_epsilon(oklab_lightness(shades[i]),
                                       first + (last - first) * i / (n - 1), 0.01);
}

static void test_palettes(void)
{
    Palette palette;

    for (int dark = 0; dark < 2; dark++) {
        palette_diverging(&palette, dark);
        assert_even(palette.shades, N_SHADES / 2 + 1);
        assert_even(palette.shades + N_SHADES / 2, N_SHADES / 2 + 1);
        for (int last_cool = 20; last_cool < N_SHADES; last_cool += 110) {
            palette_sequential(&palette, dark, last_cool);
            assert_even(palette.shades, N_SHADES);
        }
    }
}

static Scene field_scene(Shape shape, int m, double tau)
{
    Scene scene = scene_default();

    scene.shape = shape;
    scene.m = m;
    scene.tau = tau;
    scene.cone_angle = 130;
    return scene;
}

/* With shades that are their own numbers, and no lines, an image can be read back. */
static FieldImage numbered_image(const Scene *scene, double pixel)
{
    Palette palette;
    for (int i = 0; i < N_SHADES; i++)
        palette.shades[i] = 0xff000000 | i;
    return field_image_new(scene, field_shown(scene), (FieldStyle){pixel, -1, 0, &palette});
}

/* From −1 to 1; NaN outside the region. */
static double shown_at(const FieldImage *image, int x, int y)
{
    const Pixel pixel = image_row(image->surface, y)[x];
    return channel(pixel, 24) == 255 ? 2.0 * (pixel & 0xffff) / (N_SHADES - 1) - 1 : NAN;
}

static double field_at(const Scene *scene, double r, double theta)
{
    return scaled_to_double(field_value(scene, r, theta));
}

static double largest_in(const Scene *scene, Region region)
{
    const double theta = region.theta.to;
    double largest = 0;

    for (int i = 0; i <= 1000; i++) {
        const double r = region.r.from + (region.r.to - region.r.from) * i / 1000;
        largest = fmax(largest, fabs(field_at(scene, r, theta)));
    }
    return largest;
}

/* Each pixel has the colour that the bar gives for the field there. */
static void test_field_colours(void)
{
    for (int k = 0; k < 30; k++) {
        Scene scene = field_scene(k % 3, k % 6 < 3 ? 2 : 3, 6);
        const Region region = field_region(&scene);
        /* Whole, across each axis, off them, and as deep as it goes. */
        const FieldView views[] = {{0, 0, 1},
                                   {-0.05, 0.75, 4},
                                   {-0.75, -0.03, 5},
                                   {0.7, -0.3, 30},
                                   {-0.6, 0.5, FIELD_MAX_ZOOM}};
        const FieldView view = views[k / 6];
        field_set_view(&scene,
                       (FieldView){view.across * region.r.to, view.up * region.r.to, view.zoom});
        const double pixel = region.r.to / 300 / view.zoom, largest = largest_in(&scene, region);
        g_auto(FieldImage) image = numbered_image(&scene, pixel);
        int n_compared = 0;

        for (int y = 0; y < cairo_image_surface_get_height(image.surface); y += 23) {
            for (int x = 0; x < cairo_image_surface_get_width(image.surface); x += 23) {
                const double right = x + 0.5 - image.origin_x, up = image.origin_y - y - 0.5;
                const double r = hypot(right, up) * pixel, theta = atan2(fabs(right), up);
                const double shown = shown_at(&image, x, y);
                if (isnan(shown))
                    continue;
                g_assert_true(r > region.r.from && r < region.r.to);
                g_assert_true(region.mirrored_below || theta < region.theta.to);

                const double u =
                    field_at(&scene, r, theta) * (right < 0 && (int)scene.m % 2 ? -1 : 1);
                const double beside = field_at(&scene, r + 1.5 * pixel, theta) *
                                      field_at(&scene, r - 1.5 * pixel, theta);
                const double strength =
                    field_scale_strength(log10(fabs(u) / largest), image.decades);
                if (beside > 0) {
                    g_assert_cmpfloat_with_epsilon(shown, copysign(strength, u), 0.03);
                    n_compared++;
                }
            }
        }
        g_assert_cmpint(n_compared, >, 200);
    }
}

/* Waves of under two pixels, in either direction, must not come back as coarser ones. */
static void test_no_moire(void)
{
    for (int i = 0; i < 3; i++) {
        const Scene scene = i < 2 ? field_scene(i ? SHAPE_RING : SHAPE_CONE, 0, 1000)
                                  : field_scene(SHAPE_RING, 1000, 8);
        g_auto(FieldImage) image = numbered_image(&scene, field_region(&scene).r.to / 200);
        g_assert_true(image.faded);
        for (int y = 0; y < cairo_image_surface_get_height(image.surface); y++)
            for (int x = 0; x < 2 * image.origin_x; x++)
                g_assert_false(fabs(shown_at(&image, x, y)) > 0);
    }
}

/* A zoom computes anew: waves that were too fine for the pixels come out, τ Δξ/π of them. */
static void test_zoom_is_sharp(void)
{
    Scene scene = field_scene(SHAPE_RING, 0, 1000);
    const double pixel = 5e-5;
    int n_zeros = 0;

    field_set_view(&scene, (FieldView){0, 0.6, 100});
    g_auto(FieldImage) image = numbered_image(&scene, pixel);
    double last = 0;
    for (int y = 0; y < cairo_image_surface_get_height(image.surface); y++) {
        const double shown = shown_at(&image, image.origin_x, y);
        n_zeros += shown * last < 0;
        last = shown == 0 ? last : shown;
    }
    g_assert_false(image.faded);
    g_assert_cmpfloat_with_epsilon(n_zeros, 1000 * 2 * (atanh(0.61) - atanh(0.59)) / G_PI, 1.1);
}

static void test_bar_ticks(void)
{
    static const double DECADES[] = {0, 0.2, 1, 1.4, 2.5, 7, 40, 1300};

    for (size_t i = 0; i < G_N_ELEMENTS(DECADES); i++) {
        Ticks ticks;
        int n_labels = 0;

        field_scale_ticks(&ticks, DECADES[i], 400);
        for (const Tick *a = ticks.tick; a < ticks.tick + ticks.n; a++) {
            n_labels += a->label.text[0] != '\0';
            for (const Tick *b = ticks.tick; b < a; b++)
                g_assert_cmpfloat(400 * fabs(a->fraction - b->fraction), >,
                                  *a->label.text && *b->label.text ? 15 : 3);
            /* With a gain of 9, 0.1 has the strength asinh 0.9 / asinh 9. */
            if (DECADES[i] == 1 && g_str_equal(a->label.text, "0.1"))
                g_assert_cmpfloat_with_epsilon(2 * a->fraction - 1, asinh(0.9) / asinh(9), 1e-12);
        }
        g_assert_cmpint(n_labels, >=, DECADES[i] > 0 ? 7 : 5);
    }
}

/* A click on a warm pixel finds a cell beyond the threshold, and on a cool one it does not. */
static void test_map_colours(void)
{
    Scene scene = scene_default();
    map_apply_preset(&scene, PRESET_SERIES);
    g_autoptr(Map) map = map_compute(&(Subject){scene}, MAP_ALL_CORES, NULL, NULL);
    g_auto(Canvas) canvas = sheet_new(900, 600, 1, &THEME_LIGHT);
    const Box box = map_plot_draw(&canvas, map);
    int counts[2] = {0};

    for (int y = 2; y < box.height - 2; y += 3) {
        const Pixel *row = image_row(cairo_get_target(canvas.cr), (int)box.y + y) + (int)box.x;
        for (int x = 2; x < box.width - 2; x += 3) {
            const MapCell cell =
                map_cell(map, (x + 0.5) / box.width, (box.height - y - 0.5) / box.height);
            const bool beyond = cell.value > scene.tolerance;
            const bool cool = channel(row[x], 8) >= channel(row[x], 16);
            g_assert_cmpint(cool, !=, beyond);
            counts[beyond]++;
        }
    }
    g_assert_cmpint(MIN(counts[0], counts[1]), >, 1000);
}

/* The Kummer expansion overflows at this order, which is hatched in two greys. */
static void test_map_hatching(void)
{
    Scene scene = scene_default();
    scene.method.expansion = CONICAL_KUMMER;
    scene.map_over = MAP_OVER_M;
    scene.m_range = (Range){500, 500};
    scene.tau = 1;
    scene.x = (Range){1.1, 1.5};
    g_autoptr(Map) map = map_compute(&(Subject){scene}, MAP_ALL_CORES, NULL, NULL);
    g_auto(Canvas) canvas = sheet_new(900, 600, 1, &THEME_LIGHT);
    const Box box = map_plot_draw(&canvas, map);
    const Pixel *row = image_row(cairo_get_target(canvas.cr), (int)box.y + 50) + (int)box.x;
    int edges = 0;

    for (int x = 50; x < 110; x++) {
        g_assert_cmpint(abs(channel(row[x], 8) - channel(row[x], 16)), <, 16);
        edges += abs(channel(row[x], 8) - channel(row[x + 1], 8)) > 40;
    }
    g_assert_cmpint(edges, >=, 10);
}

static double decades(GRand *rand, double from, double to)
{
    return pow(10, g_rand_double_range(rand, from, to));
}

static Scene random_scene(GRand *rand)
{
    Scene scene = field_scene(g_rand_int_range(rand, 0, 3), (int)decades(rand, -0.5, 3),
                              g_rand_int_range(rand, 0, 8) ? decades(rand, -3, 3) : 0);
    const double inner = 1 + decades(rand, -14, 5), low = decades(rand, -2, 2.5);

    scene.m *= g_rand_boolean(rand) ? 1 : -1;
    scene.tau *= g_rand_boolean(rand) ? 1 : -1;
    scene.cone_angle = g_rand_double_range(rand, 1, 179);
    scene.cone_radius = 1 + decades(rand, -1, 1.99);
    scene.disc = inner;
    scene.ring = (Range){inner, fmin(inner * (1 + decades(rand, -12, 4)), 1e6)};

    scene.x = (Range){g_rand_boolean(rand) ? inner : -1, inner * (1 + decades(rand, -12, 30))};
    scene.abscissa = g_rand_int_range(rand, 0, ABSCISSA_TAU + 1);
    scene.tau_range = (Range){low, low + decades(rand, -9, 2.5)};
    scene.m_range = (Range){MIN(scene.m, 0), MAX(scene.m, 0)};
    scene.map_over = g_rand_boolean(rand) ? MAP_OVER_M : MAP_OVER_TAU;
    scene.check = g_rand_int_range(rand, 0, CHECK_ERROR + 1);
    scene.tolerance = decades(rand, -18, 0);
    scene.method =
        (ConicalMethod){g_rand_int_range(rand, 0, CONICAL_LARGE_X + 1),
                        g_rand_int_range(rand, 1, CONICAL_MAX_TERMS + 1), g_rand_boolean(rand)};
    return scene;
}

static void zoom_at_random(Scene *scene, GRand *rand)
{
    const double share = decades(rand, -9, -0.01);
    const double across = g_rand_double(rand) * (1 - share), up = g_rand_double(rand) * (1 - share);

    scene->field_across = (Range){across, across + share};
    scene->field_up = (Range){up, up + share};
}

static void draw(const Canvas *canvas, const Scene *scene, PageId page)
{
    g_autoptr(Map) map = page == PAGE_MAP ? map_new(&(Subject){*scene}) : NULL;

    if (map)
        map_plot_draw(canvas, map);
    else
        field_plot_draw(canvas, scene);
}

/* Something is drawn, and none of it runs off the edge. */
static void assert_framed(const Canvas *canvas)
{
    cairo_surface_t *image = cairo_get_target(canvas->cr);
    const int width = cairo_image_surface_get_width(image);
    const int height = cairo_image_surface_get_height(image);
    const Pixel paper = pixel_from_colour(canvas->theme->paper);
    int n_inked = 0, n_at_edge = 0;

    for (int y = 0; y < height; y++) {
        const Pixel *row = image_row(image, y);
        for (int x = 0; x < width; x++) {
            n_inked += row[x] != paper;
            n_at_edge += row[x] != paper && (x == 0 || y == 0 || x == width - 1 || y == height - 1);
        }
    }
    g_assert_cmpint(n_inked, >, 5000);
    g_assert_cmpint(n_at_edge, ==, 0);
}

static void test_random_scenes(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(11);

    for (int i = 0; i < 160; i++) {
        Scene scene = random_scene(rand);
        if (i % 4 == 0)
            zoom_at_random(&scene, rand);
        const int width = g_rand_int_range(rand, 640, 900),
                  height = g_rand_int_range(rand, 400, 700);
        g_auto(Canvas) canvas =
            sheet_new(width, height, i % 5 ? 1 : 1.8, i % 3 ? &THEME_LIGHT : &THEME_DARK);

        g_test_message("scene %d", i);
        draw(&canvas, &scene, i % 2 ? PAGE_MAP : PAGE_FIELD);
        assert_framed(&canvas);
    }
}

static cairo_status_t append_bytes(void *bytes, const unsigned char *data, unsigned length)
{
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

static void test_vector_surfaces(void)
{
    const Scene scene = scene_default();

    for (int i = 0; i < 4; i++) {
        g_autoptr(GByteArray) bytes = g_byte_array_new();
        cairo_surface_t *surface =
            i < 2 ? cairo_svg_surface_create_for_stream(append_bytes, bytes, 640, 400)
                  : cairo_pdf_surface_create_for_stream(append_bytes, bytes, 640, 400);
        const Canvas canvas = sheet_on(surface, 640, 400, 2, &THEME_LIGHT);

        draw(&canvas, &scene, i % 2 ? PAGE_MAP : PAGE_FIELD);
        sheet_clear(&canvas);
        g_assert_cmpuint(bytes->len, >, 10000);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/heat/palettes", test_palettes);
    g_test_add_func("/heat/field-colours", test_field_colours);
    g_test_add_func("/heat/no-moire", test_no_moire);
    g_test_add_func("/heat/zoom-is-sharp", test_zoom_is_sharp);
    g_test_add_func("/heat/bar-ticks", test_bar_ticks);
    g_test_add_func("/heat/map-colours", test_map_colours);
    g_test_add_func("/heat/map-hatching", test_map_hatching);
    g_test_add_func("/heat/random-scenes", test_random_scenes);
    g_test_add_func("/heat/vector-surfaces", test_vector_surfaces);
    return g_test_run();
}
