#include "ui/window/lesson-bar.h"

#include <glib/gi18n.h>
#include <stdlib.h>

#define LESSONS RESOURCES "/lessons/"

enum { NOT_OURS = -1, LONGEST_CAPTION = 1000 };

struct _LessonBar {
    GtkBox parent;
    GtkLabel *title, *caption;
    GtkActionable *previous, *next;

    Editor *editor;
    Lesson *lesson;
    int ours; /* which of our own lessons it is */
    int step;
};

G_DEFINE_FINAL_TYPE(LessonBar, lesson_bar, GTK_TYPE_BOX)

static int compare_names(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* In the order of their files' names; NULL past either end. */
static Lesson *load_ours(int index)
{
    g_auto(GStrv) names = g_resources_enumerate_children(LESSONS, 0, NULL);

    if (index < 0 || index >= (int)g_strv_length(names))
        return NULL;
    qsort(names, g_strv_length(names), sizeof *names, compare_names);

    g_autofree char *path = g_strconcat(LESSONS, names[index], NULL);
    g_autoptr(GBytes) bytes = g_resources_lookup_data(path, 0, NULL);
    return lesson_parse(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), NULL);
}

static bool leads_on(const LessonBar *self, int direction)
{
    const int step = self->step + direction;

    if (step >= 0 && step < (int)self->lesson->steps->len)
        return true;
    g_autoptr(Lesson) other = self->ours == NOT_OURS ? NULL : load_ours(self->ours + direction);
    return other != NULL;
}

static void set_text(GtkLabel *label, const char *text)
{
    g_autofree char *start =
        g_utf8_substring(text, 0, MIN(g_utf8_strlen(text, -1), LONGEST_CAPTION));
    gtk_label_set_text(label, start);
}

static void show_step(LessonBar *self, int index)
{
    const Lesson *lesson = self->lesson;
    const Step *step = lesson_step(lesson, index);
    const char *name = lesson->title ? lesson->title : _("Lesson");
    /* Translators: a lesson's title, and which of its steps is shown */
    g_autofree char *title =
        g_strdup_printf(_("%s · %d of %u"), name, index + 1, lesson->steps->len);

    self->step = index;
    set_text(self->title, title);
    set_text(self->caption, step->caption ? step->caption : "");
    gtk_widget_set_visible(GTK_WIDGET(self), lesson->steps->len > 1 || step->caption);
    editor_open(self->editor, &step->scene);
    /* Last, since their action has just been enabled, and they with it. */
    gtk_widget_set_sensitive(GTK_WIDGET(self->previous), leads_on(self, -1));
    gtk_widget_set_sensitive(GTK_WIDGET(self->next), leads_on(self, +1));
}

/* At its first step, or if it was reached backward, at its last. */
static void take(LessonBar *self, Lesson *lesson, int ours, int direction)
{
    if (!lesson)
        return;
    g_clear_pointer(&self->lesson, lesson_free);
    self->lesson = lesson;
    self->ours = ours;
    show_step(self, direction > 0 ? 0 : (int)lesson->steps->len - 1);
}

static void lesson_bar_finalize(GObject *object)
{
    g_clear_pointer(&UI_LESSON_BAR(object)->lesson, lesson_free);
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
}

static void lesson_bar_init(LessonBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void lesson_bar_bind(LessonBar *self, Editor *editor)
{
    self->editor = g_object_ref(editor);
}

void lesson_bar_open(LessonBar *self, Lesson *lesson)
{
    take(self, lesson, NOT_OURS, +1);
}

void lesson_bar_close(LessonBar *self)
{
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
}

GMenu *lesson_bar_menu(void)
{
    GMenu *menu = g_menu_new();

    for (int index = 0;; index++) {
        g_autoptr(Lesson) lesson = load_ours(index);
        if (!lesson)
            return menu;
        g_autofree char *action = g_strdup_printf("win.lesson(%d)", index);
        g_menu_append(menu, lesson->title, action);
    }
}

void lesson_bar_open_ours(LessonBar *self, int index)
{
    take(self, load_ours(index), index, +1);
}

void lesson_bar_step(LessonBar *self, int direction)
{
    const int step = self->step + direction;

    if (!gtk_widget_get_visible(GTK_WIDGET(self))) {
        if (direction > 0)
            lesson_bar_open_ours(self, 0);
    } else if (step >= 0 && step < (int)self->lesson->steps->len) {
        show_step(self, step);
    } else if (self->ours != NOT_OURS) {
        take(self, load_ours(self->ours + direction), self->ours + direction, direction);
    }
}
