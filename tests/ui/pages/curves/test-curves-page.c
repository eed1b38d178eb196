/* Moving through the curves, and reading them. */
#include "tests/ui/rig.h"

#include <math.h>

static void test_zoom_and_pan(void)
{
    ExplorerWindow *window = rig_open_default();
    const double under = abscissa_at(ABSCISSA_X, SCENE->x, 0.25);

    rig_point_in_panel(window, PANEL_VALUES, 0.25, 0.5);
    xdo("click --repeat 3 --delay 10 4");
    const Range zoomed = SCENE->x;
    g_assert_cmpfloat_with_epsilon(zoomed.to - zoomed.from, 8.99 / pow(1.25, 3), 0.02);
    g_assert_cmpfloat_with_epsilon(abscissa_fraction(ABSCISSA_X, zoomed, under), 0.25, 0.005);
    g_assert_cmpfloat(
        g_strtod(gtk_editable_get_text(GTK_EDITABLE(rig_control(window, "x", GTK_TYPE_ENTRY, 1))),
                 NULL),
        ==, zoomed.to);

    rig_point_in_panel(window, PANEL_VALUES, 0.75, 0.5);
    xdo("mousedown 1");
    rig_point_in_panel(window, PANEL_VALUES, 0.5, 0.4);
    rig_point_in_panel(window, PANEL_VALUES, 0.25, 0.3);
    xdo("mouseup 1");
    g_assert_cmpfloat_with_epsilon(SCENE->x.from, (zoomed.from + zoomed.to) / 2, 0.02);
    g_assert_false(SCENE->locked[PANEL_VALUES]);
    xdo("key ctrl+z");
    g_assert_cmpfloat(SCENE->x.from, ==, zoomed.from);

    rig_settle(window);
    rig_point_in_panel(window, PANEL_DERIVATIVES, 0.5, 0.5);
    xdo("mousedown 3");
    rig_point_in_panel(window, PANEL_DERIVATIVES, 0.75, 0.9);
    xdo("mouseup 3");
    g_assert_cmpfloat_with_epsilon(SCENE->x.to, abscissa_at(ABSCISSA_X, zoomed, 0.75), 0.02);
    g_assert_true(SCENE->locked[PANEL_DERIVATIVES] && !SCENE->locked[PANEL_VALUES]);

    rig_point_in_panel(window, PANEL_VALUES, -0.03, 0.5);
    xdo("click 4");
    g_assert_true(SCENE->locked[PANEL_VALUES]);

    rig_point_in_panel(window, PANEL_VALUES, 0.4, 0.5);
    xdo("click --repeat 2 --delay 20 1");
    const Scene opening = scene_default();
    g_assert_true(scene_equal(SCENE, &opening));
    rig_close(window);
}

static void test_keys(void)
{
    ExplorerWindow *window = rig_open_default();

    xdo("key p key plus key shift+Right key l");
    g_assert_cmpint(SCENE->n_pins, ==, 1);
    g_assert_cmpfloat_with_epsilon(SCENE->x.to - SCENE->x.from, 8.99 / 1.5, 0.02);
    g_assert_cmpfloat((SCENE->x.to + SCENE->x.from) / 2, >, 6);

    /* A locked axis holds still while τ plays. */
    const Ordinate locked = SCENE->ordinate[PANEL_VALUES];
    xdo("key space");
    WAIT_UNTIL(SCENE->tau > 8.2);
    xdo("key space");
    rig_settle(window);
    const Curves *curves = rig_curves(window);
    g_assert_cmpfloat(curves->ordinate[PANEL_VALUES].range.to, ==, locked.range.to);
    g_assert_cmpfloat(curves->truth[1].samples[0].point.tau, ==, 8);
    /* Undo takes back the whole play, a zoom during it too, and stops it. */
    xdo("key ctrl+z key space");
    WAIT_UNTIL(SCENE->tau > 8.1);
    xdo("key minus sleep 0.2 key ctrl+z sleep 0.2");
    g_assert_cmpfloat(SCENE->tau, ==, 8);
    g_assert_cmpfloat(SCENE->x.to - SCENE->x.from, <, 6.1);

    xdo("key shift+p key alt+3 key n");
    g_assert_cmpint(SCENE->n_pins, ==, 0);
    WAIT_UNTIL(SCENE->tau > 8);
    rig_close(window);
}

static void on_pasted(GObject *clipboard, GAsyncResult *result, gpointer pasted)
{
    g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    g_string_assign(pasted, text);
}

static void test_crosshair(void)
{
    Scene scene = scene_default();
    /* P⁰(2) = 0 at this τ, by mpmath. */
    scene.m = 0;
    scene.tau = 1.8471708094843234;
    ExplorerWindow *window = rig_open(&scene);
    Crosshair *crosshair = rig_crosshair(window);
    rig_settle(window);
    g_autoptr(Frame) frame = frame_ref(frame_view_get_frame(plot_area_get_view(window->plot)));
    g_autoptr(GString) pasted = g_string_new(NULL);

    rig_point_in_panel(window, PANEL_VALUES, abscissa_fraction(ABSCISSA_X, scene.x, 2.02), 0.5);
    WAIT_UNTIL(rig_says(GTK_WIDGET(window->readouts), "zero of P"));
    g_assert_cmpfloat_with_epsilon(crosshair_get_reading(crosshair)->sample.point.x, 2, 1e-15);
    xdo("key ctrl+Right");
    WAIT_UNTIL(rig_says(GTK_WIDGET(window->readouts), "minimum of P"));

    xdo("key ctrl+l key ctrl+a type 3,25");
    xdo("key Return");
    WAIT_UNTIL(crosshair_get_reading(crosshair)->sample.point.x == 3.25);
    gtk_widget_grab_focus(GTK_WIDGET(window->plot));
    xdo("key ctrl+c");
    gdk_clipboard_read_text_async(gtk_widget_get_clipboard(GTK_WIDGET(window)), NULL, on_pasted,
                                  pasted);
    WAIT_UNTIL(pasted->len > 0);
    double r;
    conical_r(3.25, 0, scene.tau, &r);
    g_assert_cmpfloat_with_epsilon(g_ascii_strtod(strstr(pasted->str, "\nR = ") + 5, NULL), r,
                                   2e-16);
    gtk_test_accessible_assert_property(window->plot, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                        pasted->str);

    xdo("key w");
    const Curves *curves = curves_figure(frame->figure)->curves;
    WAIT_UNTIL(crosshair_get_reading(crosshair)->sample.point.x ==
               curves->trace.samples[checks_worst(&curves->checks, &scene)->index].point.x);
    /* None of this has made a new frame. */
    g_assert_true(rig_frame(window) == frame);
    rig_close(window);
}

int main(int argc, char **argv)
{
    rig_init(&argc, &argv);
    g_test_add_func("/curves-page/zoom-and-pan", test_zoom_and_pan);
    g_test_add_func("/curves-page/keys", test_keys);
    g_test_add_func("/curves-page/crosshair", test_crosshair);
    return rig_run();
}
