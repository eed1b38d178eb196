#include "ui/window/lesson-bar.h"

#include <glib/gi18n.h>

enum { LONGEST_CAPTION = 1000 };

struct _LessonBar {
    GtkBox parent;
    GtkLabel *title, *caption;
    GtkWidget *previous, *next, *edit, *close;
    Editor *editor;
};

G_DEFINE_FINAL_TYPE(LessonBar, lesson_bar, GTK_TYPE_BOX)

static void set_text(GtkLabel *label, const char *text)
{
    g_autofree char *start =
        g_utf8_substring(text, 0, MIN(g_utf8_strlen(text, -1), LONGEST_CAPTION));
    gtk_label_set_text(label, start);
}

static void on_changed(LessonBar *self)
{
    const Lesson *lesson = editor_lesson(self->editor);
    if (!lesson)
        return;

    const Bookmark *bookmark = editor_bookmark(self->editor);
    const bool describes = bookmark_describes(bookmark, editor_scene(self->editor));
    const char *caption = describes
                              ? bookmark_step(bookmark)->caption
                              : _("This picture is not the step’s. Press R to go back to it.");
    const char *name = lesson->title ? lesson->title : _("Lesson");
    /* Translators: a lesson's title, and which of its steps is shown */
    g_autofree char *title =
        g_strdup_printf(_("%s · %d of %u"), name, bookmark->step + 1, lesson->steps->len);

    set_text(self->title, title);
    set_text(self->caption, caption ? caption : "");
    (describes ? gtk_widget_remove_css_class : gtk_widget_add_css_class)(GTK_WIDGET(self->caption),
                                                                         "aside");
    gtk_widget_set_sensitive(self->previous, bookmark_can_turn(bookmark, -1));
    gtk_widget_set_sensitive(self->next, bookmark_can_turn(bookmark, +1));
}

/* The action itself stays enabled at either end, or its keys would fall to a slider. */
static void on_turn(LessonBar *self, GtkWidget *button)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "win.lesson-step", "i",
                               button == self->next ? +1 : -1);
}

static void lesson_bar_finalize(GObject *object)
{
    g_clear_object(&UI_LESSON_BAR(object)->editor);
    G_OBJECT_CLASS(lesson_bar_parent_class)->finalize(object);
}

static void lesson_bar_class_init(LessonBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = lesson_bar_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "/window/lesson-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, LessonBar, title);
    gtk_widget_class_bind_template_child(widget_class, LessonBar, caption);
    gtk_widget_class_bind_template_child(widget_class, LessonBar, previous);
    gtk_widget_class_bind_template_child(widget_class, LessonBar, next);
    gtk_widget_class_bind_template_child(widget_class, LessonBar, edit);
    gtk_widget_class_bind_template_child(widget_class, LessonBar, close);
    gtk_widget_class_bind_template_callback(widget_class, on_turn);
}

static void lesson_bar_init(LessonBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void lesson_bar_bind(LessonBar *self, Editor *editor)
{
    self->editor = g_object_ref(editor);
    editor_watch(editor, G_CALLBACK(on_changed), G_OBJECT(self));
}

void lesson_bar_update(LessonBar *self, bool presenting)
{
    gtk_widget_set_visible(self->edit, !presenting);
    gtk_widget_set_visible(self->close, !presenting);
    on_changed(self);
}
