/* After a layout, GTK makes up a motion event from the pointer's present state. If a button has
 * just been released, that event can overtake the release, and a gesture that sees a motion with
 * no button down cancels its click. So such an event is dropped until the release has come. */
#include "ui/controls/clicks.h"

#include <gtk/gtk.h>
#include <stdbool.h>

static bool has_button(GdkEvent *event)
{
    return gdk_event_get_modifier_state(event) &
           (GDK_BUTTON1_MASK | GDK_BUTTON2_MASK | GDK_BUTTON3_MASK);
}

static gboolean on_event(G_GNUC_UNUSED GtkEventController *controller, GdkEvent *event)
{
    static bool pressed;
    const GdkEventType type = gdk_event_get_event_type(event);

    if (type == GDK_BUTTON_PRESS || type == GDK_BUTTON_RELEASE)
        pressed = type == GDK_BUTTON_PRESS;
    if (type != GDK_MOTION_NOTIFY)
        return GDK_EVENT_PROPAGATE;
    if (gdk_event_get_time(event) == GDK_CURRENT_TIME)
        return pressed && !has_button(event);
    /* The release never comes if the window manager has taken the pointer. */
    pressed = has_button(event);
    return GDK_EVENT_PROPAGATE;
}

/* A popover needs a controller of its own, as its grab keeps events from its window's. */
static gboolean on_realize(G_GNUC_UNUSED GSignalInvocationHint *hint, G_GNUC_UNUSED guint n_values,
                           const GValue *values, G_GNUC_UNUSED gpointer data)
{
    GObject *widget = g_value_get_object(values);

    if (GTK_IS_NATIVE(widget) && !g_object_get_data(widget, "click-protector")) {
        GtkEventController *controller = gtk_event_controller_legacy_new();
        gtk_event_controller_set_propagation_phase(controller, GTK_PHASE_CAPTURE);
        g_signal_connect(controller, "event", G_CALLBACK(on_event), NULL);
        gtk_widget_add_controller(GTK_WIDGET(widget), controller);
        g_object_set_data(widget, "click-protector", controller);
    }
    return G_SOURCE_CONTINUE;
}

void clicks_protect(void)
{
    g_signal_add_emission_hook(g_signal_lookup("realize", GTK_TYPE_WIDGET), 0, on_realize, NULL,
                               NULL);
}
