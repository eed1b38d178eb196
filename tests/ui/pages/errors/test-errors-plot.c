/* What is drawn and exported of a file's rows, without a window. */
#include "core/model/scene/scene-keys.h"
#include "tests/scratch.h"
#include "ui/plot/curves/imported-points.h"
#include "ui/plot/pages.h"

#include <math.h>

enum { WIDTH = 800, HEIGHT = 500 };

/* Rows of P² at τ = 8 for x from 2 to 4. Those from `first_bad` on, below `end_bad`, are off by a
 * millionth, and the one after them is blank. */
static Subject subject_with(int rows, int first_bad, int end_bad)
{
    g_autoptr(GString) text = g_string_new("x,m,tau,P\n");
    Subject subject = {scene_default()};

    for (int i = 0; i < rows; i++) {
        const double x = 2 + 2.0 * i / rows;
        double p;
        conical_p(x, 2, 8, &p);
        g_string_append_printf(text, "%a,2,8,", x);
        if (i != end_bad)
            g_string_append_printf(text, "%a", p + (i >= first_bad && i < end_bad ? 1e-5 : 0));
        g_string_append_c(text, '\n');
    }
    g_autofree char *path = scratch_file("mine.csv", text->str);
    subject.comparison = comparison_read(path, &(FileSettings){0}, NULL);
    g_assert_true(scene_set(&subject.scene, "m", "2", NULL) &&
                  scene_set(&subject.scene, "tau", "8", NULL) &&
                  scene_set(&subject.scene, "x", "1.9:4.1", NULL));
    return subject;
}

static bool is_warning_colour(guint32 pixel)
{
    const Colour warning = THEME_LIGHT.warning;
    return fabs((pixel >> 16 & 0xff) - 255 * warning.red) < 12 &&
           fabs((pixel >> 8 & 0xff) - 255 * warning.green) < 12 &&
           fabs((pixel & 0xff) - 255 * warning.blue) < 12;
}

/* The pixels in the warning's colour, in the left and the right half of the first panel. */
static void count_warnings(const Subject *subject, int counts[2])
{
    const Canvas canvas = canvas_for(WIDTH, HEIGHT, 1, 1, &THEME_LIGHT);
    g_autoptr(Figure) figure = figure_new(page_figure_class(subject), subject, &canvas, NULL, NULL);
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
    const Box box = figure_draw(figure, image, canvas).panel[0];

    cairo_surface_flush(image);
    const guint32 *pixels = (const guint32 *)cairo_image_surface_get_data(image);
    counts[0] = counts[1] = 0;
    for (int y = (int)box.y; y < box.y + box.height; y++) {
        for (int x = (int)box.x; x < box.x + box.width; x++)
            counts[x > box.x + box.width / 2] += is_warning_colour(pixels[y * WIDTH + x]);
    }
    cairo_surface_destroy(image);
}

/* The bad rows are all in the right half. The tolerance's dashes are alike in both. */
static void test_only_bad_points_are_red(void)
{
    g_auto(Subject) subject = subject_with(40, 21, 40);
    int counts[2];

    count_warnings(&subject, counts);
    g_assert_cmpint(counts[0], ==, 0);
    g_assert_cmpint(counts[1], >, 50);

    subject.scene.page = PAGE_ERRORS;
    count_warnings(&subject, counts);
    g_assert_cmpint(counts[1] - counts[0], >, 100);
}

/* Among the crowd in its stretch there are good rows before it, and a blank one and good ones
 * after. */
static void test_worst_of_a_stretch_is_kept(void)
{
    for (int bad = 1000; bad < 1003; bad++) {
        g_auto(Subject) subject = subject_with(3000, bad, bad + 1);
        g_autoptr(GArray) points = imported_points_select(subject.comparison, &subject.scene, 500);
        guint kept = 0;

        g_assert_cmpuint(points->len, <=, 50);
        for (guint i = 0; i < points->len; i++)
            kept += g_array_index(points, ComparedRow, i).row.line == (gulong)bad + 2;
        g_assert_cmpuint(kept, ==, 1);
    }
}

static void test_export(void)
{
    g_auto(Subject) subject = subject_with(4, 1, 2);
    g_autofree char *path = scratch_path("errors.csv");

    subject.scene.page = PAGE_ERRORS;
    g_assert_true(
        page_figure_class(&subject)->save_table(&subject, (TableOptions){0}, path, NULL, NULL));
    g_autofree char *content = content_of(path);
    g_assert_true(g_pattern_match_simple("x,m,tau,error,status\n2,2,8,*,ok\n2.5,2,8,*e-0?,fail\n"
                                         "3,2,8,,empty\n3.5,2,8,*,ok\n",
                                         content));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/errors-plot/only-bad-points-are-red", test_only_bad_points_are_red);
    g_test_add_func("/errors-plot/worst-of-a-stretch-is-kept", test_worst_of_a_stretch_is_kept);
    g_test_add_func("/errors-plot/export", test_export);
    return g_test_run();
}
