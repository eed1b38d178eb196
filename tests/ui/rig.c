#include "tests/ui/rig.h"

#include "ui/pages/errors/errors-page.h"

#include <gdk/x11/gdkx.h>
#include <math.h>

enum { HANG_SECONDS = 120, QUIET_MICROSECONDS = 40000 };
/* Frames of a playing slider look like input, and never end. */
enum { BUSY_MICROSECONDS = 200000 };

static GtkApplication *application;

void rig_init(int *argc, char ***argv)
{
    g_test_init(argc, argv, NULL);
    gtk_init();
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE,
                 "gtk-recent-files-enabled", FALSE, NULL);
    application = gtk_application_new(APP_ID, G_APPLICATION_NON_UNIQUE);
    g_assert_true(g_application_register(G_APPLICATION(application), NULL, NULL));
}

int rig_run(void)
{
    const int status = g_test_run();

    workers_drain();
    g_clear_object(&application);
    return status;
}

void rig_turn(gint64 since, const char *condition)
{
    if (g_get_monotonic_time() - since > (gint64)HANG_SECONDS * G_USEC_PER_SEC)
        g_error("waited in vain for %s", condition);
    if (!g_main_context_iteration(NULL, FALSE))
        g_usleep(500);
}

const Frame *rig_frame(ExplorerWindow *window)
{
    return frame_view_get_frame(plot_area_get_view(window->plot));
}

bool rig_frame_matches(ExplorerWindow *window)
{
    const Frame *frame = rig_frame(window);
    const Subject subject = editor_subject(window->editor);
    GtkWidget *plot = GTK_WIDGET(window->plot);

    return frame && subject_equal(&frame->figure->subject, &subject) &&
           round(frame->canvas.width * frame->canvas.zoom) == gtk_widget_get_width(plot) &&
           round(frame->canvas.height * frame->canvas.zoom) == gtk_widget_get_height(plot);
}

static void wait_for_layout(GtkWidget *widget)
{
    GdkFrameClock *clock = gtk_widget_get_frame_clock(widget);
    const gint64 counter = gdk_frame_clock_get_frame_counter(clock);

    gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_LAYOUT);
    WAIT_UNTIL(gdk_frame_clock_get_frame_counter(clock) > counter);
}

void rig_settle(ExplorerWindow *window)
{
    wait_for_layout(GTK_WIDGET(window));
    WAIT_UNTIL(frame_view_is_idle(plot_area_get_view(window->plot)));
    g_assert_true(rig_frame_matches(window));
}

ExplorerWindow *rig_open(const Scene *scene)
{
    ExplorerWindow *window = explorer_window_new(application, scene);

    xdo("mousemove 0 0");
    gtk_window_present(GTK_WINDOW(window));
    WAIT_UNTIL(gtk_window_is_active(GTK_WINDOW(window)) && rig_frame_matches(window));
    return window;
}

void rig_close(ExplorerWindow *window)
{
    GWeakRef weak;

    g_weak_ref_init(&weak, window);
    gtk_window_close(GTK_WINDOW(window));
    for (const gint64 since = g_get_monotonic_time();; rig_turn(since, "the window to be freed")) {
        g_autoptr(GObject) alive = g_weak_ref_get(&weak);
        if (!alive)
            break;
    }
    g_weak_ref_clear(&weak);
}

/* Input has the default priority; painting, which may never pause, has a lower one. */
static bool has_input(void)
{
    int priority = G_MAXINT;

    g_main_context_acquire(NULL);
    g_main_context_prepare(NULL, &priority);
    g_main_context_release(NULL);
    return priority <= G_PRIORITY_DEFAULT;
}

void xdo(const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_autofree char *words = g_strdup_vprintf(format, args);
    va_end(args);

    g_autofree char *command = g_strconcat("xdotool ", words, NULL);
    g_auto(GStrv) argv = g_strsplit(command, " ", -1);
    g_autoptr(GSubprocess) process = g_subprocess_newv((const char *const *)argv, 0, NULL);
    WAIT_UNTIL(!g_subprocess_get_identifier(process));
    g_assert_true(g_subprocess_get_successful(process));

    /* The events come from the server, and GTK holds them back while a frame is under way. So wait
     * until there has been none for a few frames. */
    gdk_display_sync(gdk_display_get_default());
    gint64 last = g_get_monotonic_time();
    const gint64 start = last;
    for (; g_get_monotonic_time() - last < QUIET_MICROSECONDS; rig_turn(start, "the input to end"))
        if (has_input() && g_get_monotonic_time() - start < BUSY_MICROSECONDS)
            last = g_get_monotonic_time();
    WAIT_UNTIL(!has_input());
}

