#include "ui/pages/curves/curves-page.h"

#include "core/model/scene/view.h"
#include "ui/controls/notice.h"
#include "ui/controls/paint.h"
#include "ui/pages/curves/reading-text.h"
#include "ui/pages/curves/readout.h"
#include "ui/plot/curves/curves-figure.h"

#include <glib/gi18n.h>
#include <math.h>

struct _CurvesPage {
    Page parent;
    GtkWidget *x, *tau_range;
    Crosshair *crosshair;
};

G_DEFINE_FINAL_TYPE(CurvesPage, curves_page, page_get_type())

static Crosshair *crosshair_of(Page *page)
{
    return UI_CURVES_PAGE(page)->crosshair;
}

/* NULL until the page's first frame has come. */
static const Curves *curves_of(const Page *page)
{
    return page->frame ? curves_figure(page->frame->figure)->curves : NULL;
}

static MainSliderSet sliders(const Scene *scene)
{
    return SLIDER_M | (scene->abscissa == ABSCISSA_TAU ? SLIDER_X : SLIDER_TAU);
}

static void show_point(Page *page, const Point *point)
{
    Scene scene = *page_scene(page);

    scene.page = page->id;
    scene_show_point(&scene, *point);
    editor_open(page->host.editor, &scene);
    crosshair_rest_at(crosshair_of(page), point->x);
}

static void start(Page *page)
{
    page->readout = readout_new(page, crosshair_of(page));
    g_signal_connect_object(page->host.editor, "show-point", G_CALLBACK(show_point), page,
                            G_CONNECT_SWAPPED);
}

static void update(Page *page)
{
    const bool along_tau = page_scene(page)->abscissa == ABSCISSA_TAU;

    gtk_widget_set_visible(UI_CURVES_PAGE(page)->x, !along_tau);
    gtk_widget_set_visible(UI_CURVES_PAGE(page)->tau_range, along_tau);
}

static void frame_changed(Page *page, G_GNUC_UNUSED const Frame *old)
{
    crosshair_set_frame(crosshair_of(page), page->frame);
}

static bool release(Page *page)
{
    return crosshair_release(crosshair_of(page));
}

static void hover(Page *page, const Position *position, bool snap)
{
    if (position)
        crosshair_hover(crosshair_of(page), *position, snap);
    else
        crosshair_leave(crosshair_of(page));
}

static void click(Page *page, G_GNUC_UNUSED Position position)
{
    crosshair_rest(crosshair_of(page));
}

static Spot focus(Page *page)
{
    const Scene *scene = page_scene(page);
    const Reading *reading = crosshair_get_reading(crosshair_of(page));
    const double across =
        reading ? abscissa_fraction(scene->abscissa, scene_range(scene), reading->landmark.value)
                : NAN;

    return (Spot){.panel = crosshair_get_panel(crosshair_of(page)),
                  .across = isnan(across) ? 0.5 : across};
}

/* A move up a panel locks its axis. */
static void reframe(Page *page, Scene *scene, const Move *move)
{
    const Scene *from = move->from;
    const Panel panel = move->panel;

    if (move->across.from < move->across.to) {
        scene->x = from->x;
        scene->tau_range = from->tau_range;
        scene_reframe(scene, scene->abscissa, move->across, move->stay_above_1);
    }
    if (move->up.from < move->up.to && (from->locked[panel] || !move->is_drag)) {
        scene->ordinate[panel] = ordinate_reframe(
            from->locked[panel] ? from->ordinate[panel] : curves_of(page)->ordinate[panel],
            move->up);
        scene->locked[panel] = true;
    }
}

static void paint(Page *page, GtkSnapshot *snapshot)
{
    const Frame *frame = page->frame;
    const Scene *scene = &frame->figure->subject.scene;

    crosshair_paint(crosshair_of(page), snapshot);
    for (Panel panel = 0; panel <= PANEL_CHECK; panel++) {
        if (scene->locked[panel] && scene->show_panel[panel] && !frame->canvas.bold)
            paint_icon(snapshot, page->host.plot, "changes-prevent-symbolic",
                       (Box){6, frame_box(frame, panel).y - 16, 16, 16},
                       frame->canvas.theme->muted);
    }
}

