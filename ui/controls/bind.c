#include "ui/controls/bind.h"

#include "core/model/scene/scene-keys.h"
#include "ui/controls/accuracy-controls.h"
#include "ui/controls/choice.h"
#include "ui/controls/floating.h"
#include "ui/controls/number-entry.h"
#include "ui/controls/range-entry.h"
#include "ui/controls/slider.h"

static void on_toggled(Editor *editor, GtkCheckButton *button)
{
    editor_set(editor, gtk_widget_get_name(GTK_WIDGET(button)),
               gtk_check_button_get_active(button) ? "true" : "false", NO_GESTURE, NULL);
}

static void show_flag(GtkCheckButton *button, Editor *editor)
{
    g_autofree char *flag =
        scene_get(editor_scene(editor), gtk_widget_get_name(GTK_WIDGET(button)));
    gtk_check_button_set_active(button, g_str_equal(flag, "true"));
}

/* A widget without a name goes by its type's. */
static bool is_named(GtkWidget *widget)
{
    return !g_str_equal(gtk_widget_get_name(widget), G_OBJECT_TYPE_NAME(widget));
}

// NOLINTNEXTLINE(misc-no-recursion): as deep as the tree of widgets
void controls_bind(GtkWidget *widget, Editor *editor)
{
    if (UI_IS_SLIDER(widget)) {
        slider_bind(UI_SLIDER(widget), editor);
    } else if (UI_IS_RANGE_ENTRY(widget)) {
        range_entry_bind(UI_RANGE_ENTRY(widget), editor);
    } else if (UI_IS_CHOICE(widget)) {
        choice_bind(UI_CHOICE(widget), editor);
    } else if (GTK_IS_CHECK_BUTTON(widget) && is_named(widget)) {
        show_flag(GTK_CHECK_BUTTON(widget), editor);
        editor_watch(editor, G_CALLBACK(show_flag), G_OBJECT(widget));
        g_signal_connect_object(widget, "toggled", G_CALLBACK(on_toggled), editor,
                                G_CONNECT_SWAPPED);
    } else if (GTK_IS_EXPANDER(widget)) {
        /* While it is closed, its content is not among its children. */
        controls_bind(gtk_expander_get_child(GTK_EXPANDER(widget)), editor);
    } else {
        if (UI_IS_ACCURACY_CONTROLS(widget))
            accuracy_controls_bind(UI_ACCURACY_CONTROLS(widget), editor);
        for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
             child = gtk_widget_get_next_sibling(child))
            controls_bind(child, editor);
    }
}

void controls_ensure_types(void)
{
    g_type_ensure(accuracy_controls_get_type());
    g_type_ensure(choice_get_type());
    g_type_ensure(floating_get_type());
    g_type_ensure(number_entry_get_type());
    g_type_ensure(range_entry_get_type());
    g_type_ensure(slider_get_type());
}
