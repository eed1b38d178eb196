#include "ui/pages/field/field-page.h"

#include "core/model/field/modes.h"
#include "core/model/scene/scene-keys.h"
#include "ui/controls/notice.h"

#include <glib/gi18n.h>
#include <math.h>

struct _FieldPage {
    Page parent;
    GtkWidget *cone, *disc, *ring;
};

G_DEFINE_FINAL_TYPE(FieldPage, field_page, page_get_type())

static MainSliderSet sliders(G_GNUC_UNUSED const Scene *scene)
{
    return SLIDER_M | SLIDER_TAU;
}

static void update(Page *page)
{
    const FieldPage *self = UI_FIELD_PAGE(page);
    const Shape shape = page_scene(page)->shape;

    gtk_widget_set_visible(self->cone, shape == SHAPE_CONE);
    gtk_widget_set_visible(self->disc, shape == SHAPE_DISC);
    gtk_widget_set_visible(self->ring, shape == SHAPE_RING);
}

typedef struct {
    Job job;
    Page *page;
    Scene scene;
    int direction;
    double tau;
} ModeJob;

static void find_mode(Job *job, G_GNUC_UNUSED GCancellable *cancellable)
{
    ModeJob *self = (ModeJob *)job;
    self->tau = modes_next(&self->scene, self->direction);
}

static void take_mode(Job *job)
{
    ModeJob *self = (ModeJob *)job;
    const PageHost *host = &self->page->host;

    if (isnan(self->tau)) {
        notice_tell(host->notices, self->direction > 0
                                       ? _("There is no higher mode up to τ = 1000.")
                                       : _("There is no lower mode."));
    } else if (scene_equal(&self->scene, editor_scene(host->editor))) {
        self->scene.tau = self->tau;
        editor_change(host->editor, &self->scene, NO_GESTURE);
    }
}

static void go_to_mode(Page *page, int direction)
{
    ModeJob *job = g_new(ModeJob, 1);

    *job = (ModeJob){{find_mode, take_mode}, page, *page_scene(page), direction};
    worker_submit(page->worker, &job->job);
}

static const PageAction ACTIONS[] = {
    {"mode", .run_with = go_to_mode},
    {NULL},
};

static void field_page_class_init(FieldPageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    PageClass *page = &class->parent_class;

    page->title = N_("Field");
    page->actions = ACTIONS;
    page->sliders = sliders;
    page->update = update;
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "/field/field-page.ui");
    gtk_widget_class_bind_template_child(widget_class, FieldPage, cone);
    gtk_widget_class_bind_template_child(widget_class, FieldPage, disc);
    gtk_widget_class_bind_template_child(widget_class, FieldPage, ring);
}

static void field_page_init(FieldPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