static bool is_locked(Page *page)
{
    const bool *locked = page_scene(page)->locked;
    return locked[PANEL_VALUES] || locked[PANEL_DERIVATIVES] || locked[PANEL_CHECK];
}

static void toggle_lock(Page *page)
{
    Scene scene = *page_scene(page);
    const bool lock = !is_locked(page);

    for (Panel panel = 0; panel <= PANEL_CHECK && curves_of(page); panel++) {
        scene.locked[panel] = lock;
        scene.ordinate[panel] = curves_of(page)->ordinate[panel];
    }
    editor_change(page->host.editor, &scene, NO_GESTURE);
}

static void pin(Page *page)
{
    Scene scene = *page_scene(page);

    if (scene_is_pinned(&scene, scene_point(&scene)))
        return;
    if (scene.n_pins == MAX_PINS) {
        notice_tell(page->host.notices, _("There is no room for another pin."));
        return;
    }
    scene.pins[scene.n_pins++] = scene_point(&scene);
    editor_change(page->host.editor, &scene, NO_GESTURE);
}

static void unpin(Page *page)
{
    editor_set(page->host.editor, "pins", "", NO_GESTURE, NULL);
}

static bool has_pins(Page *page)
{
    return page_scene(page)->n_pins > 0;
}

static void step(Page *page, int direction)
{
    crosshair_step(crosshair_of(page), direction, 0);
}

static void step_up(Page *page, int direction)
{
    crosshair_step(crosshair_of(page), 0, direction);
}

static void jump(Page *page, int direction)
{
    crosshair_jump(crosshair_of(page), direction);
}

static void type_place(Page *page)
{
    readout_focus_entry(UI_READOUT(page->readout));
}

static void go_to_worst(Page *page)
{
    const Curves *curves = curves_of(page);
    const Checked *worst = curves ? checks_worst(&curves->checks, &curves->scene) : NULL;

    if (worst)
        crosshair_rest_at(crosshair_of(page), trace_value(curves->scene.abscissa,
                                                          &curves->trace.samples[worst->index]));
}

static void copy_values(Page *page)
{
    const Reading *reading = crosshair_get_reading(crosshair_of(page));
    g_autofree char *text = reading ? reading_text(page_scene(page), reading) : NULL;

    if (text)
        gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(page)), text);
    notice_tell(page->host.notices, text ? _("Copied the values.")
                                         : _("Click on the plot first, to place the crosshair."));
}

static const PageAction ACTIONS[] = {
    {"lock", toggle_lock, .state = is_locked},
    {"pin", pin},
    {"unpin", unpin, .enabled = has_pins},
    {"step", .run_with = step},
    {"step-up", .run_with = step_up},
    {"jump", .run_with = jump},
    {"type-place", type_place},
    {"worst", go_to_worst},
    {"copy-values", copy_values},
    {NULL},
};

static void curves_page_dispose(GObject *object)
{
    g_clear_object(&UI_CURVES_PAGE(object)->crosshair);
    G_OBJECT_CLASS(curves_page_parent_class)->dispose(object);
}

static void curves_page_class_init(CurvesPageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    PageClass *page = &class->parent_class;

    G_OBJECT_CLASS(class)->dispose = curves_page_dispose;
    page->title = N_("Curves");
    page->actions = ACTIONS;
    page->sliders = sliders;
    page->start = start;
    page->update = update;
    page->frame_changed = frame_changed;
    page->release = release;
    page->hover = hover;
    page->click = click;
    page->focus = focus;
    page->reframe = reframe;
    page->paint = paint;
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "/curves/curves-page.ui");
    gtk_widget_class_bind_template_child(widget_class, CurvesPage, x);
    gtk_widget_class_bind_template_child(widget_class, CurvesPage, tau_range);
}

static void curves_page_init(CurvesPage *self)
{
    self->crosshair = g_object_new(crosshair_get_type(), NULL);
    gtk_widget_init_template(GTK_WIDGET(self));
}

Crosshair *curves_page_get_crosshair(CurvesPage *self)
{
    return self->crosshair;
}
