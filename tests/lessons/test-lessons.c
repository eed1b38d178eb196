/* Every lesson loads, has its texts in every language, and draws. */
#include "tests/lessons/lessons.h"
#include "ui/plot/figure-file.h"

/* Three lines of a presentation at 1024×768. */
enum { LONGEST_CAPTION = 180 };

static void test_none_left_out(void)
{
    g_auto(GStrv) names = lesson_names();
    g_autofree char *path = g_test_build_filename(G_TEST_DIST, "..", "data", "lessons", NULL);
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    guint count = 0;

    for (const char *name; (name = g_dir_read_name(folder));)
        if (g_str_has_suffix(name, SCENE_FILE_SUFFIX)) {
            g_assert_true(g_strv_contains((const char *const *)names, name));
            count++;
        }
    g_assert_cmpuint(count, ==, g_strv_length(names));
}

static void check_texts(GKeyFile *file, const char *suffix)
{
    g_auto(GStrv) groups = g_key_file_get_groups(file, NULL);

    for (char **group = groups; *group; group++) {
        g_autofree char *key = g_strconcat(group == groups ? "title" : "caption", suffix, NULL);
        g_autoptr(GError) error = NULL;
        g_autofree char *text = g_key_file_get_string(file, *group, key, &error);
        g_assert_no_error(error);
        g_assert_cmpint(g_utf8_strlen(text, -1), <=, LONGEST_CAPTION);
    }
}

static void test_texts(gconstpointer name)
{
    g_autoptr(GBytes) bytes = lesson_bytes(name);
    g_autoptr(GKeyFile) file = g_key_file_new();

    g_assert_true(g_key_file_load_from_bytes(file, bytes, G_KEY_FILE_KEEP_TRANSLATIONS, NULL));
    check_texts(file, "");
    check_texts(file, "[de]");
    check_texts(file, "[es]");
}

/* Frames, grids and type are grey: what has a hue is a curve, a point or a field. */
static int count_coloured(cairo_surface_t *image)
{
    const int stride = cairo_image_surface_get_stride(image);
    const int width = cairo_image_surface_get_width(image);
    const int height = cairo_image_surface_get_height(image);
    int count = 0;

    /* The legends lie in the top quarter. */
    for (int y = height / 4; y < height; y++)
        for (int x = 0; x < width; x++) {
            guint32 pixel;
            memcpy(&pixel, cairo_image_surface_get_data(image) + (ptrdiff_t)y * stride + 4L * x, 4);
            count += ABS((int)(pixel >> 16 & 0xff) - (int)(pixel & 0xff)) > 60;
        }
    return count;
}

static void test_steps(gconstpointer name)
{
    g_autoptr(Lesson) lesson = lesson_named(name);

    g_assert_cmpuint(lesson->steps->len, >=, 4);
    for (guint i = 0; i < lesson->steps->len; i++) {
        g_autoptr(GError) error = NULL;
        const Subject subject = {lesson_step(lesson, i)->scene};
        cairo_surface_t *image = figure_image(&subject, (FigureSize){640, 480, 1}, NULL, &error);
        g_assert_no_error(error);
        g_assert_cmpint(count_coloured(image), >, 300);
        cairo_surface_destroy(image);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_auto(GStrv) names = lesson_names();

    g_test_add_func("/lessons/none-left-out", test_none_left_out);
    for (char **name = names; *name; name++) {
        g_autofree char *texts = g_strdup_printf("/lessons/%s/texts", *name);
        g_autofree char *steps = g_strdup_printf("/lessons/%s/steps", *name);
        g_test_add_data_func(texts, *name, test_texts);
        g_test_add_data_func(steps, *name, test_steps);
    }
    return g_test_run();
}
