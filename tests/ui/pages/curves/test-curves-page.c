/* Moving through the curves, and reading them. */
#include "tests/ui/rig.h"
#include "ui/pages/curves/pin-list.h"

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
    const Scene opening = scene_default();
    xdo("click --repeat 2 --delay 20 1");
    WAIT_UNTIL(scene_equal(SCENE, &opening));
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
    WAIT_UNTIL(rig_says(GTK_WIDGET(window->readouts), "zero no. 1 of P"));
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

static void choose(ExplorerWindow *window, const char *key, guint row)
{
    g_autoptr(GPtrArray) expanders = rig_find_all(GTK_WIDGET(window), GTK_TYPE_EXPANDER);

    gtk_expander_set_expanded(expanders->pdata[0], TRUE);
    gtk_drop_down_set_selected(GTK_DROP_DOWN(rig_control(window, key, GTK_TYPE_DROP_DOWN, 0)), row);
    rig_settle(window);
}

static GtkWidget *in_pin_list(ExplorerWindow *window, GType type, guint nth)
{
    g_autoptr(GPtrArray) lists = rig_find_all(GTK_WIDGET(window), pin_list_get_type());
    g_autoptr(GPtrArray) parts = rig_find_all(lists->pdata[0], type);

    g_assert_cmpuint(nth, <, parts->len);
    return parts->pdata[nth];
}

static char *copy_values(ExplorerWindow *window)
{
    GString *pasted = g_string_new(NULL);

    gtk_widget_activate_action(GTK_WIDGET(window), "page.copy-values", NULL);
    gdk_clipboard_read_text_async(gtk_widget_get_clipboard(GTK_WIDGET(window)), NULL, on_pasted,
                                  pasted);
    WAIT_UNTIL(pasted->len > 0);
    return g_string_free(pasted, FALSE);
}

/* At half order P(cos θ) = √(2/(π sin θ)) sinh(τθ)/tanh(πτ). */
static void test_a_family_along_degrees(void)
{
    ExplorerWindow *window = rig_open_default();
    g_autofree char *expected =
        g_strdup_printf("= %.6g", sqrt(4 / (G_PI * sqrt(3))) * sinh(G_PI / 6) / tanh(G_PI / 2));

    choose(window, "axis", 1);
    rig_type_into(window, "degrees", 1, "5pi/6");
    rig_type_into(window, "m", 0, "1/2");
    WAIT_UNTIL(SCENE->abscissa == ABSCISSA_DEGREES && SCENE->degrees.to == 150 && SCENE->m == 0.5);

    gtk_widget_grab_focus(in_pin_list(window, GTK_TYPE_ENTRY, 0));
    xdo("type 0,1/2,1,8");
    xdo("key Return");
    WAIT_UNTIL(SCENE->n_pins == 3 && SCENE->tau == 8);
    rig_settle(window);
    xdo("key ctrl+l key ctrl+a type pi/3");
    xdo("key Return");
    WAIT_UNTIL(rig_says(window->sidebar, expected));
    g_assert_cmpfloat(crosshair_get_reading(rig_crosshair(window))->landmark.value, ==, 60);

    /* After Pin and Unpin all, each pin has two buttons. */
    rig_point_along(in_pin_list(window, GTK_TYPE_BUTTON, 3), 0.5);
    xdo("click 1");
    WAIT_UNTIL(SCENE->n_pins == 2 && SCENE->pins[0].tau == 0.5);
    rig_point_along(in_pin_list(window, GTK_TYPE_BUTTON, 2), 0.5);
    xdo("click 1");
    WAIT_UNTIL(SCENE->tau == 0.5 && SCENE->pins[0].tau == 8);
    rig_settle(window);
    WAIT_UNTIL(crosshair_get_reading(rig_crosshair(window))->sample.point.tau == 0.5);
    g_autofree char *text = copy_values(window);
    g_assert_true(g_str_has_prefix(text, "theta = 1.0471975511965979\n"));
    g_assert_nonnull(strstr(text, "\nP at m = 0.5, tau = 8 = "));
    rig_close(window);
}

