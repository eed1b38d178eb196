#include "ui/controls/bind.h"
#include "ui/controls/notice.h"
#include "ui/plot/pages.h"
#include "ui/window/actions.h"
#include "ui/window/appearance.h"
#include "ui/window/files.h"
#include "ui/window/shortcuts.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE(ExplorerWindow, explorer_window, GTK_TYPE_APPLICATION_WINDOW)

static void on_changed(ExplorerWindow *self)
{
    const Subject subject = editor_subject(self->editor);
    const MainSliderSet sliders = page_class(pages_shown(&self->pages))->sliders(&subject.scene);
    GtkWidget *tab = gtk_widget_get_first_child(GTK_WIDGET(self->tabs));

    for (PageId id = 0; id < N_PAGES; id++, tab = gtk_widget_get_next_sibling(tab))
        gtk_widget_set_visible(tab, page_can_show(id, &subject));
    main_sliders_show(self->sliders, sliders);
    main_sliders_show(self->stage_sliders, sliders);
    if (subject.comparison && subject.comparison != self->comparison)
        lesson_bar_close(self->lesson_bar);
    self->comparison = subject.comparison;
}

static void add_pages(ExplorerWindow *self)
{
    self->pages =
        pages_new((PageHost){self->editor, GTK_WIDGET(self->plot), self->notices, self->chooser});
    for (PageId id = 0; id < N_PAGES; id++) {
        Page *page = self->pages.page[id];
        gtk_box_append(self->controls, GTK_WIDGET(page));
        if (page->readout)
            gtk_box_append(self->readouts, page->readout);
        gtk_box_append(self->tabs,
                       g_object_new(GTK_TYPE_TOGGLE_BUTTON, "label", _(page_class(page)->title),
                                    "action-name", "win.page", "action-target",
                                    g_variant_new_int32(id), NULL));
    }
}

static void on_progress(ExplorerWindow *self, FrameView *view)
{
    const double progress = frame_view_progress(view);

    gtk_widget_set_visible(self->working, progress < 1);
    gtk_progress_bar_set_fraction(self->progress, progress);
}

static gboolean on_drop(ExplorerWindow *self, const GValue *value)
{
    g_autofree char *path = g_file_get_path(g_value_get_object(value));

    if (path && g_str_has_suffix(path, SCENE_FILE_SUFFIX)) {
        files_open(self, path);
        return TRUE;
    }
    for (PageId id = 0; path && id < N_PAGES; id++) {
        Page *page = self->pages.page[id];
        if (page_class(page)->open_file && page_class(page)->open_file(page, path))
            return TRUE;
    }
    return FALSE;
}

static gboolean explorer_window_close_request(GtkWindow *window)
{
    ExplorerWindow *self = UI_EXPLORER_WINDOW(window);
    Preferences preferences = {self->appearance, .maximized = gtk_window_is_maximized(window)};
    g_autoptr(GError) error = NULL;

    gtk_window_get_default_size(window, &preferences.width, &preferences.height);
    if (!preferences_save(&preferences, editor_scene(self->editor), &error))
        g_printerr(_("The scene will not come back at the next start: %s\n"), error->message);
    return GTK_WINDOW_CLASS(explorer_window_parent_class)->close_request(window);
}

static void explorer_window_dispose(GObject *object)
{
    ExplorerWindow *self = UI_EXPLORER_WINDOW(object);

    gtk_widget_insert_action_group(GTK_WIDGET(self), "page", NULL);
    g_clear_pointer(&self->chooser, chooser_free);
    if (self->save_dialog)
        gtk_window_destroy(GTK_WINDOW(g_steal_pointer(&self->save_dialog)));
    G_OBJECT_CLASS(explorer_window_parent_class)->dispose(object);
    g_clear_object(&self->editor);
}

/* GTK's style sheets have no unit that follows the screen, so a presentation's type comes in
 * steps. A change in the midst of a layout would confuse GTK, so this waits for a frame. */
