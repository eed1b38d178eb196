#include "ui/controls/accuracy-controls.h"

#include "core/model/scene/scene-keys.h"

#include <glib/gi18n.h>

/* The user's program follows the methods in the list. */
enum { PROGRAM_ITEM = CONICAL_LARGE_X + 1, NEWS_MILLISECONDS = 500 };

struct _AccuracyControls {
    GtkBox parent;
    GtkDropDown *method;
    GtkStringList *methods;
    GtkWidget *method_settings, *terms, *whole_order_note, *check;
    GtkLabel *program_note;
    Editor *editor;
    guint news_timeout;
};

G_DEFINE_FINAL_TYPE(AccuracyControls, accuracy_controls, GTK_TYPE_BOX)

static char *describe_program(Program *program)
{
    g_autoptr(GString) given = g_string_new(NULL);
    g_autofree char *losses = program_describe_losses(program);

    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++) {
        if (program_gives(program, quantity))
            g_string_append_printf(given, "%s%s", given->len ? ", " : "",
                                   QUANTITIES[quantity].name[0]);
    }
    g_autofree char *gives = g_strdup_printf(program_convention(program) == CONICAL_DLMF
                                                 /* Translators: a list such as "P, dP". */
                                                 ? _("It gives %s, in DLMF’s convention.")
                                                 : _("It gives %s."),
                                             given->str);
    GString *note = g_string_new(gives);
    const int digits = program_short_digits(program);

    if (digits)
        g_string_append_printf(g_string_append_c(note, ' '),
                               ngettext("It prints only about %d digit.",
                                        "It prints only about %d digits.", (gulong)digits),
                               digits);
    if (losses)
        g_string_append_printf(note, " %s", losses);
    return g_string_free(note, FALSE);
}

/* Points are lost on the workers, which tell nobody. */
static gboolean show_news(gpointer data)
{
    AccuracyControls *self = data;
    g_autofree char *note = describe_program(editor_subject(self->editor).program);

    if (!g_str_equal(note, gtk_label_get_text(self->program_note)))
        gtk_label_set_text(self->program_note, note);
    return G_SOURCE_CONTINUE;
}

static void show_program(AccuracyControls *self, Program *program)
{
    gtk_widget_set_visible(GTK_WIDGET(self->program_note), program != NULL);
    gtk_widget_set_visible(self->check, !program);
    if (!program) {
        g_clear_handle_id(&self->news_timeout, g_source_remove);
        return;
    }
    if (!g_str_equal(program_name(program),
                     gtk_string_list_get_string(self->methods, PROGRAM_ITEM)))
        gtk_string_list_splice(self->methods, PROGRAM_ITEM, 1,
                               (const char *const[]){program_name(program), NULL});
    if (!self->news_timeout)
        self->news_timeout = g_timeout_add(NEWS_MILLISECONDS, show_news, self);
    show_news(self);
}

static void on_method_chosen(AccuracyControls *self);

static void on_subject_changed(AccuracyControls *self)
{
    const Subject subject = editor_subject(self->editor);
    const ConicalExpansion expansion = subject.scene.method.expansion;
    const bool has_method = expansion != CONICAL_AUTOMATIC;

    gtk_widget_set_visible(self->method_settings, has_method);
    gtk_widget_set_visible(self->terms, expansion == CONICAL_KUMMER);
    gtk_widget_set_visible(self->whole_order_note, has_method && subject.scene.real_orders);
    g_signal_handlers_block_by_func(self->method, G_CALLBACK(on_method_chosen), self);
    show_program(self, subject.program);
    gtk_drop_down_set_selected(self->method, subject.program ? PROGRAM_ITEM : expansion);
    g_signal_handlers_unblock_by_func(self->method, G_CALLBACK(on_method_chosen), self);
}

static void on_method_chosen(AccuracyControls *self)
{
    const guint item = gtk_drop_down_get_selected(self->method);
    Subject subject = editor_subject(self->editor);

    if (item == PROGRAM_ITEM) {
        /* The list shows the program only once it has proved to run. */
        on_subject_changed(self);
        gtk_widget_activate_action(GTK_WIDGET(self), "page.use-program", NULL);
    } else if (subject.program) {
        subject.program = NULL;
        subject.scene.method.expansion = item;
        editor_change_subject(self->editor, &subject);
    } else {
        editor_set(self->editor, "method", scene_key_choices("method")[item], NO_GESTURE, NULL);
    }
}

static void accuracy_controls_dispose(GObject *object)
{
    AccuracyControls *self = UI_ACCURACY_CONTROLS(object);

    g_clear_handle_id(&self->news_timeout, g_source_remove);
    G_OBJECT_CLASS(accuracy_controls_parent_class)->dispose(object);
    g_clear_object(&self->editor);
}

static void accuracy_controls_class_init(AccuracyControlsClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = accuracy_controls_dispose;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                RESOURCES "/controls/accuracy-controls.ui");
    gtk_widget_class_bind_template_child(widget_class, AccuracyControls, method);
    gtk_widget_class_bind_template_child(widget_class, AccuracyControls, methods);
    gtk_widget_class_bind_template_child(widget_class, AccuracyControls, method_settings);
    gtk_widget_class_bind_template_child(widget_class, AccuracyControls, terms);
    gtk_widget_class_bind_template_child(widget_class, AccuracyControls, whole_order_note);
    gtk_widget_class_bind_template_child(widget_class, AccuracyControls, program_note);
    gtk_widget_class_bind_template_child(widget_class, AccuracyControls, check);
}

static void accuracy_controls_init(AccuracyControls *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void accuracy_controls_bind(AccuracyControls *self, Editor *editor)
{
    self->editor = g_object_ref(editor);
    g_signal_connect_object(self->method, "notify::selected", G_CALLBACK(on_method_chosen), self,
                            G_CONNECT_SWAPPED);
    editor_watch(editor, G_CALLBACK(on_subject_changed), G_OBJECT(self));
    on_subject_changed(self);
}
