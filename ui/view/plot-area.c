#include "ui/view/plot-area.h"

#include "ui/plot/navigate.h"
#include "ui/plot/rows-plot.h"
#include "ui/view/paint.h"
#include "ui/worker.h"

#include <math.h>

static const double WHEEL_FACTOR = 1.25;
/* A touchpad scrolls by points, a wheel by notches. */
static const double POINTS_IN_A_NOTCH = 40;
enum { CLICK_SLACK = 4, LEAST_BOX = 16, PAUSE_MICROSECONDS = 600000 };

typedef enum { DRAG_NONE, DRAG_PRESSED, DRAG_PAN, DRAG_BOX } Drag;

struct _PlotArea {
    GtkWidget parent;
    FrameView *view;
    Crosshair *crosshair;
    Editor *editor;
    Worker *worker;
    Position pointer;

    /* The move under way: a drag, a pinch, or a run of wheel notches or keys. */
    guint gesture;
    gint64 last_time;
    Scene start;
    Spot spot;
    Drag drag;
    Box box;
};

G_DEFINE_FINAL_TYPE(PlotArea, plot_area, GTK_TYPE_WIDGET)

/* The frame, if it is of a page that has axes to move along, and that page is still wanted. */
static const Frame *movable_frame(PlotArea *self)
{
    const Frame *frame = frame_view_get_frame(self->view);
    const Subject subject = editor_subject(self->editor);

    return frame && subject_is(&subject, frame->figure.subject.scene.page) &&
                   (frame->figure.curves || frame->figure.map)
               ? frame
               : NULL;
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
    const Frame *frame = movable_frame(self);
    Scene scene = *editor_scene(self->editor);

    if (!frame || self->drag != DRAG_NONE)
        return;
    if (g_get_monotonic_time() - self->last_time > PAUSE_MICROSECONDS)
        begin_move(self);
    self->last_time = g_get_monotonic_time();
    if (vertical)
        navigate_up(&scene, frame, panel, fractions);
    else
        navigate_across(&scene, fractions, self->start.x.from > 1);
    editor_change(self->editor, &scene, self->gesture);
}

/* A pan or a pinch, measured from where it began. Sliders may play meanwhile. */
static void move_from_start(PlotArea *self, Range across, Range up)
{
    const Frame *frame = movable_frame(self);
    const Panel panel = self->spot.panel;
    Scene scene = *editor_scene(self->editor);

    if (!frame)
        return;
    if (across.from < across.to) {
        scene.x = self->start.x;
        scene.tau_range = self->start.tau_range;
        navigate_across(&scene, across, self->start.x.from > 1);
    }
    if (up.from < up.to) {
        scene.m_range = self->start.m_range;
        scene.tau_range = frame->figure.map ? self->start.tau_range : scene.tau_range;
        scene.ordinate[panel] = self->start.ordinate[panel];
        scene.locked[panel] = self->start.locked[panel];
        navigate_up(&scene, frame, panel, up);
    }
    editor_change(self->editor, &scene, self->gesture);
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
        crosshair_hover(self->crosshair, self->pointer, !has_modifier(controller, GDK_SHIFT_MASK));
}

static void on_leave(PlotArea *self)
{
    crosshair_leave(self->crosshair);
}

static gboolean on_scroll(PlotArea *self, double dx, double dy,
                          GtkEventControllerScroll *controller)
{
    const Frame *frame = movable_frame(self);
    const Spot spot = frame ? frame_locate(frame, self->pointer) : (Spot){0};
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
    self->spot = movable_frame(self) ? frame_locate(movable_frame(self), centre) : (Spot){0};
    self->drag = DRAG_NONE;
}

static void on_pinch(PlotArea *self, double scale)
{
    if (self->spot.found)
        move_from_start(self, zoom_about(self->spot.across, 1 / fmax(scale, 1e-3)), (Range){0});
}

static void on_drag_begin(PlotArea *self, double x, double y)
{
    const Frame *frame = movable_frame(self);

    gtk_widget_grab_focus(GTK_WIDGET(self));
    begin_move(self);
    self->spot = frame ? frame_locate(frame, (Position){x, y}) : (Spot){0};
    self->box = (Box){x, y};
    self->drag = DRAG_PRESSED;

    /* A drag on the vertical axis takes hold of it as it is seen. */
    const Panel panel = self->spot.panel;
    if (self->spot.found && self->spot.across < 0)
        navigate_up(&self->start, frame, panel, (Range){0, 1});
}

