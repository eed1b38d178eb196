/* Sliders, entries, and moving through the plot. */
#include "core/model/number/scaled.h"
#include "tests/ui/rig.h"

#include <math.h>

static ExplorerWindow *open_default(void)
{
    const Scene scene = scene_default();
    return rig_open(&scene);
}

#define SCENE (editor_scene(window->editor))

static void point_along(GtkWidget *widget, double fraction)
{
    rig_point(widget, fraction * gtk_widget_get_width(widget), gtk_widget_get_height(widget) / 2.0);
}

static void type_into(ExplorerWindow *window, const char *key, guint nth, const char *text)
{
    gtk_widget_grab_focus(rig_control(window, key, GTK_TYPE_ENTRY, nth));
    xdo("key ctrl+a type -- %s", text);
    xdo("key Return");
}

static void test_slider_drag(void)
{
    ExplorerWindow *window = open_default();
    GtkWidget *scale = rig_control(window, "tau", GTK_TYPE_SCALE, 0);

    point_along(scale, 0.08);
    xdo("mousedown 1");
    for (int step = 2; step <= 5; step++) {
        point_along(scale, step / 10.0);
        /* With the button still down. */
        WAIT_UNTIL(fabs(rig_frame(window)->figure.subject.scene.tau - 10 * step) < 4);
    }
    xdo("mouseup 1");
    rig_settle(window);

    const Sample *first = rig_frame(window)->figure.curves->trace.samples;
    double p;
    conical_p(first->point.x, 2, gtk_range_get_value(GTK_RANGE(scale)), &p);
    g_assert_cmpfloat_with_epsilon(scaled_to_double(first->values.f[QUANTITY_P]) / p, 1, 1e-13);

    xdo("key ctrl+z");
    g_assert_cmpfloat(SCENE->tau, ==, 8);
    g_assert_cmpfloat(gtk_range_get_value(GTK_RANGE(scale)), ==, 8);
    xdo("key ctrl+y");
    g_assert_cmpfloat(SCENE->tau, >, 45);
    gtk_widget_grab_focus(rig_control(window, "m", GTK_TYPE_SCALE, 0));
    xdo("key Page_Up key Page_Up");
    g_assert_cmpfloat(SCENE->m, !=, 2);
    rig_close(window);
}

static void test_typing(void)
{
    ExplorerWindow *window = open_default();

    type_into(window, "tau", 0, "1,5");
    type_into(window, "x", 0, "1+1e-8");
    type_into(window, "m", 0, "300");
    g_assert_cmpfloat(SCENE->tau, ==, 1.5);
    g_assert_cmpfloat(SCENE->x.from, ==, 1 + 1e-8);
    g_assert_cmpfloat(gtk_range_get_value(GTK_RANGE(rig_control(window, "m", GTK_TYPE_SCALE, 0))),
                      ==, 300);

    type_into(window, "x", 0, "20");
    g_assert_true(rig_says(rig_control(window, "x", GTK_TYPE_BOX, 0), "must be below"));
    rig_settle(window);
    g_assert_cmpfloat(SCENE->x.from, ==, 1 + 1e-8);

    type_into(window, "x", 1, "30");
    g_assert_false(rig_says(GTK_WIDGET(window), "must be below"));
    g_assert_true(SCENE->x.from == 20 && SCENE->x.to == 30);

    /* Fit goes back to the range that was typed, unless that was undone. */
    gtk_widget_grab_focus(GTK_WIDGET(window->plot));
    xdo("key plus key 0");
    g_assert_cmpfloat(SCENE->x.from, ==, 20);
    xdo("key ctrl+z key ctrl+z key ctrl+z key plus key 0");
    g_assert_cmpfloat(SCENE->x.to, ==, 10);

    /* Shortened for show, a number keeps its exponent, and its digits for the next edit. */
    type_into(window, "x", 1, "1.234567890123e100");
    type_into(window, "x", 0, "2");
    g_assert_cmpstr(
        gtk_editable_get_text(GTK_EDITABLE(rig_control(window, "x", GTK_TYPE_ENTRY, 1))), ==,
        "1.2…e+100");
    g_assert_cmpfloat(SCENE->x.to, ==, 1.234567890123e100);

    /* Letters that are shortcuts elsewhere are text here. */
    type_into(window, "m", 0, "plw");
    g_assert_true(rig_says(rig_control(window, "m", GTK_TYPE_BOX, 0), "plw"));
    g_assert_cmpint(SCENE->n_pins, ==, 0);
    xdo("key Escape");
    g_assert_cmpstr(
        gtk_editable_get_text(GTK_EDITABLE(rig_control(window, "m", GTK_TYPE_ENTRY, 0))), ==,
        "300");
    rig_close(window);
}

