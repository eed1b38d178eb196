#include "ui/window/plot-area.h"

#include "ui/controls/paint.h"

#include <math.h>

static const double WHEEL_FACTOR = 1.25;
/* A touchpad scrolls by points, a wheel by notches. */
static const double POINTS_IN_A_NOTCH = 40;
enum { CLICK_SLACK = 4, LEAST_BOX = 16, PAUSE_MICROSECONDS = 600000 };

typedef enum { DRAG_NONE, DRAG_PRESSED, DRAG_PAN, DRAG_BOX } Drag;

struct _PlotArea {
    GtkWidget parent;
    FrameView *view;
    Editor *editor;
    Pages pages;
    Position pointer;
    PageId clicked_page;

    /* The move under way: a drag, a pinch, or a run of wheel notches or keys. */
    guint gesture;
    gint64 last_time;
    Scene start;
    Spot spot;
    Drag drag;
    Box box;
};

G_DEFINE_FINAL_TYPE(PlotArea, plot_area, GTK_TYPE_WIDGET)

/* The page that is shown, once its frame has come. */
static Page *live_page(PlotArea *self)
{
    Page *page = self->editor ? pages_shown(&self->pages) : NULL;
    return page && page->frame ? page : NULL;
}

/* Nothing is found on a page that cannot be zoomed or panned. */
static Spot locate(PlotArea *self, Position position)
{
    const Page *page = live_page(self);
    return page && page_class(page)->reframe ? frame_locate(page->frame, position) : (Spot){0};
}

static void hover(PlotArea *self, const Position *position, bool snap)
{
    Page *page = live_page(self);

    if (page && page_class(page)->hover)
        page_class(page)->hover(page, position, snap);
}

/* The fractions that shrink the view by a factor, about a place that stays put. */
static Range zoom_about(double fraction, double factor)
{
    fraction = CLAMP(fraction, 0, 1);
    return (Range){fraction * (1 - factor), fraction + (1 - fraction) * factor};
}

static void reframe(PlotArea *self, Scene *scene, Move move)
{
    Page *page = live_page(self);

    move.stay_above_1 = self->start.x.from > 1;
    if (page && page_class(page)->reframe)
        page_class(page)->reframe(page, scene, &move);
}

static void apply_move(PlotArea *self, Move move)
{
    Scene scene = *editor_scene(self->editor);

    reframe(self, &scene, move);
    editor_change(self->editor, &scene, self->gesture);
}

static void begin_move(PlotArea *self)
{
    self->gesture = editor_new_gesture(self->editor);
    self->start = *editor_scene(self->editor);
    self->last_time = 0;
}

/* One notch or key. Those that follow closely make one move. */
static void nudge(PlotArea *self, Range fractions, bool vertical, Panel panel)
{
    Move move = {editor_scene(self->editor), panel};

    if (self->drag != DRAG_NONE)
        return;
    if (g_get_monotonic_time() - self->last_time > PAUSE_MICROSECONDS)
        begin_move(self);
    self->last_time = g_get_monotonic_time();
    *(vertical ? &move.up : &move.across) = fractions;
    apply_move(self, move);
}

/* A pan or a pinch, measured from where it began. Sliders may play meanwhile. */
static void move_from_start(PlotArea *self, Range across, Range up)
{
    apply_move(self, (Move){&self->start, self->spot.panel, across, up, self->drag == DRAG_PAN});
}

static bool has_modifier(GtkEventController *controller, GdkModifierType modifier)
{
    return gtk_event_controller_get_current_event_state(controller) & modifier;
}

static void on_motion(PlotArea *self, double x, double y, GtkEventController *controller)
{
    /* GTK repeats the last motion after each layout, which would undo a move by the keys. */
    if (x == self->pointer.x && y == self->pointer.y)
        return;
    self->pointer = (Position){x, y};
    if (self->drag <= DRAG_PRESSED)
        hover(self, &self->pointer, !has_modifier(controller, GDK_SHIFT_MASK));
}

static void on_leave(PlotArea *self)
{
    hover(self, NULL, false);
}