static void on_drag_update(PlotArea *self, double dx, double dy, GtkGestureSingle *gesture)
{
    const Spot spot = self->spot;

    if (self->drag == DRAG_PRESSED && spot.found && hypot(dx, dy) > CLICK_SLACK) {
        const bool box = gtk_gesture_single_get_current_button(gesture) == GDK_BUTTON_SECONDARY ||
                         has_modifier(GTK_EVENT_CONTROLLER(gesture), GDK_SHIFT_MASK);
        self->drag = box ? DRAG_BOX : DRAG_PAN;
        gtk_widget_set_cursor_from_name(GTK_WIDGET(self), box ? "crosshair" : "grabbing");
        crosshair_leave(self->crosshair);
    }
    if (self->drag == DRAG_BOX) {
        self->box.width = dx;
        self->box.height = dy;
        gtk_widget_queue_draw(GTK_WIDGET(self));
    } else if (self->drag == DRAG_PAN) {
        const double across = -dx / spot.box.width, up = dy / spot.box.height;
        const bool free = self->start.locked[spot.panel] || self->start.page == PAGE_MAP;
        move_from_start(self, spot.across < 0 ? (Range){0} : (Range){across, 1 + across},
                        free ? (Range){up, 1 + up} : (Range){0});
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

/* Finds the clicked one of a comparison's rows, of which there may be a million. */
typedef struct {
    Job job;
    PlotArea *area;
    Frame *frame;
    Position point;
    const ComparedRow *compared;
} PickJob;

static void pick_row(Job *job, G_GNUC_UNUSED GCancellable *cancellable)
{
    PickJob *self = (PickJob *)job;
    const double zoom = self->frame->canvas.zoom;

    self->compared = rows_plot_pick(&self->frame->figure.subject, self->frame->layout.panel[0],
                                    (Position){self->point.x / zoom, self->point.y / zoom});
}

static void open_row(Job *job)
{
    const PickJob *self = (const PickJob *)job;

    plot_area_open_row(self->area, self->compared);
}

static void clear_pick(Job *job)
{
    frame_unref(((PickJob *)job)->frame);
}

static void click(PlotArea *self)
{
    Frame *frame = frame_view_get_frame(self->view);

    if (frame && frame->figure.subject.show_rows) {
        PickJob *job = g_new(PickJob, 1);
        *job = (PickJob){
            {pick_row, open_row, clear_pick}, self, frame_ref(frame), {self->box.x, self->box.y}};
        worker_submit(self->worker, &job->job);
    } else {
        crosshair_rest(self->crosshair);
        plot_area_open_cell(self);
    }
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

static void on_released(PlotArea *self, int presses)
{
    if (presses == 2 && self->start.page == PAGE_CURVES && self->spot.found) {
        self->drag = DRAG_NONE;
        crosshair_release(self->crosshair);
        editor_fit(self->editor);
    }
}

static void on_frame(PlotArea *self)
{
    crosshair_set_frame(self->crosshair, frame_view_get_frame(self->view));
}

static void on_changed(PlotArea *self)
{
    const Subject subject = editor_subject(self->editor);
    frame_view_show(self->view, &subject);
}

static void plot_area_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    PlotArea *self = UI_PLOT_AREA(widget);
    const Frame *frame = frame_view_get_frame(self->view);

    GTK_WIDGET_CLASS(plot_area_parent_class)->snapshot(widget, snapshot);
    if (!frame)
        return;
    if (self->drag == DRAG_BOX)
        paint_box(snapshot, selection(self), colour_faded(frame->canvas.theme->p, 0.2));
    for (Panel panel = 0; frame->figure.curves && panel <= PANEL_CHECK; panel++) {
        const Scene *scene = &frame->figure.subject.scene;
        const Box box = frame_box(frame, panel);
        if (scene->locked[panel] && scene->show_panel[panel] && !frame->canvas.bold)
            paint_icon(snapshot, widget, "changes-prevent-symbolic", (Box){6, box.y - 16, 16, 16},
                       frame->canvas.theme->muted);
    }
}

static void plot_area_dispose(GObject *object)
{
    gtk_widget_dispose_template(GTK_WIDGET(object), plot_area_get_type());
    g_clear_pointer(&UI_PLOT_AREA(object)->worker, worker_free);
    g_clear_object(&UI_PLOT_AREA(object)->editor);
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
    g_type_ensure(crosshair_get_type());
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "/view/plot-area.ui");
    gtk_widget_class_bind_template_child(widget_class, PlotArea, view);
    gtk_widget_class_bind_template_child(widget_class, PlotArea, crosshair);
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
    self->worker = worker_new();
    gtk_widget_init_template(GTK_WIDGET(self));
}

void plot_area_bind(PlotArea *self, Editor *editor)
{
    self->editor = g_object_ref(editor);
    g_signal_connect_object(editor, "opened", G_CALLBACK(crosshair_release), self->crosshair,
                            G_CONNECT_SWAPPED);
    editor_watch(editor, G_CALLBACK(on_changed), G_OBJECT(self));
    on_changed(self);
}

FrameView *plot_area_get_view(PlotArea *self)
{
    return self->view;
}

Crosshair *plot_area_get_crosshair(PlotArea *self)
{
    return self->crosshair;
}

void plot_area_reframe(PlotArea *self, Range fractions, bool vertical)
{
    nudge(self, fractions, vertical, crosshair_get_panel(self->crosshair));
}

void plot_area_open_point(PlotArea *self, double x, double m, double tau)
{
    editor_open_point(self->editor, x, m, tau);
    crosshair_rest_at(self->crosshair, x);
}

void plot_area_open_row(PlotArea *self, const ComparedRow *compared)
{
    if (compared && compared->in_domain)
        plot_area_open_point(self, compared->row.point.x, compared->row.point.m,
                             compared->row.point.tau);
}

void plot_area_open_cell(PlotArea *self)
{
    const MapCell *cell = crosshair_get_cell(self->crosshair);

    if (cell)
        plot_area_open_point(self, cell->point.x, cell->point.m, cell->point.tau);
}
