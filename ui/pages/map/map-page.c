#include "ui/pages/map/map-page.h"

#include "core/model/number/number.h"
#include "core/model/scene/view.h"
#include "ui/pages/cursor.h"
#include "ui/pages/map/map-bar.h"
#include "ui/plot/check-text.h"
#include "ui/plot/map/map-figure.h"
#include "ui/plot/typeset.h"
#include "ui/program/program-dialog.h"

#include <glib/gi18n.h>
#include <math.h>

struct _MapPage {
    Page parent;
    GMenuModel *presets;
    GtkLabel *cell;
    MapBar *bar;
    Launcher *launcher;
    ProgramDialog *dialog;
    Cursor cursor;
};

G_DEFINE_FINAL_TYPE(MapPage, map_page, page_get_type())

static MainSliderSet sliders(const Scene *scene)
{
    return scene->map_over == MAP_OVER_M ? SLIDER_TAU : SLIDER_M;
}

/* False if the cursor is not on a cell that has been computed. */
static bool find_cell(Page *page, MapCell *cell)
{
    const Spot spot = cursor_spot(&UI_MAP_PAGE(page)->cursor, page->frame);

    if (spot.within)
        *cell = map_cell(map_figure_map(page->frame->figure), spot.across, spot.up);
    return spot.within && cell->value != MAP_PENDING;
}

static char *value_markup(const Subject *subject, MapCell cell)
{
    g_autofree char *loss =
        subject->program ? program_describe_loss(subject->program, cell.point) : NULL;

    return loss ? g_markup_escape_text(loss, -1)
                : check_value_markup(subject_check(subject), cell.value);
}

static void read_cell(Page *page)
{
    MapCell cell;

    if (!find_cell(page, &cell)) {
        gtk_label_set_text(UI_MAP_PAGE(page)->cell,
                           _("Point at a cell to read it, and click to open the curves there."));
        page_describe(page, NULL);
        return;
    }

    const Subject *subject = &page->frame->figure->subject;
    const Scene *scene = &subject->scene;
    const Point point = cell.point;
    const Abscissa across = scene_x_abscissa(scene);
    const double x = abscissa_tidy(across, scene_range_along(scene, across), point.x);
    const double tau = scene->map_over == MAP_OVER_TAU
                           ? abscissa_tidy(ABSCISSA_TAU, scene->tau_range, point.tau)
                           : point.tau;
    g_autofree char *value = value_markup(subject, cell);
    g_autofree char *markup = g_strdup_printf(
        "<i>x</i> = %s      <i>m</i> = %s      <i>τ</i> = %s      <b>%s</b>", typeset_exact(x).text,
        typeset_exact(point.m).text, typeset_exact(tau).text, value);
    g_autofree char *text = g_strdup_printf(
        "x = %s, m = %s, tau = %s: %s", number_format(point.x).text, number_format(point.m).text,
        number_format(point.tau).text, number_format(cell.value).text);

    gtk_label_set_markup(UI_MAP_PAGE(page)->cell, markup);
    page_describe(page, text);
}

static void choose_page(Scene *scene, bool is_example)
{
    if (is_example || scene->page != PAGE_CURVES)
        map_show(scene);
}

static void start(Page *page)
{
    MapPage *self = UI_MAP_PAGE(page);

    self->launcher = launcher_new(page->host.editor, page->host.notices, choose_page);
    self->cell = GTK_LABEL(cursor_readout_new());
    self->bar = map_bar_new(page->host, self->presets);
    gtk_box_prepend(GTK_BOX(self->bar), GTK_WIDGET(self->cell));
    page->readout = GTK_WIDGET(self->bar);
    read_cell(page);
}

static void frame_changed(Page *page, G_GNUC_UNUSED const Frame *old)
{
    if (!page->frame)
        cursor_hover(&UI_MAP_PAGE(page)->cursor, NULL);
    read_cell(page);
}

static void hover(Page *page, const Position *position, G_GNUC_UNUSED bool snap)
{
    cursor_hover(&UI_MAP_PAGE(page)->cursor, position);
    read_cell(page);
}

static void open_cell(Page *page)
{
    MapCell cell;

    if (find_cell(page, &cell))
        editor_show_point(page->host.editor, cell.point);
}

static void click(Page *page, Position position)
{
    hover(page, &position, false);
    open_cell(page);
}

