#include "ui/controls/accuracy-controls.h"

struct _AccuracyControls {
    GtkBox parent;
    GtkWidget *method_settings, *terms;
};

G_DEFINE_FINAL_TYPE(AccuracyControls, accuracy_controls, GTK_TYPE_BOX)

static void on_scene_changed(AccuracyControls *self, Editor *editor)
{
    const ConicalExpansion expansion = editor_scene(editor)->method.expansion;

    gtk_widget_set_visible(self->method_settings, expansion != CONICAL_AUTOMATIC);
    gtk_widget_set_visible(self->terms, expansion == CONICAL_KUMMER);
}

static void accuracy_controls_class_init(AccuracyControlsClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget_class,
                                                RESOURCES "/controls/accuracy-controls.ui");
    gtk_widget_class_bind_template_child(widget_class, AccuracyControls, method_settings);
    gtk_widget_class_bind_template_child(widget_class, AccuracyControls, terms);
}

static void accuracy_controls_init(AccuracyControls *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void accuracy_controls_bind(AccuracyControls *self, Editor *editor)
{
    editor_watch(editor, G_CALLBACK(on_scene_changed), G_OBJECT(self));
    on_scene_changed(self, editor);
}
