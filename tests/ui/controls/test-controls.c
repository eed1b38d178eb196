/* Sliders and entries. */
#include "core/model/number/scaled.h"
#include "tests/ui/rig.h"
#include "ui/controls/slider-scale.h"

#include <math.h>

static void test_slider_drag(void)
{
    ExplorerWindow *window = rig_open_default();
    GtkWidget *scale = rig_control(window, "tau", GTK_TYPE_SCALE, 0);

    rig_point_along(scale, 0.42);
    xdo("mousedown 1");
    for (int step = 6; step <= 9; step++) {
        const double before = SCENE->tau;
        rig_point_along(scale, step / 10.0);
        /* With the button still down. */
        WAIT_UNTIL(SCENE->tau > before + 5 &&
                   rig_frame(window)->figure->subject.scene.tau == SCENE->tau);
    }
    xdo("mouseup 1");
    rig_settle(window);

    const Sample *first = rig_curves(window)->trace.samples;
    double p;
    conical_p(first->point.x, 2, slider_scale_get_value(UI_SLIDER_SCALE(scale)), &p);
    g_assert_cmpfloat_with_epsilon(scaled_to_double(first->values.f[QUANTITY_P]) / p, 1, 1e-13);

    xdo("key ctrl+z");
    g_assert_cmpfloat(SCENE->tau, ==, 8);
    g_assert_cmpfloat(slider_scale_get_value(UI_SLIDER_SCALE(scale)), ==, 8);
    xdo("key ctrl+y");
    g_assert_cmpfloat(SCENE->tau, >, 45);
    gtk_widget_grab_focus(rig_control(window, "m", GTK_TYPE_SCALE, 0));
    xdo("key Page_Up key Page_Up");
    g_assert_cmpfloat(SCENE->m, !=, 2);
    rig_close(window);
}

static void test_typing(void)
{
    ExplorerWindow *window = rig_open_default();

    rig_type_into(window, "tau", 0, "1,5");
    rig_type_into(window, "x", 0, "1+1e-8");
    rig_type_into(window, "m", 0, "300");
    g_assert_cmpfloat(SCENE->tau, ==, 1.5);
    g_assert_cmpfloat(SCENE->x.from, ==, 1 + 1e-8);
    g_assert_cmpfloat(
        slider_scale_get_value(UI_SLIDER_SCALE(rig_control(window, "m", GTK_TYPE_SCALE, 0))), ==,
        300);

    rig_type_into(window, "x", 0, "20");
    g_assert_true(rig_says(rig_control(window, "x", GTK_TYPE_BOX, 0), "must be below"));
    rig_settle(window);
    g_assert_cmpfloat(SCENE->x.from, ==, 1 + 1e-8);

    rig_type_into(window, "x", 1, "30");
    g_assert_false(rig_says(GTK_WIDGET(window), "must be below"));
    g_assert_true(SCENE->x.from == 20 && SCENE->x.to == 30);

    /* Fit goes back to the range that was typed, unless that was undone. */
    gtk_widget_grab_focus(GTK_WIDGET(window->plot));
    xdo("key plus key 0");
    g_assert_cmpfloat(SCENE->x.from, ==, 20);
    xdo("key ctrl+z key ctrl+z key ctrl+z key plus key 0");
    g_assert_cmpfloat(SCENE->x.to, ==, 10);

    /* Shortened for show, a number keeps its exponent, and its digits for the next edit. */
    rig_type_into(window, "x", 1, "1.234567890123e100");
    rig_type_into(window, "x", 0, "2");
    g_assert_cmpstr(
        gtk_editable_get_text(GTK_EDITABLE(rig_control(window, "x", GTK_TYPE_ENTRY, 1))), ==,
        "1.2…e+100");
    g_assert_cmpfloat(SCENE->x.to, ==, 1.234567890123e100);

    /* Letters that are shortcuts elsewhere are text here. */
    rig_type_into(window, "m", 0, "plw");
    g_assert_true(rig_says(rig_control(window, "m", GTK_TYPE_BOX, 0), "plw"));
    g_assert_cmpint(SCENE->n_pins, ==, 0);
    xdo("key Escape");
    g_assert_cmpstr(
        gtk_editable_get_text(GTK_EDITABLE(rig_control(window, "m", GTK_TYPE_ENTRY, 0))), ==,
        "300");
    rig_close(window);
}

static void test_small_values_have_room(void)
{
    ExplorerWindow *window = rig_open_default();
    GtkWidget *scale = rig_control(window, "m", GTK_TYPE_SCALE, 0);
    GdkRectangle track;

    gtk_range_get_range_rect(GTK_RANGE(scale), &track);
    g_assert_cmpfloat(slider_scale_fraction(UI_SLIDER_SCALE(scale), 5) * track.width, >, 55);
    for (int m = 5; m <= 100; m = m == 5 ? 100 : 101) {
        rig_point(scale,
                  track.x + slider_scale_fraction(UI_SLIDER_SCALE(scale), m) * track.width -
                      (m == 100),
                  track.y + track.height / 2.0);
        xdo("click 1");
        WAIT_UNTIL(fabs(SCENE->m - m) <= m / 40.0);
    }

    /* Keys go by whole orders wherever they are, until the slider is told to glide. */
    gtk_widget_grab_focus(scale);
    xdo("key End key Left");
    WAIT_UNTIL(SCENE->m == 99);
    xdo("key Home key Right");
    WAIT_UNTIL(SCENE->m == 1);
    gtk_widget_activate(rig_control(window, "m", GTK_TYPE_TOGGLE_BUTTON, 0));
    WAIT_UNTIL(SCENE->real_orders);
    xdo("key Right");
    WAIT_UNTIL(SCENE->m == 1.05);
    rig_close(window);
}