static double copied_p(ExplorerWindow *window, const char *must_say)
{
    g_autofree char *text = copy_values(window);

    g_assert_nonnull(strstr(text, must_say));
    return g_ascii_strtod(strstr(text, "\nP = ") + 5, NULL);
}

/* Our P is positive just above x = 1, and at an odd order DLMF's is negative. */
static void test_convention_and_method_are_named(void)
{
    ExplorerWindow *window = rig_open_default();
    Crosshair *crosshair = rig_crosshair(window);

    editor_set(window->editor, "m", "1", NO_GESTURE, NULL);
    choose(window, "convention", CONICAL_DLMF);
    crosshair_rest_at(crosshair, 1.02);
    WAIT_UNTIL(crosshair_get_reading(crosshair));
    g_assert_cmpfloat(copied_p(window, "convention = dlmf"), <, 0);

    editor_set(window->editor, "convention", "paper", NO_GESTURE, NULL);
    editor_set(window->editor, "method", "series", NO_GESTURE, NULL);
    WAIT_UNTIL(rig_says(GTK_WIDGET(window->readouts), "Series near 1"));
    g_assert_cmpfloat(copied_p(window, "method = series"), >, 0);
    rig_close(window);
}

static void test_locked_axes_let_go(void)
{
    ExplorerWindow *window = rig_open_default();

    xdo("key l");
    WAIT_UNTIL(SCENE->locked[PANEL_VALUES]);
    choose(window, "scale", SCALE_LOG);
    g_assert_true(!SCENE->locked[PANEL_VALUES] && rig_curves(window)->ordinate[PANEL_VALUES].log);

    /* The offer to fit stands in the middle of a panel that the curves have left. */
    xdo("key l");
    WAIT_UNTIL(SCENE->locked[PANEL_VALUES]);
    editor_set(window->editor, "m", "30", NO_GESTURE, NULL);
    rig_settle(window);
    rig_point_in_panel(window, PANEL_VALUES, 0.5, 0.5);
    xdo("click 1");
    WAIT_UNTIL(!SCENE->locked[PANEL_VALUES]);
    rig_close(window);
}

static void test_narrow_readout_cuts_no_number(void)
{
    Scene scene = scene_default();
    scene.m = 300;
    scene.x = (Range){-0.9, 0.9};
    ExplorerWindow *window = rig_open(&scene);

    gtk_window_set_default_size(GTK_WINDOW(window), 680, 640);
    WAIT_UNTIL(gtk_widget_get_width(GTK_WIDGET(window)) <= 680 && rig_frame_matches(window));
    for (int step = 1; step <= 4; step++) {
        const double x = -0.1234567 * step;
        crosshair_rest_at(rig_crosshair(window), x);
        WAIT_UNTIL(crosshair_get_reading(rig_crosshair(window)) &&
                   crosshair_get_reading(rig_crosshair(window))->landmark.value == x);
        rig_settle(window);
    }

    g_autoptr(GPtrArray) labels = rig_find_all(GTK_WIDGET(window->readouts), GTK_TYPE_LABEL);
    int n_numbers = 0;
    for (guint i = 0; i < labels->len; i++) {
        if (!strstr(gtk_label_get_text(labels->pdata[i]), " = "))
            continue;
        g_assert_false(pango_layout_is_ellipsized(gtk_label_get_layout(labels->pdata[i])));
        n_numbers++;
    }
    g_assert_cmpint(n_numbers, ==, N_QUANTITIES + 1);
    rig_close(window);
}

int main(int argc, char **argv)
{
    rig_init(&argc, &argv);
    g_test_add_func("/curves-page/zoom-and-pan", test_zoom_and_pan);
    g_test_add_func("/curves-page/keys", test_keys);
    g_test_add_func("/curves-page/crosshair", test_crosshair);
    g_test_add_func("/curves-page/a-family-along-degrees", test_a_family_along_degrees);
    g_test_add_func("/curves-page/convention-and-method-are-named",
                    test_convention_and_method_are_named);
    g_test_add_func("/curves-page/locked-axes-let-go", test_locked_axes_let_go);
    g_test_add_func("/curves-page/narrow-readout-cuts-no-number",
                    test_narrow_readout_cuts_no_number);
    return rig_run();
}
