#include "ui/window/lesson-editor.h"

#include "core/model/scene/lesson-edit.h"
#include "core/model/scene/scene-keys.h"
#include "ui/controls/notice.h"

#include <glib/gi18n.h>

enum { LONGEST_ROW = 80, PAUSE_MICROSECONDS = 3000000 };

struct _LessonEditor {
    GtkBox parent;
    GtkListView *list;
    GtkEditable *title;
    GtkTextBuffer *caption;
    GtkWidget *caption_view, *keep;
    GtkLabel *translations, *status;
    GtkStringList *rows;
    GtkSingleSelection *selection;

    Editor *editor;
    GtkBox *notices;
    Bookmark shown;
    bool showing, typing; /* the widgets follow the lesson, or the lesson follows them */

    /* Typing in one text, without a pause, is undone as one. */
    guint gesture;
    int typed_index;
    gint64 typed_time;
};

G_DEFINE_FINAL_TYPE(LessonEditor, lesson_editor, GTK_TYPE_BOX)

static char *row_text(const Lesson *lesson, guint index)
{
    const char *caption = lesson_step(lesson, index)->caption;
    const char *text = caption ? caption : _("(no caption)");
    g_autofree char *start = g_utf8_substring(text, 0, MIN(g_utf8_strlen(text, -1), LONGEST_ROW));

    return g_strdup_printf("%u   %s", index + 1, g_strdelimit(start, "\r\n", ' '));
}

static void show_rows(LessonEditor *self, const Lesson *lesson)
{
    const guint had = g_list_model_get_n_items(G_LIST_MODEL(self->rows)), has = lesson->steps->len;

    if (had > has)
        gtk_string_list_splice(self->rows, has, had - has, NULL);
    for (guint i = 0; i < has; i++) {
        g_autofree char *text = row_text(lesson, i);
        if (g_strcmp0(text, gtk_string_list_get_string(self->rows, i)) != 0)
            gtk_string_list_splice(self->rows, i, i < had, (const char *const[]){text, NULL});
    }
}

static char *typed_caption(LessonEditor *self)
{
    GtkTextIter start, end;

    gtk_text_buffer_get_bounds(self->caption, &start, &end);
    return gtk_text_buffer_get_text(self->caption, &start, &end, TRUE);
}

static void show_texts(LessonEditor *self, const char *title, const char *caption)
{
    g_autofree char *typed = typed_caption(self);

    if (!g_str_equal(gtk_editable_get_text(self->title), title))
        gtk_editable_set_text(self->title, title);
    if (!g_str_equal(typed, caption))
        gtk_text_buffer_set_text(self->caption, caption, -1);
}

/* The note is about the caption's translations if any are outdated, and else the title's. */
static int outdated_index(const Bookmark *bookmark)
{
    g_autofree char *languages = lesson_outdated_languages(bookmark->lesson, bookmark->step);
    return languages ? bookmark->step : LESSON_TITLE;
}

static void show_translations(LessonEditor *self, const Bookmark *bookmark)
{
    const int index = outdated_index(bookmark);
    const char *language = lesson_language(bookmark->lesson, bookmark->step);
    g_autofree char *outdated = lesson_outdated_languages(bookmark->lesson, index);
    g_autofree char *note = NULL;

    if (outdated && index == LESSON_TITLE)
        note = g_strdup_printf(_("The title has changed, so its translations (%s) are set aside."),
                               outdated);
    else if (outdated)
        note = g_strdup_printf(
            _("The caption has changed, so its translations (%s) are set aside."), outdated);
    else if (language)
        note = g_strdup_printf(
            _("This is the translation “%s”. The other languages keep their captions."), language);
    gtk_label_set_text(self->translations, note ? note : "");
    gtk_widget_set_visible(self->keep, outdated != NULL);
    gtk_widget_set_visible(gtk_widget_get_parent(self->keep), note != NULL);
}

static void show_lesson(LessonEditor *self, const Bookmark *bookmark)
{
    const char *title = bookmark->lesson->title, *caption = bookmark_step(bookmark)->caption;

    self->showing = true;
    show_rows(self, bookmark->lesson);
    gtk_single_selection_set_selected(self->selection, bookmark->step);
    gtk_widget_activate_action(GTK_WIDGET(self->list), "list.scroll-to-item", "u", bookmark->step);
    if (!self->typing)
        show_texts(self, title ? title : "", caption ? caption : "");
    show_translations(self, bookmark);
    self->showing = false;

    bookmark_clear(&self->shown);
    self->shown = bookmark_copy(bookmark);
}

static void on_changed(LessonEditor *self)
{
    const Bookmark *bookmark = editor_bookmark(self->editor);

    if (!editor_lesson(self->editor))
        return;
    if (!bookmark_equal(bookmark, &self->shown))
        show_lesson(self, bookmark);

    const bool same = scene_equal(editor_scene(self->editor), &bookmark_step(bookmark)->scene);
    g_autofree char *status =
        g_strdup_printf(same ? _("The caption of step %d.") : _("The view differs from step %d."),
                        bookmark->step + 1);
    gtk_label_set_text(self->status, status);
}