static void test_typing_a_real_order_glides(void)
{
    ExplorerWindow *window = rig_open_default();
    GtkToggleButton *glide = GTK_TOGGLE_BUTTON(rig_control(window, "m", GTK_TYPE_TOGGLE_BUTTON, 0));

    rig_type_into(window, "m", 0, "7/4");
    WAIT_UNTIL(SCENE->m == 1.75 && gtk_toggle_button_get_active(glide));
    rig_point_along(GTK_WIDGET(glide), 0.5);
    xdo("click 1");
    WAIT_UNTIL(SCENE->m == 2 && !SCENE->real_orders);
    xdo("key ctrl+z");
    WAIT_UNTIL(SCENE->m == 1.75 && gtk_toggle_button_get_active(glide));
    rig_close(window);
}

static bool released;

/* Hooks run before GTK's own handler, and the main loop is not turned meanwhile. */
static gboolean release_unseen(G_GNUC_UNUSED GSignalInvocationHint *hint,
                               G_GNUC_UNUSED guint n_values, G_GNUC_UNUSED const GValue *values,
                               G_GNUC_UNUSED gpointer data)
{
    released = g_spawn_command_line_sync("xdotool mouseup 1", NULL, NULL, NULL, NULL);
    return G_SOURCE_REMOVE;
}

static void release_at_next_frame(GdkFrameClock *clock)
{
    g_signal_handlers_disconnect_by_data(clock, &released);
    g_signal_add_emission_hook(g_signal_lookup("flush-events", GDK_TYPE_FRAME_CLOCK), 0,
                               release_unseen, NULL, NULL);
    gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_FLUSH_EVENTS);
}

/* The button comes up just before GTK asks where the pointer is after a layout. */
static void click_across_layout(GtkWidget *button)
{
    released = false;
    rig_point_along(button, 0.5);
    xdo("mousedown 1");
    WAIT_UNTIL(gtk_widget_get_state_flags(button) & GTK_STATE_FLAG_ACTIVE);
    g_signal_connect(gtk_widget_get_frame_clock(button), "layout",
                     G_CALLBACK(release_at_next_frame), &released);
    gtk_widget_queue_resize(GTK_WIDGET(gtk_widget_get_root(button)));
    WAIT_UNTIL(released);
    xdo("sleep 0");
}

static void test_click_across_layout(void)
{
    ExplorerWindow *window = rig_open_default();
    GtkWidget *glide = rig_control(window, "m", GTK_TYPE_TOGGLE_BUTTON, 0);
    GtkWidget *button = gtk_toggle_button_new_with_label("In a popover");
    GtkWidget *popover = g_object_new(GTK_TYPE_POPOVER, "child", button, NULL);

    click_across_layout(glide);
    g_assert_true(SCENE->real_orders);

    gtk_widget_set_parent(popover, glide);
    gtk_popover_popup(GTK_POPOVER(popover));
    click_across_layout(button);
    g_assert_true(gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(button)));
    gtk_popover_popdown(GTK_POPOVER(popover));
    gtk_widget_unparent(popover);
    rig_close(window);
}

static float top_of(ExplorerWindow *window, GtkWidget *widget)
{
    graphene_rect_t bounds;

    rig_settle(window);
    g_assert_true(gtk_widget_compute_bounds(widget, GTK_WIDGET(window), &bounds));
    return bounds.origin.y;
}

static void test_messages_move_nothing(void)
{
    ExplorerWindow *window = rig_open_default();
    g_autoptr(GPtrArray) expanders = rig_find_all(GTK_WIDGET(window), GTK_TYPE_EXPANDER);
    const float before = top_of(window, expanders->pdata[0]);

    rig_type_into(window, "m", 0, "many");
    rig_type_into(window, "x", 0, "30");
    WAIT_UNTIL(SAYS("“many”") && SAYS("must be below"));
    g_assert_cmpfloat(top_of(window, expanders->pdata[0]), ==, before);
    rig_close(window);
}

static void test_accessible_names(void)
{
    const GType types[] = {GTK_TYPE_SCALE, GTK_TYPE_ENTRY, GTK_TYPE_DROP_DOWN,
                           plot_area_get_type()};
    ExplorerWindow *window = rig_open_default();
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
    g_test_add_func("/controls/small-values-have-room", test_small_values_have_room);
    g_test_add_func("/controls/typing-a-real-order-glides", test_typing_a_real_order_glides);
    g_test_add_func("/controls/click-across-layout", test_click_across_layout);
    g_test_add_func("/controls/messages-move-nothing", test_messages_move_nothing);
    g_test_add_func("/controls/accessible-names", test_accessible_names);
    return rig_run();
}
