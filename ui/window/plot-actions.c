/* Actions that move the view and the crosshair: the keyboard's side of what the pointer does. */
#include "ui/plot/navigate.h"
#include "ui/view/reading-text.h"
#include "ui/window/actions.h"
#include "ui/window/notice.h"

#include <glib/gi18n.h>
#include <math.h>

static const double KEY_ZOOM = 1.5, KEY_PAN = 0.1;

static Crosshair *crosshair_of(ExplorerWindow *window)
{
    return plot_area_get_crosshair(window->plot);
}

/* The curves on the screen, or NULL on another page. */
static const Curves *curves_of(ExplorerWindow *window)
{
    const Frame *frame = frame_view_get_frame(plot_area_get_view(window->plot));
    return frame ? frame->figure.curves : NULL;
}

static int is_locked(ExplorerWindow *window)
{
    const bool *locked = editor_scene(window->editor)->locked;
    return locked[PANEL_VALUES] || locked[PANEL_DERIVATIVES] || locked[PANEL_CHECK];
}

static void toggle_lock(ExplorerWindow *window)
{
    Scene scene = *editor_scene(window->editor);
    const bool lock = !is_locked(window);

    for (Panel panel = 0; panel <= PANEL_CHECK && curves_of(window); panel++) {
        scene.locked[panel] = lock;
        scene.ordinate[panel] = curves_of(window)->ordinate[panel];
    }
    editor_change(window->editor, &scene, NO_GESTURE);
}

static void fit(ExplorerWindow *window)
{
    editor_fit(window->editor);
}

/* About the crosshair, if there is one. */
static void zoom(ExplorerWindow *window, int direction)
{
    const Scene *scene = editor_scene(window->editor);
    const Reading *reading = crosshair_get_reading(crosshair_of(window));
    const double centre =
        reading ? abscissa_fraction(scene->abscissa, scene_range(scene), reading->landmark.value)
                : 0.5;

    plot_area_reframe(window->plot,
                      zoom_about(isnan(centre) ? 0.5 : centre, pow(KEY_ZOOM, -direction)), false);
}

static void zoom_up(ExplorerWindow *window, int direction)
{
    plot_area_reframe(window->plot, zoom_about(0.5, pow(KEY_ZOOM, -direction)), true);
}

static void pan(ExplorerWindow *window, int direction)
{
    plot_area_reframe(window->plot, (Range){direction * KEY_PAN, 1 + direction * KEY_PAN}, false);
}

static void pan_up(ExplorerWindow *window, int direction)
{
    plot_area_reframe(window->plot, (Range){direction * KEY_PAN, 1 + direction * KEY_PAN}, true);
}

static void step(ExplorerWindow *window, int direction)
{
    crosshair_step(crosshair_of(window), direction, 0);
}

static void step_up(ExplorerWindow *window, int direction)
{
    crosshair_step(crosshair_of(window), 0, direction);
}

static void jump(ExplorerWindow *window, int direction)
{
    crosshair_jump(crosshair_of(window), direction);
}

static void type_place(ExplorerWindow *window)
{
    readout_focus_entry(window->readout);
}

static void go_to_worst(ExplorerWindow *window)
{
    const Frame *frame = frame_view_get_frame(plot_area_get_view(window->plot));
    const Curves *curves = curves_of(window);
    const Checked *worst = curves ? checks_worst(&curves->checks, &curves->scene) : NULL;
    const Subject subject = editor_subject(window->editor);

    if (subject.show_rows) {
        const size_t index = comparison_ranked(subject.comparison, 0);
        plot_area_open_row(window->plot, comparison_row(subject.comparison, index));
    } else if (frame && frame->figure.map) {
        const MapCell cell = map_worst(frame->figure.map);
        plot_area_open_point(window->plot, cell.point.x, cell.point.m, cell.point.tau);
    } else if (worst) {
        crosshair_rest_at(crosshair_of(window), trace_value(curves->scene.abscissa,
                                                            &curves->trace.samples[worst->index]));
    }
}

static void open_cell(ExplorerWindow *window)
{
    plot_area_open_cell(window->plot);
}

static void copy_values(ExplorerWindow *window)
{
    const Reading *reading = crosshair_get_reading(crosshair_of(window));
    g_autofree char *text = reading ? reading_text(editor_scene(window->editor), reading) : NULL;

    if (text)
        gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(window)), text);
    notice_tell(window->notices, text ? _("Copied the values.")
                                      : _("Click on the plot first, to place the crosshair."));
}

const Action PLOT_ACTIONS[] = {
    {"lock", toggle_lock, .enabled = shows_curves, .state = is_locked},
    {"fit", fit, .enabled = shows_axes},
    {"zoom", .run_with = zoom},
    {"zoom-up", .run_with = zoom_up},
    {"pan", .run_with = pan},
    {"pan-up", .run_with = pan_up},
    {"step", .run_with = step},
    {"step-up", .run_with = step_up},
    {"jump", .run_with = jump},
    {"type-place", type_place, .enabled = shows_curves},
    {"worst", go_to_worst},
    {"open-cell", open_cell},
    {"copy-values", copy_values, .enabled = shows_curves},
    {NULL},
};