void rig_point(GtkWidget *widget, double x, double y)
{
    GtkNative *native = gtk_widget_get_native(widget);
    graphene_point_t at;
    double left, top;

    wait_for_layout(widget);
    gtk_native_get_surface_transform(native, &left, &top);
    g_assert_true(gtk_widget_compute_point(widget, GTK_WIDGET(native),
                                           &GRAPHENE_POINT_INIT((float)x, (float)y), &at));
    xdo("mousemove --window %lu %.0f %.0f", gdk_x11_surface_get_xid(gtk_native_get_surface(native)),
        left + at.x, top + at.y);
}

void rig_point_in_panel(ExplorerWindow *window, Panel panel, double across, double up)
{
    const Box box = frame_box(rig_frame(window), panel);
    rig_point(GTK_WIDGET(window->plot), box.x + across * box.width, box.y + (1 - up) * box.height);
}

GPtrArray *rig_find_all(GtkWidget *root, GType type)
{
    GPtrArray *found = g_ptr_array_new();
    g_autoptr(GPtrArray) stack = g_ptr_array_new();

    for (g_ptr_array_add(stack, root); stack->len > 0;) {
        GtkWidget *widget = g_ptr_array_steal_index(stack, stack->len - 1);
        if (G_TYPE_CHECK_INSTANCE_TYPE(widget, type))
            g_ptr_array_add(found, widget);
        for (GtkWidget *child = gtk_widget_get_last_child(widget); child;
             child = gtk_widget_get_prev_sibling(child))
            if (gtk_widget_get_visible(child))
                g_ptr_array_add(stack, child);
    }
    return found;
}

GtkWidget *rig_control(ExplorerWindow *window, const char *key, GType type, guint nth)
{
    g_autoptr(GPtrArray) all = rig_find_all(GTK_WIDGET(window), GTK_TYPE_WIDGET);

    for (guint i = 0; i < all->len; i++) {
        if (g_str_equal(gtk_widget_get_name(all->pdata[i]), key)) {
            g_autoptr(GPtrArray) parts = rig_find_all(all->pdata[i], type);
            g_assert_cmpuint(nth, <, parts->len);
            return parts->pdata[nth];
        }
    }
    g_error("no control for %s is visible", key);
}

bool rig_says(GtkWidget *root, const char *text)
{
    g_autoptr(GPtrArray) labels = rig_find_all(root, GTK_TYPE_LABEL);

    for (guint i = 0; i < labels->len; i++)
        if (strstr(gtk_label_get_text(labels->pdata[i]), text))
            return true;
    return false;
}

bool rig_dialog_is_active(GType type)
{
    GListModel *windows = gtk_window_get_toplevels();

    for (guint i = 0; i < g_list_model_get_n_items(windows); i++) {
        g_autoptr(GtkWindow) window = g_list_model_get_item(windows, i);
        if (G_TYPE_CHECK_INSTANCE_TYPE(window, type) && gtk_window_is_active(window))
            return true;
    }
    return false;
}

void rig_choose_file(ExplorerWindow *window, const char *path)
{
    WAIT_UNTIL(rig_dialog_is_active(GTK_TYPE_FILE_CHOOSER_DIALOG));
    xdo("sleep 0.3 key ctrl+a type %s", path);
    /* The chooser ignores Enter while it is still listing the folder. */
    for (const gint64 since = g_get_monotonic_time(); chooser_is_open(window->chooser);
         rig_turn(since, "the chooser"))
        xdo("sleep 0.3 key Return sleep 0.3");
    WAIT_UNTIL(gtk_window_is_active(GTK_WINDOW(window)));
}

ExplorerWindow *rig_open_default(void)
{
    const Scene scene = scene_default();
    return rig_open(&scene);
}

void rig_point_along(GtkWidget *widget, double fraction)
{
    wait_for_layout(widget);
    rig_point(widget, fraction * gtk_widget_get_width(widget), gtk_widget_get_height(widget) / 2.0);
}

void rig_type_into(ExplorerWindow *window, const char *key, guint nth, const char *text)
{
    gtk_widget_grab_focus(rig_control(window, key, GTK_TYPE_ENTRY, nth));
    xdo("key ctrl+a type -- %s", text);
    xdo("key Return");
}

const Curves *rig_curves(ExplorerWindow *window)
{
    return curves_figure(rig_frame(window)->figure)->curves;
}

Crosshair *rig_crosshair(ExplorerWindow *window)
{
    return curves_page_get_crosshair(UI_CURVES_PAGE(window->pages.page[PAGE_CURVES]));
}

void rig_compare(ExplorerWindow *window, const char *path)
{
    errors_page_open(UI_ERRORS_PAGE(window->pages.page[PAGE_ERRORS]), path);
}