static gboolean on_scroll(PlotArea *self, double dx, double dy,
                          GtkEventControllerScroll *controller)
{
    const Spot spot = locate(self, self->pointer);
    const double unit = gtk_event_controller_scroll_get_unit(controller) == GDK_SCROLL_UNIT_WHEEL
                            ? 1
                            : POINTS_IN_A_NOTCH;
    const bool vertical =
        spot.across < 0 || has_modifier(GTK_EVENT_CONTROLLER(controller), GDK_CONTROL_MASK);
    const double factor = pow(WHEEL_FACTOR, CLAMP(dy / unit, -10, 10)), shift = 0.05 * dx / unit;

    if (!spot.found)
        return GDK_EVENT_PROPAGATE;
    if (fabs(dx) > fabs(dy))
        nudge(self, (Range){shift, 1 + shift}, false, spot.panel);
    else
        nudge(self, zoom_about(vertical ? spot.up : spot.across, factor), vertical, spot.panel);
    return GDK_EVENT_STOP;
}

static void on_pinch_begin(PlotArea *self, G_GNUC_UNUSED GdkEventSequence *sequence,
                           GtkGesture *gesture)
{
    Position centre = self->pointer;

    gtk_gesture_get_bounding_box_center(gesture, &centre.x, &centre.y);
    begin_move(self);
    self->spot = locate(self, centre);
    self->drag = DRAG_NONE;
}

static void on_pinch(PlotArea *self, double scale)
{
    if (self->spot.found)
        move_from_start(self, zoom_about(self->spot.across, 1 / fmax(scale, 1e-3)), (Range){0});
}

static void on_drag_begin(PlotArea *self, double x, double y)
{
    gtk_widget_grab_focus(GTK_WIDGET(self));
    begin_move(self);
    self->spot = locate(self, (Position){x, y});
    self->box = (Box){x, y};
    self->drag = DRAG_PRESSED;

    /* A drag on the vertical axis takes hold of it as it is seen. */
    if (self->spot.found && self->spot.across < 0)
        reframe(self, &self->start, (Move){&self->start, self->spot.panel, .up = {0, 1}});
}

static void on_drag_update(PlotArea *self, double dx, double dy, GtkGestureSingle *gesture)
{
    const Spot spot = self->spot;

    if (self->drag == DRAG_PRESSED && spot.found && hypot(dx, dy) > CLICK_SLACK) {
        const bool box = gtk_gesture_single_get_current_button(gesture) == GDK_BUTTON_SECONDARY ||
                         has_modifier(GTK_EVENT_CONTROLLER(gesture), GDK_SHIFT_MASK);
        self->drag = box ? DRAG_BOX : DRAG_PAN;
        gtk_widget_set_cursor_from_name(GTK_WIDGET(self), box ? "crosshair" : "grabbing");
        hover(self, NULL, false);
    }
    if (self->drag == DRAG_BOX) {
        self->box.width = dx;
        self->box.height = dy;
        gtk_widget_queue_draw(GTK_WIDGET(self));
    } else if (self->drag == DRAG_PAN) {
        const double across = -dx / spot.box.width, up = dy / spot.box.height;
        move_from_start(self, spot.across < 0 ? (Range){0} : (Range){across, 1 + across},
                        (Range){up, 1 + up});
    }
}

/* The dragged box within its panel. A flat one stands for the panel's whole height. */
static Box selection(const PlotArea *self)
{
    const Box box = self->box, panel = self->spot.box;
    const double left = fmax(fmin(box.x, box.x + box.width), panel.x);
    const double right = fmin(fmax(box.x, box.x + box.width), panel.x + panel.width);
    const double top = fmax(fmin(box.y, box.y + box.height), panel.y);
    const double bottom = fmin(fmax(box.y, box.y + box.height), panel.y + panel.height);

    return bottom - top < LEAST_BOX ? (Box){left, panel.y, fmax(right - left, 0), panel.height}
                                    : (Box){left, top, fmax(right - left, 0), bottom - top};
}

static void zoom_to_selection(PlotArea *self)
{
    const Box box = selection(self), panel = self->spot.box;
    const double left = (box.x - panel.x) / panel.width, top = 1 - (box.y - panel.y) / panel.height;

    if (box.width > CLICK_SLACK)
        move_from_start(self, (Range){left, left + box.width / panel.width},
                        box.height < panel.height ? (Range){top - box.height / panel.height, top}
                                                  : (Range){0});
}

static void click(PlotArea *self)
{
    Page *page = live_page(self);

    if (page && page_class(page)->click)
        page_class(page)->click(page, (Position){self->box.x, self->box.y});
}

