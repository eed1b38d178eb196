#include "core/model/curves/heights.h"
#include "core/model/error.h"
#include "core/model/number/scaled.h"
#include "core/model/scene/view.h"
#include "tests/random-scene.h"
#include "tests/scratch.h"
#include "ui/plot/curves/curves-figure.h"
#include "ui/plot/figure-file.h"
#include "ui/plot/frame.h"
#include "ui/plot/stroke.h"

static guint32 pixel_at(cairo_surface_t *image, int x, int y)
{
    guint32 pixel;
    memcpy(&pixel,
           cairo_image_surface_get_data(image) +
               (ptrdiff_t)y * cairo_image_surface_get_stride(image) + (ptrdiff_t)4 * x,
           sizeof pixel);
    return pixel;
}

/* P is the only strong blue. */
static bool is_p(const Frame *frame, int x, int y)
{
    const guint32 pixel = pixel_at(frame->image, x, y);
    return (int)(pixel & 255) - (int)(pixel >> 16 & 255) > 90;
}

/* P⁰ alone, on a scale where it swings between ±2/π. */
static Frame *frame_of_p(double tau, Range x, double density)
{
    Subject subject = {scene_default()};
    Scene *scene = &subject.scene;

    scene->m = 0;
    scene->tau = tau;
    scene->x = x;
    scene->scale = SCALE_NORMALISED;
    scene->show_quantity[QUANTITY_R] = false;
    scene->show_panel[PANEL_DERIVATIVES] = scene->show_panel[PANEL_CHECK] = false;
    return frame_new(&subject, canvas_for(1000, 500, 1, density, &THEME_LIGHT), NULL, NULL);
}

static int row_of(const Frame *frame, double height)
{
    const Box box = frame->panels.panel[PANEL_VALUES];
    const double up = ordinate_fraction(curves_figure(frame->figure)->curves->ordinate[0],
                                        scaled_from_double(height));
    return (int)((box.y + (1 - up) * box.height) * frame->canvas.pixels);
}

static int count_crossings(const Frame *frame, double height)
{
    int crossings = 0;

    for (int x = 1; x < cairo_image_surface_get_width(frame->image); x++)
        crossings +=
            is_p(frame, x, row_of(frame, height)) && !is_p(frame, x - 1, row_of(frame, height));
    return crossings;
}

/* For large τ, P⁰ follows J₀(τ arccosh x), whose kth zero is at (k − ¼)π. Here a wave is as short
 * as five columns, and each must also be seen to reach its full height. */
static void test_every_wave_is_drawn(void)
{
    const double tau = 300;
    const Range x = {cosh(360.25 * G_PI / tau), cosh(500.25 * G_PI / tau)};
    g_autoptr(Frame) frame = frame_of_p(tau, x, 4);

    g_assert_cmpint(count_crossings(frame, 0), ==, 140);
    /* The range starts and ends on a crest. */
    g_assert_cmpint(count_crossings(frame, 0.637), ==, 71);
    g_assert_cmpint(count_crossings(frame, -0.637), ==, 70);
    g_assert_cmpint(count_crossings(frame, 0.66), ==, 0);
}

/* Up to sixty waves to a pixel, which even sampling would turn into a few slow ones. */
static void test_fine_waves_fill_their_envelope(void)
{
    g_autoptr(Frame) frame = frame_of_p(1000, (Range){1.001, 60}, 1);
    const Box box = frame->panels.panel[PANEL_VALUES];

    for (int x = (int)box.x + 1; x < box.x + box.width / 2; x++) {
        for (int y = row_of(frame, 0.62); y <= row_of(frame, -0.62); y++)
            g_assert_true(is_p(frame, x, y));
        g_assert_false(is_p(frame, x, row_of(frame, 0.68)));
    }
}

static cairo_surface_t *stroke_wave(cairo_surface_t *target, Pen pen)
{
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 300, 100);
    const Canvas canvas = {cairo_create(target ? target : image), 300, 100, 1};
    Position points[300];

    for (int i = 0; i < 300; i++)
        points[i] = i == 200 ? (Position){NAN, NAN}
                             : (Position){i, 50 + 60 * sin(i * i / 2000.0) * i / 300};
    stroke_line(&canvas, (Box){0, 0, 300, 100}, points, G_N_ELEMENTS(points), pen);
    cairo_destroy(canvas.cr);
    if (target) {
        cairo_t *cr = cairo_create(image);
        cairo_set_source_surface(cr, target, 0, 0);
        cairo_paint(cr);
        cairo_destroy(cr);
    }
    cairo_surface_flush(image);
    return image;
}

/* A recording surface takes the path that SVG and PDF get. */
static void test_lines_match_cairo(void)
{
    const Pen pen = {{0, 0, 0, 1}, 1.8};
    cairo_surface_t *recording = cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, NULL);
    cairo_surface_t *ours = stroke_wave(NULL, pen), *cairos = stroke_wave(recording, pen);
    int ink = 0, difference = 0;

    for (int y = 0; y < 100; y++) {
        for (int x = 0; x < 300; x++) {
            ink += (int)(pixel_at(cairos, x, y) >> 24);
            difference +=
                abs((int)(pixel_at(ours, x, y) >> 24) - (int)(pixel_at(cairos, x, y) >> 24));
        }
    }
    g_assert_cmpint(difference, <, ink / 20);
    cairo_surface_destroy(ours);
    cairo_surface_destroy(cairos);
    cairo_surface_destroy(recording);
}