static Range reframe_orders(Range orders, Range fractions, bool real)
{
    const Range range =
        abscissa_reframe(ABSCISSA_TAU, orders, fractions, abscissa_limits(ABSCISSA_TAU));

    if (real)
        return range;
    if (fractions.to - fractions.from > 1.001)
        return (Range){floor(range.from) + 0.0, ceil(range.to) + 0.0};
    if (round(range.from) < round(range.to))
        return (Range){round(range.from) + 0.0, round(range.to) + 0.0};
    return orders;
}

static void reframe(G_GNUC_UNUSED Page *page, Scene *scene, const Move *move)
{
    if (move->across.from < move->across.to) {
        scene->x = move->from->x;
        scene_reframe(scene, scene_x_abscissa(scene), move->across, move->stay_above_1);
    }
    if (move->up.from < move->up.to && scene->map_over == MAP_OVER_M) {
        scene->m_range = reframe_orders(move->from->m_range, move->up, scene->real_orders);
    } else if (move->up.from < move->up.to) {
        scene->tau_range = move->from->tau_range;
        scene_reframe(scene, ABSCISSA_TAU, move->up, false);
    }
}

static void paint(Page *page, GtkSnapshot *snapshot)
{
    cursor_paint(&UI_MAP_PAGE(page)->cursor, page->frame, snapshot);
}

static void step_by(Page *page, int across, int up)
{
    if (page->frame)
        cursor_step(&UI_MAP_PAGE(page)->cursor, page->frame, across, up);
    read_cell(page);
}

static void step(Page *page, int direction)
{
    step_by(page, direction, 0);
}

static void step_up(Page *page, int direction)
{
    step_by(page, 0, direction);
}

static void go_to_worst(Page *page)
{
    if (!page->frame)
        return;

    const MapCell worst = map_worst(map_figure_map(page->frame->figure));
    if (worst.value != MAP_PENDING)
        editor_show_point(page->host.editor, worst.point);
}

static void apply_preset(Page *page, int preset)
{
    Scene scene = *page_scene(page);

    map_apply_preset(&scene, CLAMP(preset, 0, PRESET_SERIES));
    editor_open(page->host.editor, &scene);
}

static void check_program(Page *page)
{
    MapPage *self = UI_MAP_PAGE(page);

    if (!self->dialog)
        self->dialog = program_dialog_new(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(page))),
                                          self->launcher, page->host.chooser);
    gtk_window_present(GTK_WINDOW(self->dialog));
}

static void use_program(Page *page)
{
    if (!launcher_restart(UI_MAP_PAGE(page)->launcher))
        check_program(page);
}

/* The hunt's ranges and its result are on this page. */
static void hunt(Page *page)
{
    Scene scene = *page_scene(page);

    map_show(&scene);
    editor_change(page->host.editor, &scene, NO_GESTURE);
    map_bar_hunt(UI_MAP_PAGE(page)->bar);
}

static const PageAction ACTIONS[] = {
    {"step", .run_with = step},
    {"step-up", .run_with = step_up},
    {"open-cell", open_cell},
    {"worst", go_to_worst},
    {"preset", .run_with = apply_preset},
    {"check-program", check_program, .anywhere = true},
    {"use-program", use_program, .anywhere = true},
    {"hunt", hunt, .anywhere = true},
    {NULL},
};

static void map_page_unroot(GtkWidget *widget)
{
    MapPage *self = UI_MAP_PAGE(widget);

    launcher_stop(self->launcher);
    if (self->dialog)
        gtk_window_destroy(GTK_WINDOW(g_steal_pointer(&self->dialog)));
    g_clear_object(&self->launcher);
    GTK_WIDGET_CLASS(map_page_parent_class)->unroot(widget);
}

static void map_page_class_init(MapPageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    PageClass *page = &class->parent_class;

    widget_class->unroot = map_page_unroot;
    page->title = N_("Accuracy map");
    page->actions = ACTIONS;
    page->sliders = sliders;
    page->start = start;
    page->frame_changed = frame_changed;
    page->hover = hover;
    page->click = click;
    page->reframe = reframe;
    page->paint = paint;
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "/map/map-page.ui");
    gtk_widget_class_bind_template_child(widget_class, MapPage, presets);
}

static void map_page_init(MapPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