static void on_drag_end(PlotArea *self)
{
    if (self->drag == DRAG_BOX)
        zoom_to_selection(self);
    else if (self->drag == DRAG_PRESSED)
        click(self);
    self->drag = DRAG_NONE;
    gtk_widget_set_cursor(GTK_WIDGET(self), NULL);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* A double click fits, unless its first half has led to another page. */
static void on_released(PlotArea *self, int presses)
{
    if (presses == 1) {
        self->clicked_page = self->start.page;
    } else if (presses == 2 && self->spot.found && self->clicked_page == self->start.page) {
        self->drag = DRAG_NONE;
        page_release(pages_shown(&self->pages));
        editor_fit(self->editor);
    }
}

static void on_frame(PlotArea *self)
{
    for (PageId id = 0; id < N_PAGES; id++)
        page_set_frame(self->pages.page[id], frame_view_get_frame(self->view));
}

static void on_changed(PlotArea *self)
{
    const Subject subject = editor_subject(self->editor);
    frame_view_show(self->view, &subject);
}

static void plot_area_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    PlotArea *self = UI_PLOT_AREA(widget);
    Page *page = live_page(self);

    GTK_WIDGET_CLASS(plot_area_parent_class)->snapshot(widget, snapshot);
    if (page && page_class(page)->paint)
        page_class(page)->paint(page, snapshot);
    if (page && self->drag == DRAG_BOX)
        paint_box(snapshot, selection(self), colour_faded(page->frame->canvas.theme->p, 0.2));
}

static void plot_area_dispose(GObject *object)
{
    gtk_widget_dispose_template(GTK_WIDGET(object), plot_area_get_type());
    g_clear_object(&UI_PLOT_AREA(object)->editor);
    for (PageId id = 0; id < N_PAGES; id++)
        g_clear_object(&UI_PLOT_AREA(object)->pages.page[id]);
    G_OBJECT_CLASS(plot_area_parent_class)->dispose(object);
}

static void plot_area_class_init(PlotAreaClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = plot_area_dispose;
    widget_class->snapshot = plot_area_snapshot;
    gtk_widget_class_set_layout_manager_type(widget_class, GTK_TYPE_BIN_LAYOUT);
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
    gtk_widget_class_set_css_name(widget_class, "plot");

    g_type_ensure(frame_view_get_type());
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "/window/plot-area.ui");
    gtk_widget_class_bind_template_child(widget_class, PlotArea, view);
    gtk_widget_class_bind_template_callback(widget_class, on_frame);
    gtk_widget_class_bind_template_callback(widget_class, on_motion);
    gtk_widget_class_bind_template_callback(widget_class, on_leave);
    gtk_widget_class_bind_template_callback(widget_class, on_scroll);
    gtk_widget_class_bind_template_callback(widget_class, on_pinch_begin);
    gtk_widget_class_bind_template_callback(widget_class, on_pinch);
    gtk_widget_class_bind_template_callback(widget_class, on_drag_begin);
    gtk_widget_class_bind_template_callback(widget_class, on_drag_update);
    gtk_widget_class_bind_template_callback(widget_class, on_drag_end);
    gtk_widget_class_bind_template_callback(widget_class, on_released);
}

static void plot_area_init(PlotArea *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void plot_area_bind(PlotArea *self, Editor *editor, Pages pages)
{
    self->editor = g_object_ref(editor);
    self->pages = pages;
    for (PageId id = 0; id < N_PAGES; id++)
        g_object_ref(pages.page[id]);
    editor_watch(editor, G_CALLBACK(on_changed), G_OBJECT(self));
    on_changed(self);
}

FrameView *plot_area_get_view(PlotArea *self)
{
    return self->view;
}

static Spot focus_of(PlotArea *self)
{
    Page *page = live_page(self);
    return page && page_class(page)->focus ? page_class(page)->focus(page) : (Spot){.across = 0.5};
}

void plot_area_zoom(PlotArea *self, double factor, bool vertical)
{
    const Spot focus = focus_of(self);
    nudge(self, zoom_about(vertical ? 0.5 : focus.across, factor), vertical, focus.panel);
}

void plot_area_pan(PlotArea *self, double shift, bool vertical)
{
    nudge(self, (Range){shift, 1 + shift}, vertical, focus_of(self).panel);
}