static void assert_clear_margin(const Frame *frame)
{
    const int width = cairo_image_surface_get_width(frame->image);
    const int height = cairo_image_surface_get_height(frame->image);
    const guint32 paper = pixel_at(frame->image, 0, 0);

    for (int x = 0; x < width; x++)
        g_assert_true(pixel_at(frame->image, x, 0) == paper &&
                      pixel_at(frame->image, x, height - 1) == paper);
    for (int y = 0; y < height; y++)
        g_assert_true(pixel_at(frame->image, 0, y) == paper &&
                      pixel_at(frame->image, width - 1, y) == paper);
}

/* The work is bounded by the number of samples, which is bounded by the width. */
static void test_random_scenes(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(6);

    for (int i = 0; i < 300; i++) {
        const Subject subject = {random_scene(rand)};
        const Canvas canvas = canvas_for(400 + pick(rand, 600), 300 + pick(rand, 400), 1,
                                         1 + (i % 7 == 0), i % 3 ? &THEME_LIGHT : &THEME_DARK);
        g_test_message("scene %d", i);
        g_autoptr(Frame) frame = frame_new(&subject, canvas, NULL, NULL);
        const Curves *curves = curves_figure(frame->figure)->curves;

        g_assert_cmpfloat(curves->trace.n, <, 10 * canvas.width);
        for (Panel panel = 0; panel <= PANEL_CHECK; panel++) {
            const Range range = curves->ordinate[panel].range;
            g_assert_true(isfinite(range.to - range.from) && range.from < range.to);
        }
        assert_clear_margin(frame);
    }
}

static void test_navigation(void)
{
    Subject subject = {scene_default()};
    Scene *scene = &subject.scene;
    g_autoptr(Frame) frame =
        frame_new(&subject, canvas_for(1400, 900, 2, 1, &THEME_LIGHT), NULL, NULL);
    const Box box = frame_box(frame, PANEL_DERIVATIVES);
    const Spot spot =
        frame_locate(frame, (Position){box.x + box.width / 4, box.y + box.height / 4});

    g_assert_true(spot.within);
    g_assert_cmpint(spot.panel, ==, PANEL_DERIVATIVES);
    g_assert_cmpfloat_with_epsilon(spot.across, 0.25, 1e-9);
    g_assert_cmpfloat_with_epsilon(spot.up, 0.75, 1e-9);

    const Ordinate upper = ordinate_reframe(
        curves_figure(frame->figure)->curves->ordinate[spot.panel], (Range){0.5, 1});
    g_assert_cmpfloat_with_epsilon(upper.range.from, 0, 1e-9);

    scene_reframe(scene, ABSCISSA_X, (Range){-0.5, 1.5}, true);
    g_assert_cmpfloat(scene->x.from, ==, 1);
    scene_reframe(scene, ABSCISSA_X, (Range){-0.5, 1.5}, false);
    g_assert_cmpfloat(scene->x.from, ==, -1);
}

static void test_files(void)
{
    static const char *const FILES[][2] = {
        {"a.png", "\x89PNG"}, {"a.SVG", "<?xml"}, {"a.pdf", "%PDF"}};
    const Subject subject = {scene_default()};
    g_autofree char *kept = scratch_file("kept.png", "before");
    g_autoptr(GError) error = NULL;

    for (size_t i = 0; i < G_N_ELEMENTS(FILES); i++) {
        g_autofree char *path = scratch_path(FILES[i][0]);
        g_assert_true(figure_save(&subject, FIGURE_SIZE_DEFAULT, path, NULL, NULL));
        g_autofree char *content = content_of(path);
        g_assert_true(g_str_has_prefix(content, FILES[i][1]));
        g_assert_null(strstr(content, "<image"));
    }
    g_assert_false(figure_save(&subject, (FigureSize){1000, 700, 1e3}, kept, NULL, &error));
    g_assert_error(error, INPUT_ERROR, 0);
    assert_content(kept, "before");
}

/* Lines and text grow with the scale, so the share of ink stays. */
static void test_scale_factor(void)
{
    const Subject subject = {scene_default()};
    double ink[2] = {0};

    for (int i = 0; i < 2; i++) {
        const int scale = 1 + 2 * i;
        cairo_surface_t *image = figure_image(&subject, (FigureSize){700, 500, scale}, NULL, NULL);
        g_assert_cmpint(cairo_image_surface_get_width(image), ==, 700L * scale);
        g_assert_cmphex(pixel_at(image, 0, 0), ==, 0xffffffff);
        for (int y = 0; y < 500 * scale; y++)
            for (int x = 0; x < 700 * scale; x++)
                ink[i] += (255.0 - (pixel_at(image, x, y) >> 8 & 255)) / (scale * scale);
        cairo_surface_destroy(image);
    }
    g_assert_cmpfloat_with_epsilon(ink[1] / ink[0], 1, 0.05);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/frame/every-wave-is-drawn", test_every_wave_is_drawn);
    g_test_add_func("/frame/fine-waves-fill-their-envelope", test_fine_waves_fill_their_envelope);
    g_test_add_func("/frame/lines-match-cairo", test_lines_match_cairo);
    g_test_add_func("/frame/random-scenes", test_random_scenes);
    g_test_add_func("/frame/navigation", test_navigation);
    g_test_add_func("/frame/files", test_files);
    g_test_add_func("/frame/scale-factor", test_scale_factor);
    return g_test_run();
}
