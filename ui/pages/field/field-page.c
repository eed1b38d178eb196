#include "ui/pages/field/field-page.h"

#include "core/model/field/modes.h"
#include "core/model/scene/scene-keys.h"
#include "ui/controls/notice.h"
#include "ui/pages/field/field-readout.h"
#include "ui/plot/field/field-layout.h"

#include <glib/gi18n.h>
#include <math.h>

struct _FieldPage {
    Page parent;
    GtkWidget *cone, *disc, *ring;
    Cursor cursor;
    Worker *reader; /* apart from the page's own, where a reading would displace a mode */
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

static void read_field(Page *page)
{
    FieldPage *self = UI_FIELD_PAGE(page);
    field_readout_update(page, self->reader, &self->cursor);
}

static void start(Page *page)
{
    page->readout = cursor_readout_new();
    read_field(page);
}

static void frame_changed(Page *page, G_GNUC_UNUSED const Frame *old)
{
    if (!page->frame)
        cursor_hover(&UI_FIELD_PAGE(page)->cursor, NULL);
    read_field(page);
}

static void hover(Page *page, const Position *position, G_GNUC_UNUSED bool snap)
{
    cursor_hover(&UI_FIELD_PAGE(page)->cursor, position);
    read_field(page);
}

static void step_by(Page *page, int across, int up)
{
    if (page->frame)
        cursor_step(&UI_FIELD_PAGE(page)->cursor, page->frame, across, up);
    read_field(page);
}

static void step(Page *page, int direction)
{
    step_by(page, direction, 0);
}

static void step_up(Page *page, int direction)
{
    step_by(page, 0, direction);
}

static void paint(Page *page, GtkSnapshot *snapshot)
{
    if (field_exists(&page->frame->figure->subject.scene))
        cursor_paint(&UI_FIELD_PAGE(page)->cursor, page->frame, snapshot);
}

static Spot focus(Page *page)
{
    const Spot spot = cursor_spot(&UI_FIELD_PAGE(page)->cursor, page->frame);
    return spot.within ? spot : (Spot){.across = 0.5, .up = 0.5};
}

/* How far the middle of the view moves, as a fraction of the axis. An axis that the move leaves
 * empty is zoomed by the same factor as the other, about the fixed place. */
static double shift_along(Range fractions, double factor, double fixed)
{
    return fractions.from < fractions.to ? (fractions.from + fractions.to) / 2 - 0.5
                                         : (fixed - 0.5) * (1 - factor);
}

/* Both axes are zoomed alike, so that circles stay round. */
static void reframe(Page *page, Scene *scene, const Move *move)
{
    const FieldLayout layout = field_layout(&page->frame->canvas, move->from);
    const double factor = fmax(move->across.to - move->across.from, move->up.to - move->up.from);
    const Spot fixed = focus(page);
    FieldView view = field_view(move->from);

    if (!field_exists(scene) || !(factor > 0))
        return;

    /* A zoom that is cut short by the limit moves the view only that share of the way. */
    const double zoom = fmin(view.zoom / factor, FIELD_MAX_ZOOM);
    const double share = factor < 0.999 ? (1 - view.zoom / zoom) / (1 - factor) : 1;
    view.across +=
        share * shift_along(move->across, factor, fixed.across) * layout.box.width / layout.scale;
    view.up += share * shift_along(move->up, factor, fixed.up) * layout.box.height / layout.scale;
    view.zoom = zoom;
    field_set_view(scene, view);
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
    {"step", .run_with = step},
    {"step-up", .run_with = step_up},
    {NULL},
};

static void field_page_finalize(GObject *object)
{
    worker_free(UI_FIELD_PAGE(object)->reader);
    G_OBJECT_CLASS(field_page_parent_class)->finalize(object);
}

static void field_page_unroot(GtkWidget *widget)
{
    worker_cancel(UI_FIELD_PAGE(widget)->reader);
    GTK_WIDGET_CLASS(field_page_parent_class)->unroot(widget);
}

static void field_page_class_init(FieldPageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    PageClass *page = &class->parent_class;

    G_OBJECT_CLASS(class)->finalize = field_page_finalize;
    widget_class->unroot = field_page_unroot;
    page->title = N_("Field");
    page->actions = ACTIONS;
    page->sliders = sliders;
    page->start = start;
    page->update = update;
    page->frame_changed = frame_changed;
    page->hover = hover;
    page->focus = focus;
    page->reframe = reframe;
    page->paint = paint;
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "/field/field-page.ui");
    gtk_widget_class_bind_template_child(widget_class, FieldPage, cone);
    gtk_widget_class_bind_template_child(widget_class, FieldPage, disc);
    gtk_widget_class_bind_template_child(widget_class, FieldPage, ring);
}

static void field_page_init(FieldPage *self)
{
    self->reader = worker_new();
    gtk_widget_init_template(GTK_WIDGET(self));
}
