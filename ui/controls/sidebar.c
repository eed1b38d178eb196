#include "ui/controls/sidebar.h"

#include "ui/controls/bind.h"
#include "ui/controls/range-entry.h"

struct _Sidebar {
    GtkBox parent;
    MainSliders *sliders;
    GtkWidget *x, *tau_range, *m_range;
    GtkWidget *map, *field, *cone, *disc, *ring, *rows;
    GtkWidget *view, *method, *terms, *worst;
    GtkExpander *accuracy;
    GtkDropDown *rows_by;

    Editor *editor;
    bool on_map;
};

G_DEFINE_FINAL_TYPE(Sidebar, sidebar, GTK_TYPE_BOX)

static void on_changed(Sidebar *self)
{
    const Subject subject = editor_subject(self->editor);
    const Scene *scene = &subject.scene;
    const bool curves = subject_is(&subject, PAGE_CURVES), map = subject_is(&subject, PAGE_MAP);
    const bool along_tau = curves && scene->abscissa == ABSCISSA_TAU;
    const struct {
        GtkWidget *widget;
        bool visible;
    } parts[] = {
        {self->x, (curves && !along_tau) || map},
        {self->tau_range, along_tau || (map && scene->map_over == MAP_OVER_TAU)},
        {self->m_range, map && scene->map_over == MAP_OVER_M},
        {self->map, map},
        {self->field, subject_is(&subject, PAGE_FIELD)},
        {self->cone, scene->shape == SHAPE_CONE},
        {self->disc, scene->shape == SHAPE_DISC},
        {self->ring, scene->shape == SHAPE_RING},
        {self->rows, subject.show_rows},
        {self->view, curves},
        {GTK_WIDGET(self->accuracy), curves || map},
        {self->method, scene->method.expansion != CONICAL_AUTOMATIC},
        {self->terms, scene->method.expansion == CONICAL_KUMMER},
        {self->worst, curves},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++)
        gtk_widget_set_visible(parts[i].widget, parts[i].visible);
    main_sliders_show(self->sliders, &subject);
    /* The map is about nothing else. */
    if (map && !self->on_map)
        gtk_expander_set_expanded(self->accuracy, TRUE);
    self->on_map = map;
}

static void on_rows_by(Sidebar *self)
{
    editor_show_rows(self->editor, true, gtk_drop_down_get_selected(self->rows_by));
}

static void sidebar_finalize(GObject *object)
{
    g_clear_object(&UI_SIDEBAR(object)->editor);
    G_OBJECT_CLASS(sidebar_parent_class)->finalize(object);
}

static void sidebar_class_init(SidebarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = sidebar_finalize;
    g_type_ensure(main_sliders_get_type());
    g_type_ensure(range_entry_get_type());
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "/controls/sidebar.ui");
    gtk_widget_class_bind_template_child(widget_class, Sidebar, sliders);
    gtk_widget_class_bind_template_child(widget_class, Sidebar, x);
    gtk_widget_class_bind_template_child(widget_class, Sidebar, tau_range);
    gtk_widget_class_bind_template_child(widget_class, Sidebar, m_range);
    gtk_widget_class_bind_template_child(widget_class, Sidebar, map);
    gtk_widget_class_bind_template_child(widget_class, Sidebar, field);
    gtk_widget_class_bind_template_child(widget_class, Sidebar, cone);
    gtk_widget_class_bind_template_child(widget_class, Sidebar, disc);
    gtk_widget_class_bind_template_child(widget_class, Sidebar, ring);
    gtk_widget_class_bind_template_child(widget_class, Sidebar, rows);
    gtk_widget_class_bind_template_child(widget_class, Sidebar, view);
    gtk_widget_class_bind_template_child(widget_class, Sidebar, method);
    gtk_widget_class_bind_template_child(widget_class, Sidebar, terms);
    gtk_widget_class_bind_template_child(widget_class, Sidebar, worst);
    gtk_widget_class_bind_template_child(widget_class, Sidebar, accuracy);
    gtk_widget_class_bind_template_child(widget_class, Sidebar, rows_by);
    gtk_widget_class_bind_template_callback(widget_class, on_rows_by);
}

static void sidebar_init(Sidebar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void sidebar_bind(Sidebar *self, Editor *editor)
{
    self->editor = g_object_ref(editor);
    controls_bind(GTK_WIDGET(self), editor);
    editor_watch(editor, G_CALLBACK(on_changed), G_OBJECT(self));
    on_changed(self);
}

MainSliders *sidebar_get_sliders(Sidebar *self)
{
    return self->sliders;
}
