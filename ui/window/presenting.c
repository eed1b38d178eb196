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

void presenting_set(ExplorerWindow *window, bool presenting)
{
    window->presenting = presenting;
    gtk_widget_grab_focus(GTK_WIDGET(window->plot));
    explorer_window_arrange(window);
    set_class(window, "presenting", presenting);
    (presenting ? gtk_window_fullscreen : gtk_window_unfullscreen)(GTK_WINDOW(window));
    frame_view_set_presenting(plot_area_get_view(window->plot), presenting);
}
