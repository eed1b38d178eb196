#include "ui/controls/floating.h"

struct _Floating {
    GtkWidget parent;
};

G_DEFINE_FINAL_TYPE(Floating, floating, GTK_TYPE_WIDGET)

static void floating_size_allocate(GtkWidget *widget, int width, G_GNUC_UNUSED int height,
                                   G_GNUC_UNUSED int baseline)
{
    GtkWidget *child = gtk_widget_get_first_child(widget);
    int least, tall;

    if (!gtk_widget_should_layout(child))
        return;
    gtk_widget_measure(child, GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL, NULL, NULL);
    width = MAX(width, least);
    gtk_widget_measure(child, GTK_ORIENTATION_VERTICAL, width, NULL, &tall, NULL, NULL);
    gtk_widget_size_allocate(child, &(GtkAllocation){0, -tall, width, tall}, -1);
}

static void floating_dispose(GObject *object)
{
    GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(object));

    g_clear_pointer(&child, gtk_widget_unparent);
    G_OBJECT_CLASS(floating_parent_class)->dispose(object);
}

static void floating_class_init(FloatingClass *class)
{
    G_OBJECT_CLASS(class)->dispose = floating_dispose;
    GTK_WIDGET_CLASS(class)->size_allocate = floating_size_allocate;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "floating");
}

static void floating_init(Floating *self)
{
    gtk_widget_set_can_target(GTK_WIDGET(self), FALSE);
}
