#include "ui/controls/bind.h"
#include "ui/controls/clicks.h"
#include "ui/controls/notice.h"
#include "ui/plot/pages.h"
#include "ui/window/actions.h"
#include "ui/window/appearance.h"
#include "ui/window/closing.h"
#include "ui/window/files.h"
#include "ui/window/following.h"
#include "ui/window/presenting.h"
#include "ui/window/question.h"
#include "ui/window/shortcuts.h"
#include "ui/window/title.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE(ExplorerWindow, explorer_window, GTK_TYPE_APPLICATION_WINDOW)

static void show_pages(ExplorerWindow *self)
{
    const Subject subject = editor_subject(self->editor);
    const PageClass *shown = page_class(pages_shown(&self->pages));
    const MainSliderSet sliders = shown->sliders(&subject.scene);
    GtkWidget *tab = gtk_widget_get_first_child(GTK_WIDGET(self->tabs));

    for (PageId id = 0; id < N_PAGES; id++, tab = gtk_widget_get_next_sibling(tab))
        gtk_widget_set_visible(tab, page_can_show(id, &subject));
    if (g_strcmp0(gtk_menu_button_get_label(self->page_menu), _(shown->title)) != 0)
        gtk_menu_button_set_label(self->page_menu, _(shown->title));
    main_sliders_show(self->sliders, sliders);
    main_sliders_show(self->stage_sliders, sliders);
    gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(self->stage_sliders)),
                           sliders && explorer_window_sliders(self) == self->stage_sliders);
}

/* A narrow window's menu of pages, in place of the tabs. */
static void list_pages(GtkMenuButton *button, gpointer window)
{
    ExplorerWindow *self = window;
    const Subject subject = editor_subject(self->editor);
    GMenu *menu = G_MENU(gtk_menu_button_get_menu_model(button));

    g_menu_remove_all(menu);
    for (PageId id = 0; id < N_PAGES; id++) {
        g_autofree char *action = g_strdup_printf("win.page(%d)", id);
        if (page_can_show(id, &subject))
            g_menu_append(menu, _(page_class(self->pages.page[id])->title), action);
    }
}

MainSliders *explorer_window_sliders(ExplorerWindow *self)
{
    return self->presenting || fold_is_narrow(self->fold) ? self->stage_sliders : self->sliders;
}

static void on_changed(ExplorerWindow *self)
{
    const bool has_lesson = editor_lesson(self->editor);

    self->editing &= has_lesson;
    const bool shows_editor = self->editing && !self->presenting;
    gtk_widget_set_visible(GTK_WIDGET(self->lesson_editor), shows_editor);
    gtk_widget_set_visible(GTK_WIDGET(self->lesson_bar), has_lesson && !shows_editor);
    show_pages(self);
    title_update(self);
    following_update(self);
    closing_keep_draft(self);
}

void explorer_window_arrange(ExplorerWindow *self)
{
    const bool narrow = fold_is_narrow(self->fold);

    gtk_widget_set_visible(self->header, !self->presenting);
    gtk_widget_set_visible(self->sidebar, !self->presenting);
    gtk_widget_set_visible(GTK_WIDGET(self->readouts), !self->presenting);
    gtk_widget_set_visible(self->unfold, narrow);
    gtk_widget_set_visible(GTK_WIDGET(self->page_menu), narrow);
    gtk_widget_set_visible(self->redo, !narrow);
    gtk_widget_set_visible(GTK_WIDGET(self->tabs), !narrow);
    gtk_widget_set_visible(GTK_WIDGET(self->file_name), !narrow);
    lesson_bar_update(self->lesson_bar, self->presenting);
    on_changed(self);
    actions_update(self);
}

static void add_pages(ExplorerWindow *self)
{
    g_autoptr(GMenu) menu = g_menu_new();

    gtk_menu_button_set_menu_model(self->page_menu, G_MENU_MODEL(menu));
    gtk_menu_button_set_create_popup_func(self->page_menu, list_pages, self, NULL);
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

/* Notices stand above the lowest axis, clear of its numbers and its label. */
static void on_frame(ExplorerWindow *self, FrameView *view)
{
    enum { MARGIN = 12 };
    const Frame *frame = frame_view_get_frame(view);
    double bottom = 0;

    if (!frame)
        return;
    for (Panel panel = 0; panel < N_PANELS; panel++) {
        const Box box = frame_box(frame, panel);
        if (box.height > 0)
            bottom = MAX(bottom, box.y + box.height);
    }
    const double below = bottom > 0 ? frame->canvas.height * frame->canvas.zoom - bottom : 0;
    gtk_widget_set_margin_bottom(GTK_WIDGET(self->notices), (int)MAX(below, 0) + MARGIN);
    presenting_choose_type_size(self);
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

static void explorer_window_dispose(GObject *object)
{
    ExplorerWindow *self = UI_EXPLORER_WINDOW(object);

    gtk_widget_insert_action_group(GTK_WIDGET(self), "page", NULL);
    g_clear_pointer(&self->chooser, chooser_free);
    question_withdraw(self);
    following_stop(self);
    closing_clear(self);
    files_set_sequel(self, (Sequel){0});
    g_clear_pointer(&self->recent_paths, g_strfreev);
    g_clear_pointer(&self->target, g_free);
    G_OBJECT_CLASS(explorer_window_parent_class)->dispose(object);
    g_clear_object(&self->editor);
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
    GTK_WINDOW_CLASS(class)->close_request = closing_request;
    add_style_and_icons();
    clicks_protect();

    g_type_ensure(main_sliders_get_type());
    g_type_ensure(plot_area_get_type());
    g_type_ensure(lesson_bar_get_type());
    g_type_ensure(lesson_editor_get_type());
    g_type_ensure(fold_get_type());
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "/window/window.ui");
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, header);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, tabs);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, working);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, progress);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, unfold);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, redo);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, page_menu);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, file_name);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, shipped);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, recent);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, fold);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, sidebar);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, plot);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, readouts);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, controls);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, sliders);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, lesson_bar);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, lesson_editor);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, stage_sliders);
    gtk_widget_class_bind_template_child(widget_class, ExplorerWindow, notices);
    gtk_widget_class_bind_template_callback(widget_class, on_drop);
    gtk_widget_class_bind_template_callback(widget_class, explorer_window_arrange);
}

static void explorer_window_init(ExplorerWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    files_list_shipped(self);
    files_list_recent(self);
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
    lesson_editor_bind(self->lesson_editor, self->editor, self->notices);
    controls_bind(GTK_WIDGET(self->stage_sliders), self->editor);
    editor_watch(self->editor, G_CALLBACK(on_changed), G_OBJECT(self));
    on_changed(self);
    g_signal_connect_object(plot_area_get_view(self->plot), "progress", G_CALLBACK(on_progress),
                            self, G_CONNECT_SWAPPED);
    g_signal_connect_object(plot_area_get_view(self->plot), "frame", G_CALLBACK(on_frame), self,
                            G_CONNECT_SWAPPED);
    actions_install(self);
    shortcuts_install(GTK_WINDOW(self), GTK_WIDGET(self->plot));
    gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(self->plot));
    return self;
}

void explorer_window_start_at(ExplorerWindow *self, const Bookmark *bookmark)
{
    editor_set_bookmark(self->editor, bookmark, NO_GESTURE);
    editor_forget(self->editor);
    files_add_recent(self);
}

const Bookmark *explorer_window_bookmark(ExplorerWindow *self)
{
    return editor_bookmark(self->editor);
}

void explorer_window_complain(ExplorerWindow *self, const char *what, const GError *error)
{
    notice_complain(self->notices, what, error);
}
