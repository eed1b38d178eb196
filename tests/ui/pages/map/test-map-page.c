/* The accuracy map in the window. */
#include "tests/ui/rig.h"

static void test_map_opens_curves(void)
{
    ExplorerWindow *window = rig_open_default();

    xdo("key alt+2");
    rig_settle(window);
    rig_point_in_panel(window, 0, 0.5, 0.75);
    g_assert_true(rig_says(GTK_WIDGET(window->readouts), "residual = "));
    xdo("click 1");
    g_assert_cmpint(SCENE->page, ==, PAGE_CURVES);
    g_assert_cmpfloat_with_epsilon(SCENE->tau, 22.5, 0.2);
    rig_settle(window);
    rig_close(window);
}

int main(int argc, char **argv)
{
    rig_init(&argc, &argv);
    g_test_add_func("/map-page/map-opens-curves", test_map_opens_curves);
    return rig_run();
}