static void test_zoom_and_pan(void)
{
    ExplorerWindow *window = open_default();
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
    ExplorerWindow *window = open_default();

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
    const Curves *curves = rig_frame(window)->figure.curves;
    g_assert_cmpfloat(curves->ordinate[PANEL_VALUES].range.to, ==, locked.range.to);
    g_assert_cmpfloat(curves->fitted[1].samples[0].point.tau, ==, 8);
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
    Crosshair *crosshair = plot_area_get_crosshair(window->plot);
    rig_settle(window);
    g_autoptr(Frame) frame = frame_ref(frame_view_get_frame(plot_area_get_view(window->plot)));
    g_autoptr(GString) pasted = g_string_new(NULL);

    rig_point_in_panel(window, PANEL_VALUES, abscissa_fraction(ABSCISSA_X, scene.x, 2.02), 0.5);
    WAIT_UNTIL(rig_says(GTK_WIDGET(window->readout), "zero of P"));
    g_assert_cmpfloat_with_epsilon(crosshair_get_reading(crosshair)->sample.point.x, 2, 1e-15);
    xdo("key ctrl+Right");
    WAIT_UNTIL(rig_says(GTK_WIDGET(window->readout), "minimum of P"));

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
    const Curves *curves = frame->figure.curves;
    WAIT_UNTIL(crosshair_get_reading(crosshair)->sample.point.x ==
               curves->trace.samples[checks_worst(&curves->checks, &scene)->index].point.x);
    /* None of this has made a new frame. */
    g_assert_true(rig_frame(window) == frame);
    rig_close(window);
}

static void test_map_opens_curves(void)
{
    ExplorerWindow *window = open_default();

    xdo("key alt+2");
    rig_settle(window);
    rig_point_in_panel(window, 0, 0.5, 0.75);
    g_assert_true(rig_says(GTK_WIDGET(window->readout), "residual = "));
    xdo("click 1");
    g_assert_cmpint(SCENE->page, ==, PAGE_CURVES);
    g_assert_cmpfloat_with_epsilon(SCENE->tau, 22.5, 0.2);
    rig_settle(window);
    rig_close(window);
}

static void test_presenting(void)
{
    ExplorerWindow *window = open_default();
    g_autoptr(GMenu) lessons = lesson_bar_menu();
    g_autofree char *title = NULL;

    g_menu_model_get_item_attribute(G_MENU_MODEL(lessons), 0, "label", "s", &title);
    xdo("key F5 key Page_Down");
    WAIT_UNTIL(gtk_window_is_fullscreen(GTK_WINDOW(window)) &&
               rig_frame(window)->canvas.zoom > 1.5);
    g_assert_true(rig_says(GTK_WIDGET(window), title) && rig_says(GTK_WIDGET(window), "1 of"));
    g_assert_false(rig_says(GTK_WIDGET(window), "Range of"));

    /* A slider has its own use for these keys, but a clicker must still turn the page. */
    gtk_widget_grab_focus(rig_control(window, "m", GTK_TYPE_SCALE, 0));
    xdo("key Page_Down key Page_Down key Page_Up");
    g_assert_true(rig_says(GTK_WIDGET(window), "2 of"));
    xdo("key Escape");
    WAIT_UNTIL(!gtk_window_is_fullscreen(GTK_WINDOW(window)) &&
               rig_frame(window)->canvas.zoom == 1);
    rig_close(window);
}

static void test_dark_and_small(void)
{
    ExplorerWindow *window = open_default();
    int width, height;

    gtk_widget_activate_action(GTK_WIDGET(window), "win.appearance", "i", APPEARANCE_DARK);
    WAIT_UNTIL(rig_frame(window)->canvas.theme->dark);
    gtk_widget_activate_action(GTK_WIDGET(window), "win.appearance", "i", APPEARANCE_SYSTEM);
    WAIT_UNTIL(!rig_frame(window)->canvas.theme->dark);

    for (int page = PAGE_CURVES; page <= PAGE_FIELD; page++) {
        gtk_widget_activate_action(GTK_WIDGET(window), "win.page", "i", page);
        gtk_widget_measure(GTK_WIDGET(window), GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL,
                           NULL);
        gtk_widget_measure(GTK_WIDGET(window), GTK_ORIENTATION_VERTICAL, 1024, &height, NULL, NULL,
                           NULL);
        g_assert_true(width <= 1024 && height <= 640);
    }
    rig_close(window);
}

static void test_accessible_names(void)
{
    const GType types[] = {GTK_TYPE_SCALE, GTK_TYPE_ENTRY, GTK_TYPE_DROP_DOWN,
                           plot_area_get_type()};
    ExplorerWindow *window = open_default();
    g_autoptr(GPtrArray) expanders = rig_find_all(GTK_WIDGET(window), GTK_TYPE_EXPANDER);

    for (guint i = 0; i < expanders->len; i++)
        gtk_expander_set_expanded(expanders->pdata[i], TRUE);
    for (size_t i = 0; i < G_N_ELEMENTS(types); i++) {
        g_autoptr(GPtrArray) controls = rig_find_all(GTK_WIDGET(window), types[i]);
        g_assert_cmpuint(controls->len, >, 0);
        for (guint k = 0; k < controls->len; k++)
            g_assert_true(gtk_test_accessible_has_property(controls->pdata[k],
                                                           GTK_ACCESSIBLE_PROPERTY_LABEL));
    }
    rig_close(window);
}

int main(int argc, char **argv)
{
    rig_init(&argc, &argv);
    g_test_add_func("/controls/slider-drag", test_slider_drag);
    g_test_add_func("/controls/typing", test_typing);
    g_test_add_func("/controls/zoom-and-pan", test_zoom_and_pan);
    g_test_add_func("/controls/keys", test_keys);
    g_test_add_func("/controls/crosshair", test_crosshair);
    g_test_add_func("/controls/map-opens-curves", test_map_opens_curves);
    g_test_add_func("/controls/presenting", test_presenting);
    g_test_add_func("/controls/dark-and-small", test_dark_and_small);
    g_test_add_func("/controls/accessible-names", test_accessible_names);
    return rig_run();
}
