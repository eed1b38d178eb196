#include "ui/window/presenting.h"

#include "ui/window/window-private.h"

static void set_class(ExplorerWindow *window, const char *class, bool on)
{
    (on ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(GTK_WIDGET(window), class);
}

/* GTK's style sheets have no unit that follows the screen, so the type comes in steps. */
void presenting_choose_type_size(ExplorerWindow *window)
{
    static const struct {
        const char *class;
        int width, height;
    } STEPS[] = {{"large", 1400, 1000}, {"larger", 2200, 1400}, {"largest", 3200, 2000}};
    GtkWidget *widget = GTK_WIDGET(window);

    for (size_t i = 0; i < G_N_ELEMENTS(STEPS); i++)
        set_class(window, STEPS[i].class,
                  window->presenting && gtk_widget_get_width(widget) >= STEPS[i].width &&
                      gtk_widget_get_height(widget) >= STEPS[i].height);
}

static void on_restyled(ExplorerWindow *window, GdkFrameClock *clock)
{
    g_signal_handlers_disconnect_by_func(clock, on_restyled, window);
    explorer_window_arrange(window);
    if (!window->presenting)
        gtk_window_unfullscreen(GTK_WINDOW(window));
}

/* The stage's sliders stay for one frame, since GTK restyles only what is visible. Their large type
 * would otherwise widen a narrow window when it shows them again. */
static void leave_full_screen(ExplorerWindow *window)
{
    gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(window->stage_sliders)), TRUE);
    g_signal_connect_object(gtk_widget_get_frame_clock(GTK_WIDGET(window)), "after-paint",
                            G_CALLBACK(on_restyled), window, G_CONNECT_SWAPPED);
}

void presenting_set(ExplorerWindow *window, bool presenting)
{
    window->presenting = presenting;
    gtk_widget_grab_focus(GTK_WIDGET(window->plot));
    explorer_window_arrange(window);
    set_class(window, "presenting", presenting);
    if (presenting)
        gtk_window_fullscreen(GTK_WINDOW(window));
    else
        leave_full_screen(window);
    frame_view_set_presenting(plot_area_get_view(window->plot), presenting);
}