bool lesson_editor_apply(LessonEditor *self, Bookmark bookmark, guint gesture, const GError *error)
{
    g_autoptr(Lesson) lesson = bookmark.lesson;

    notice_withdraw(self->notices, _("The lesson was not changed."));
    if (lesson)
        editor_set_bookmark(self->editor, &bookmark, gesture);
    else
        notice_complain(self->notices, _("The lesson was not changed."), error);
    return lesson != NULL;
}

static void type(LessonEditor *self, int index, const char *text)
{
    Bookmark bookmark = *editor_bookmark(self->editor);
    g_autoptr(GError) error = NULL;

    if (self->showing || !editor_lesson(self->editor))
        return;
    if (index != self->typed_index ||
        g_get_monotonic_time() - self->typed_time > PAUSE_MICROSECONDS)
        self->gesture = editor_new_gesture(self->editor);
    self->typed_index = index;
    self->typed_time = g_get_monotonic_time();

    bookmark.lesson = lesson_set_text(bookmark.lesson, index, text, &error);
    self->typing = true;
    lesson_editor_apply(self, bookmark, self->gesture, error);
    self->typing = false;
}

static void on_title(LessonEditor *self)
{
    type(self, LESSON_TITLE, gtk_editable_get_text(self->title));
}

static void on_caption(LessonEditor *self)
{
    g_autofree char *text = typed_caption(self);
    type(self, editor_bookmark(self->editor)->step, text);
}

static void on_keep(LessonEditor *self)
{
    Bookmark bookmark = *editor_bookmark(self->editor);
    g_autoptr(GError) error = NULL;

    bookmark.lesson = lesson_keep_translations(bookmark.lesson, outdated_index(&bookmark), &error);
    lesson_editor_apply(self, bookmark, NO_GESTURE, error);
}

static void on_selected(LessonEditor *self)
{
    const Bookmark *bookmark = editor_bookmark(self->editor);
    const guint step = gtk_single_selection_get_selected(self->selection);

    if (!self->showing && editor_lesson(self->editor) && step < bookmark->lesson->steps->len) {
        const Bookmark chosen = bookmark_at(bookmark, bookmark->lesson, (int)step);
        editor_open_step(self->editor, &chosen);
    }
}

static void set_up_row(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *item)
{
    gtk_list_item_set_child(item, g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize",
                                               PANGO_ELLIPSIZE_END, "max-width-chars", 1, NULL));
}

static void bind_row(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *item)
{
    gtk_label_set_text(GTK_LABEL(gtk_list_item_get_child(item)),
                       gtk_string_object_get_string(gtk_list_item_get_item(item)));
}

static void lesson_editor_finalize(GObject *object)
{
    bookmark_clear(&UI_LESSON_EDITOR(object)->shown);
    g_clear_object(&UI_LESSON_EDITOR(object)->editor);
    G_OBJECT_CLASS(lesson_editor_parent_class)->finalize(object);
}

static void lesson_editor_class_init(LessonEditorClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = lesson_editor_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "/window/lesson-editor.ui");
    gtk_widget_class_bind_template_child(widget_class, LessonEditor, list);
    gtk_widget_class_bind_template_child(widget_class, LessonEditor, title);
    gtk_widget_class_bind_template_child(widget_class, LessonEditor, caption);
    gtk_widget_class_bind_template_child(widget_class, LessonEditor, caption_view);
    gtk_widget_class_bind_template_child(widget_class, LessonEditor, keep);
    gtk_widget_class_bind_template_child(widget_class, LessonEditor, translations);
    gtk_widget_class_bind_template_child(widget_class, LessonEditor, status);
    gtk_widget_class_bind_template_callback(widget_class, on_title);
    gtk_widget_class_bind_template_callback(widget_class, on_caption);
    gtk_widget_class_bind_template_callback(widget_class, on_keep);
    gtk_widget_class_bind_template_callback(widget_class, lesson_editor_focus);
}

static void lesson_editor_init(LessonEditor *self)
{
    g_autoptr(GtkListItemFactory) factory = gtk_signal_list_item_factory_new();

    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect(factory, "setup", G_CALLBACK(set_up_row), NULL);
    g_signal_connect(factory, "bind", G_CALLBACK(bind_row), NULL);
    self->rows = gtk_string_list_new(NULL);
    self->selection = gtk_single_selection_new(G_LIST_MODEL(self->rows));
    g_object_set(self->list, "factory", factory, "model", self->selection, NULL);
    g_object_unref(self->selection);
}

void lesson_editor_bind(LessonEditor *self, Editor *editor, GtkBox *notices)
{
    self->editor = g_object_ref(editor);
    self->notices = notices;
    editor_watch(editor, G_CALLBACK(on_changed), G_OBJECT(self));
    g_signal_connect_object(self->selection, "selection-changed", G_CALLBACK(on_selected), self,
                            G_CONNECT_SWAPPED);
}

void lesson_editor_focus(LessonEditor *self)
{
    gtk_widget_grab_focus(self->caption_view);
}