static void choose_type_size(ExplorerWindow *self)
{
    static const struct {
        const char *class;
        int width, height;
    } STEPS[] = {{"large", 1400, 1000}, {"larger", 2200, 1400}, {"largest", 3200, 2000}};
    GtkWidget *widget = GTK_WIDGET(self);

    for (size_t i = 0; i < G_N_ELEMENTS(STEPS); i++) {
        const bool fits = self->presenting && gtk_widget_get_width(widget) >= STEPS[i].width &&
                          gtk_widget_get_height(widget) >= STEPS[i].height;
        (fits ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(widget, STEPS[i].class);
    }
}

static void add_style_and_icons(void)
{
    g_autoptr(GtkCssProvider) style = gtk_css_provider_new();
    GdkDisplay *display = gdk_display_get_default();

    gtk_css_provider_load_from_resource(style, RESOURCES "/style.css");
    gtk_style_context_add_provider_for_display(display, GTK_STYLE_PROVIDER(style),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
    gtk_window_set_default_icon_name(APP_ID);
}

static void explorer_window_class_init(ExplorerWindowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = explorer_window_dispose;
    GTK_WINDOW_CLASS(class)->close_request = explorer_window_close_request;
    add_style_and_icons();

    g_type_ensure(main_sliders_get_type());
    g_type_ensure(plot_area_get_type());
    g_type_ensure(lesson_bar_get_type());
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "/window/window.ui");
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, header);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, tabs);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, working);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, progress);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, lessons);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, sidebar);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, plot);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, readouts);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, controls);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, sliders);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, lesson_bar);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, stage_sliders);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, notices);
    gtk_widget_class_bind_template_callback(widget_class, on_drop);
}

static void explorer_window_init(ExplorerWindow *self)
{
    g_autoptr(GMenu) lessons = lesson_bar_menu();

    gtk_widget_init_template(GTK_WIDGET(self));
    g_menu_prepend_section(self->lessons, NULL, G_MENU_MODEL(lessons));
}

ExplorerWindow *explorer_window_new(GtkApplication *application, const Scene *scene)
{
    const Preferences preferences = preferences_load();

    appearance_set(preferences.appearance);
    ExplorerWindow *self = g_object_new(
        explorer_window_get_type(), "application", application, "default-width", preferences.width,
        "default-height", preferences.height, "maximized", preferences.maximized, NULL);
    self->appearance = preferences.appearance;
    self->editor = editor_new(scene);
    self->chooser = chooser_new(self->editor, self->notices);

    add_pages(self);
    plot_area_bind(self->plot, self->editor, self->pages);
    controls_bind(GTK_WIDGET(self->sliders), self->editor);
    lesson_bar_bind(self->lesson_bar, self->editor);
    controls_bind(GTK_WIDGET(self->stage_sliders), self->editor);
    editor_watch(self->editor, G_CALLBACK(on_changed), G_OBJECT(self));
    on_changed(self);
    g_signal_connect_object(plot_area_get_view(self->plot), "progress", G_CALLBACK(on_progress),
                            self, G_CONNECT_SWAPPED);
    g_signal_connect_object(plot_area_get_view(self->plot), "frame", G_CALLBACK(choose_type_size),
                            self, G_CONNECT_SWAPPED);
    actions_install(self);
    shortcuts_install(GTK_WINDOW(self), GTK_WIDGET(self->plot));
    gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(self->plot));
    return self;
}

void explorer_window_open(ExplorerWindow *self, Lesson *lesson)
{
    lesson_bar_open(self->lesson_bar, lesson);
}

void explorer_window_complain(ExplorerWindow *self, const char *what, const GError *error)
{
    notice_complain(self->notices, what, error);
}

void explorer_window_set_presenting(ExplorerWindow *self, bool presenting)
{
    GtkWidget *const usual[] = {self->header, self->sidebar, GTK_WIDGET(self->readouts)};

    self->presenting = presenting;
    gtk_widget_grab_focus(GTK_WIDGET(self->plot));
    for (size_t i = 0; i < G_N_ELEMENTS(usual); i++)
        gtk_widget_set_visible(usual[i], !presenting);
    gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(self->stage_sliders)), presenting);
    (presenting ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(GTK_WIDGET(self),
                                                                          "presenting");
    (presenting ? gtk_window_fullscreen : gtk_window_unfullscreen)(GTK_WINDOW(self));
    frame_view_set_presenting(plot_area_get_view(self->plot), presenting);
}
