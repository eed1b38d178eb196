#include "ui/pages/curves/curves-page.h"

#include "core/model/curves/family.h"
#include "core/model/scene/view.h"
#include "ui/controls/notice.h"
#include "ui/pages/curves/overlay.h"
#include "ui/pages/curves/pin-list.h"
#include "ui/pages/curves/reading-text.h"
#include "ui/pages/curves/readout.h"
#include "ui/plot/curves/curves-figure.h"
#include "ui/plot/curves/names.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

struct _CurvesPage {
    Page parent;
    GtkWidget *x, *theta, *degrees, *xi, *tau_range;
    GtkExpander *view;
    GtkGrid *quantities;
    GtkLabel *quantity_labels[N_QUANTITIES];
    PinList *pins;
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
    crosshair_rest_at(crosshair_of(page), abscissa_value(scene.abscissa, *point));
}

static void start(Page *page)
{
    page->readout = readout_new(page, crosshair_of(page));
    pin_list_bind(UI_CURVES_PAGE(page)->pins, page, crosshair_of(page));
    g_signal_connect_object(page->host.editor, "show-point", G_CALLBACK(show_point), page,
                            G_CONNECT_SWAPPED);
}

static void update(Page *page)
{
    const CurvesPage *self = UI_CURVES_PAGE(page);
    const Scene *scene = page_scene(page);
    const Abscissa abscissa = scene->abscissa;
    const Point end = abscissa_point(abscissa, scene_point(scene), scene_range(scene).to);

    gtk_widget_set_visible(self->x, abscissa_is_x(abscissa));
    gtk_widget_set_visible(self->theta, abscissa == ABSCISSA_THETA);
    gtk_widget_set_visible(self->degrees, abscissa == ABSCISSA_DEGREES);
    gtk_widget_set_visible(self->xi, abscissa == ABSCISSA_XI);
    gtk_widget_set_visible(self->tau_range, abscissa == ABSCISSA_TAU);
    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++)
        gtk_label_set_markup(self->quantity_labels[quantity],
                             names_quantity(scene, quantity, !point_is_above_1(end)));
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

static bool is_locked(Page *page)
{
    return memchr(page_scene(page)->locked, true, N_PANELS) != NULL;
}

static void toggle_lock(Page *page)
{
    Scene scene = *page_scene(page);
    const bool lock = !is_locked(page);

    for (Panel panel = 0; panel < N_PANELS && curves_of(page); panel++) {
        scene.locked[panel] = lock && (panel != PANEL_WRONSKIAN || scene.show_panel[panel]);
        scene.ordinate[panel] = curves_of(page)->ordinate[panel];
    }
    editor_change(page->host.editor, &scene, NO_GESTURE);
}

static void click(Page *page, Position position)
{
    if (is_locked(page) && overlay_offers_fit(page->host.plot, page->frame, position))
        toggle_lock(page);
    else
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
        scene_set_range(scene, scene->abscissa, scene_range_along(from, scene->abscissa));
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
    overlay_paint(snapshot, page->host.plot, page->frame, crosshair_of(page));
}

static void pin(Page *page)
{
    Scene scene = *page_scene(page);

    if (!family_pin(&scene))
        notice_tell(page->host.notices, _("There is no room for another pin."));
    editor_change(page->host.editor, &scene, NO_GESTURE);
    gtk_expander_set_expanded(UI_CURVES_PAGE(page)->view, TRUE);
}

static void change_pin(Page *page, int pin, void (*change)(Scene *scene, int pin))
{
    Scene scene = *page_scene(page);

    if (pin >= 0 && pin < scene.n_pins)
        change(&scene, pin);
    editor_change(page->host.editor, &scene, NO_GESTURE);
}

static void make_live(Page *page, int pin)
{
    change_pin(page, pin, family_make_live);
}

static void remove_pin(Page *page, int pin)
{
    change_pin(page, pin, family_remove);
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
        crosshair_rest_at(crosshair_of(page), curves->trace.nodes[worst->index].value);
}

static void copy_values(Page *page)
{
    const Reading *reading = crosshair_get_reading(crosshair_of(page));
    g_autofree char *text = reading ? reading_text(&curves_of(page)->scene, reading) : NULL;

    if (text)
        gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(page)), text);
    notice_tell(page->host.notices, text ? _("Copied the values.")
                                         : _("Click on the plot first, to place the crosshair."));
}

static const PageAction ACTIONS[] = {
    {"lock", toggle_lock, .state = is_locked},
    {"pin", pin},
    {"unpin", unpin, .enabled = has_pins},
    {"make-live", .run_with = make_live},
    {"remove-pin", .run_with = remove_pin},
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
    g_type_ensure(pin_list_get_type());
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "/curves/curves-page.ui");
    gtk_widget_class_bind_template_child(widget_class, CurvesPage, x);
    gtk_widget_class_bind_template_child(widget_class, CurvesPage, theta);
    gtk_widget_class_bind_template_child(widget_class, CurvesPage, degrees);
    gtk_widget_class_bind_template_child(widget_class, CurvesPage, xi);
    gtk_widget_class_bind_template_child(widget_class, CurvesPage, view);
    gtk_widget_class_bind_template_child(widget_class, CurvesPage, quantities);
    gtk_widget_class_bind_template_child(widget_class, CurvesPage, pins);
    gtk_widget_class_bind_template_child(widget_class, CurvesPage, tau_range);
}

static void curves_page_init(CurvesPage *self)
{
    self->crosshair = g_object_new(crosshair_get_type(), NULL);
    gtk_widget_init_template(GTK_WIDGET(self));
    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++) {
        g_autofree char *name = g_ascii_strdown(QUANTITIES[quantity].name[0], -1);
        g_autofree char *key = g_strconcat("show-", name, NULL);
        self->quantity_labels[quantity] = g_object_new(GTK_TYPE_LABEL, NULL);
        gtk_grid_attach(self->quantities,
                        g_object_new(GTK_TYPE_CHECK_BUTTON, "name", key, "child",
                                     self->quantity_labels[quantity], NULL),
                        (int)quantity / 2, (int)quantity % 2, 1, 1);
    }
}

Crosshair *curves_page_get_crosshair(CurvesPage *self)
{
    return self->crosshair;
}
