#include "ui/controls/main-sliders.h"

#include "ui/controls/slider.h"

struct _MainSliders {
    GtkBox parent;
    GtkWidget *m, *tau, *fixed_x;
};

G_DEFINE_FINAL_TYPE(MainSliders, main_sliders, GTK_TYPE_BOX)

static void main_sliders_class_init(MainSlidersClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    g_type_ensure(slider_get_type());
    gtk_widget_class_set_template_from_resource(widget_class,
                                                RESOURCES "/controls/main-sliders.ui");
    gtk_widget_class_bind_template_child(widget_class, MainSliders, m);
    gtk_widget_class_bind_template_child(widget_class, MainSliders, tau);
    gtk_widget_class_bind_template_child(widget_class, MainSliders, fixed_x);
}

static void main_sliders_init(MainSliders *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void main_sliders_show(MainSliders *self, MainSliderSet shown)
{
    gtk_widget_set_visible(GTK_WIDGET(self), shown != 0);
    gtk_widget_set_visible(self->m, (shown & SLIDER_M) != 0);
    gtk_widget_set_visible(self->tau, (shown & SLIDER_TAU) != 0);
    gtk_widget_set_visible(self->fixed_x, (shown & SLIDER_X) != 0);
}

MainSliderSet main_sliders_playing(MainSliders *self)
{
    return (slider_is_playing(UI_SLIDER(self->m)) ? SLIDER_M : 0) |
           (slider_is_playing(UI_SLIDER(self->tau)) ? SLIDER_TAU : 0) |
           (slider_is_playing(UI_SLIDER(self->fixed_x)) ? SLIDER_X : 0);
}

void main_sliders_toggle_play(MainSliders *self, bool m)
{
    GtkWidget *slider = m ? self->m : gtk_widget_get_visible(self->tau) ? self->tau : self->fixed_x;

    if (gtk_widget_get_mapped(slider))
        slider_toggle_play(UI_SLIDER(slider));
}
