/* The field in the window. */
#include "core/model/field/field-view.h"
#include "tests/ui/rig.h"

#include <math.h>

static ExplorerWindow *open_field(Shape shape, double m)
{
    Scene scene = scene_default();

    scene.page = PAGE_FIELD;
    scene.shape = shape;
    scene.m = m;
    scene.real_orders = fmod(m, 1) != 0;
    return rig_open(&scene);
}

static const char *readout(ExplorerWindow *window)
{
    return gtk_label_get_text(GTK_LABEL(window->pages.page[PAGE_FIELD]->readout));
}

/* The number after "NAME = " in the readout; NaN if there is none. */
static double reading(ExplorerWindow *window, const char *name)
{
    g_autofree char *start = g_strconcat(name, " = ", NULL);
    g_autoptr(GString) text = g_string_new(readout(window));

    g_string_replace(text, "−", "-", 0);
    const char *found = strstr(text->str, start);
    return found ? g_ascii_strtod(found + strlen(start), NULL) : NAN;
}

/* Waits for a reading with no crosshair before it. */
static void read_at(ExplorerWindow *window, double across, double up)
{
    rig_settle(window);
    rig_point(GTK_WIDGET(window->plot), 5, 5);
    WAIT_UNTIL(isnan(reading(window, "u")));
    rig_point_in_panel(window, 0, across, up);
    WAIT_UNTIL(!isnan(reading(window, "u")));
}

static void test_readout(void)
{
    ExplorerWindow *window = open_field(SHAPE_DISC, 1);
    double p;

    read_at(window, 0.35, 0.35);
    const double r = reading(window, "r"), phi = reading(window, "φ");
    g_assert_cmpfloat_with_epsilon(phi, 225, 3);
    g_assert_cmpfloat_with_epsilon(r, 0.43, 0.03);
    conical_p((1 + r * r) / (1 - r * r), 1, 8, &p);
    g_assert_cmpfloat_with_epsilon(reading(window, "u") / (p * cos(phi * G_PI / 180)), 1, 1e-5);

    gtk_widget_grab_focus(GTK_WIDGET(window->plot));
    xdo("key Left");
    WAIT_UNTIL(reading(window, "r") > r);
    rig_close(window);
}

static void test_zoom_and_pan(void)
{
    ExplorerWindow *window = open_field(SHAPE_DISC, 2);

    read_at(window, 0.7, 0.65);
    const double r = reading(window, "r"), phi = reading(window, "φ");
    xdo("click --repeat 8 --delay 1 4");
    g_assert_cmpfloat(field_view(SCENE).zoom, >, 4);

    /* What was under the pointer stays there. */
    read_at(window, 0.7, 0.65);
    g_assert_cmpfloat_with_epsilon(reading(window, "r"), r, 0.01);
    g_assert_cmpfloat_with_epsilon(reading(window, "φ"), phi, 1);

    /* A drag takes it along. */
    xdo("mousedown 1");
    rig_point_in_panel(window, 0, 0.4, 0.3);
    xdo("mouseup 1");
    read_at(window, 0.4, 0.3);
    g_assert_cmpfloat_with_epsilon(reading(window, "r"), r, 0.01);
    g_assert_cmpfloat_with_epsilon(reading(window, "φ"), phi, 1);

    editor_fit(window->editor);
    g_assert_cmpfloat(field_view(SCENE).zoom, ==, 1);
    rig_close(window);
}

static int count_coloured(cairo_surface_t *image)
{
    const guint8 *bytes = cairo_image_surface_get_data(image);
    const int n = cairo_image_surface_get_stride(image) * cairo_image_surface_get_height(image);
    int count = 0;

    for (int i = 0; i < n; i += 4)
        count += abs(bytes[i] - bytes[i + 2]) > 60;
    return count;
}

/* No field is drawn, but the modes are still there: at order ½ they are nπ / arccosh 4. */
static void test_real_order(void)
{
    ExplorerWindow *window = open_field(SHAPE_DISC, 0.5);

    g_assert_cmpint(count_coloured(rig_frame(window)->image), ==, 0);
    gtk_widget_activate_action(GTK_WIDGET(window), "page.mode", "i", 1);
    WAIT_UNTIL(SCENE->tau != 8);
    g_assert_cmpfloat_with_epsilon(SCENE->tau, 6 * G_PI / acosh(4), 1e-13);

    rig_type_into(window, "m", 0, "1");
    rig_settle(window);
    g_assert_cmpint(count_coloured(rig_frame(window)->image), >, 1000);
    rig_close(window);
}

int main(int argc, char **argv)
{
    rig_init(&argc, &argv);
    g_test_add_func("/field-page/readout", test_readout);
    g_test_add_func("/field-page/zoom-and-pan", test_zoom_and_pan);
    g_test_add_func("/field-page/real-order", test_real_order);
    return rig_run();
}
