#include "ui/pages/map/map-bar.h"

#include "core/model/hunt/hunt.h"
#include "ui/controls/notice.h"

#include <glib/gi18n.h>
#include <math.h>

struct _MapBar {
    GtkBox parent;
    GtkWidget *offer, *result;
    GtkMenuButton *presets;
    GtkLabel *verdict;
    GtkListBox *spots;

    Editor *editor;
    GtkBox *notices;
    guint32 n_hunts;
    struct HuntTask *running;
    Hunt *hunt;
};

G_DEFINE_FINAL_TYPE(MapBar, map_bar, GTK_TYPE_BOX)

typedef struct HuntTask {
    Task task;
    MapBar *bar;
    Subject subject;
    HuntPlan plan;
    Hunt *hunt;
} HuntTask;

static bool is_current(MapBar *self, Source source)
{
    const Subject subject = editor_subject(self->editor);
    const ConicalMethod method = subject.scene.method;

    return source.program == subject.program && source.method.expansion == method.expansion &&
           source.method.terms == method.terms && source.method.recur == method.recur;
}

static void cancel_hunt(MapBar *self)
{
    if (self->running)
        g_cancellable_cancel(self->running->task.progress.cancellable);
    self->running = NULL;
}

/* What was found of one source must not stand under the map of another. */
static void update(MapBar *self)
{
    const Subject subject = editor_subject(self->editor);

    if (self->running && !is_current(self, subject_source(&self->running->subject)))
        cancel_hunt(self);
    if (self->hunt && !is_current(self, self->hunt->source))
        g_clear_pointer(&self->hunt, hunt_free);
    gtk_widget_set_visible(self->result, self->hunt != NULL);
    gtk_widget_set_visible(self->offer, !self->hunt && source_is_library(subject_source(&subject)));
}

static GtkWidget *spot_row_new(const Hunt *hunt, const TroubleSpot *spot)
{
    g_autofree char *what = hunt_describe_error(hunt, spot);
    g_autofree char *where = hunt_describe_place(hunt, spot);
    g_autofree char *markup = g_markup_printf_escaped("%s\n<small>%s</small>", what, where);

    return g_object_new(GTK_TYPE_LABEL, "label", markup, "use-markup", TRUE, "xalign", 0.0, "wrap",
                        TRUE, "margin-start", 8, "margin-end", 8, "margin-top", 4, "margin-bottom",
                        4, "tooltip-text", _("Open the curves there"), NULL);
}

static void show_hunt(MapBar *self)
{
    g_autofree char *verdict = hunt_describe(self->hunt);

    gtk_label_set_text(self->verdict, verdict);
    for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(self->spots, 0));)
        gtk_list_box_remove(self->spots, GTK_WIDGET(row));
    for (int i = 0; i < self->hunt->n_spots; i++)
        gtk_list_box_append(self->spots, spot_row_new(self->hunt, &self->hunt->spots[i]));
}

static gboolean run_hunt(Task *task, Progress *progress, GError **error)
{
    HuntTask *self = (HuntTask *)task;

    self->hunt = hunt_run(subject_source(&self->subject), &self->plan, progress, error);
    return self->hunt != NULL;
}

static char *hunted(Task *task)
{
    HuntTask *finished = (HuntTask *)task;
    MapBar *self = finished->bar;

    if (self->running != finished)
        return NULL;
    g_clear_pointer(&self->hunt, hunt_free);
    self->hunt = g_steal_pointer(&finished->hunt);
    show_hunt(self);
    update(self);
    return gtk_widget_get_mapped(GTK_WIDGET(self))
               ? NULL
               : g_strdup(_("The hunt has ended. Its result is under the accuracy map."));
}

static void clear_hunt(Task *task)
{
    HuntTask *self = (HuntTask *)task;

    if (self->bar->running == self)
        self->bar->running = NULL;
    g_object_unref(self->bar);
    subject_clear(&self->subject);
    g_clear_pointer(&self->hunt, hunt_free);
}

static HuntPlan plan_for(const Subject *subject, guint32 seed)
{
    const Scene *scene = &subject->scene;
    HuntPlan plan = {
        .region = {scene_range_along(scene, scene_x_abscissa(scene)), scene->m_range,
                   scene->tau_range},
        .real_orders = scene->real_orders && scene->method.expansion == CONICAL_AUTOMATIC,
        .tolerance = scene->tolerance,
        .seed = seed,
        .seconds = HUNT_SECONDS,
    };

    if (!plan.real_orders)
        plan.region.m = (Range){floor(scene->m_range.from), ceil(scene->m_range.to)};
    return plan;
}

void map_bar_hunt(MapBar *self)
{
    const Subject subject = editor_subject(self->editor);

    cancel_hunt(self);
    self->running = g_new(HuntTask, 1);
    *self->running = (HuntTask){{.run = run_hunt,
                                 .succeed = hunted,
                                 .clear = clear_hunt,
                                 .failure = _("There was no hunt."),
                                 .cancelled = _("The hunt was cancelled.")},
                                g_object_ref(self),
                                subject_copy(&subject),
                                plan_for(&subject, ++self->n_hunts)};
    notice_run(self->notices, _("Hunting for the worst errors…"), &self->running->task);
}

static void on_spot(MapBar *self, GtkListBoxRow *row)
{
    editor_show_point(self->editor, self->hunt->spots[gtk_list_box_row_get_index(row)].point);
}

static void on_close(MapBar *self)
{
    g_clear_pointer(&self->hunt, hunt_free);
    update(self);
}

static void map_bar_finalize(GObject *object)
{
    MapBar *self = UI_MAP_BAR(object);

    g_clear_pointer(&self->hunt, hunt_free);
    g_object_unref(self->editor);
    G_OBJECT_CLASS(map_bar_parent_class)->finalize(object);
}

static void map_bar_class_init(MapBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = map_bar_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "/map/map-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, MapBar, offer);
    gtk_widget_class_bind_template_child(widget_class, MapBar, presets);
    gtk_widget_class_bind_template_child(widget_class, MapBar, result);
    gtk_widget_class_bind_template_child(widget_class, MapBar, verdict);
    gtk_widget_class_bind_template_child(widget_class, MapBar, spots);
    gtk_widget_class_bind_template_callback(widget_class, on_spot);
    gtk_widget_class_bind_template_callback(widget_class, on_close);
}

static void map_bar_init(MapBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

MapBar *map_bar_new(PageHost host, GMenuModel *presets)
{
    MapBar *self = g_object_new(map_bar_get_type(), NULL);

    self->editor = g_object_ref(host.editor);
    self->notices = host.notices;
    gtk_menu_button_set_menu_model(self->presets, presets);
    editor_watch(host.editor, G_CALLBACK(update), G_OBJECT(self));
    update(self);
    return self;
}
