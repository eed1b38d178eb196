#include "ui/controls/range-entry.h"

#include "core/model/number/number.h"
#include "core/model/scene/scene-keys.h"
#include "ui/controls/floating.h"
#include "ui/controls/number-entry.h"

#include <glib/gi18n.h>

struct _RangeEntry {
    GtkBox parent;
    GtkLabel *label, *message;
    NumberEntry *from, *to;

    Editor *editor;
    char *shown; /* the range, as the scene last gave it */
};

G_DEFINE_FINAL_TYPE(RangeEntry, range_entry, GTK_TYPE_BOX)

enum { PROP_LABEL = 1 };

static void clear_complaints(RangeEntry *self)
{
    number_entry_complain(self->from, self->message, NULL);
    number_entry_complain(self->to, self->message, NULL);
}

static void show_range(RangeEntry *self)
{
    Range range;

    number_parse_range(self->shown, &range, NULL);
    number_entry_show(self->from, range.from);
    number_entry_show(self->to, range.to);
    clear_complaints(self);
}

static void on_scene_changed(RangeEntry *self)
{
    g_autofree char *text =
        scene_get(editor_scene(self->editor), gtk_widget_get_name(GTK_WIDGET(self)));

    if (g_strcmp0(text, self->shown) != 0) {
        g_free(self->shown);
        self->shown = g_steal_pointer(&text);
        show_range(self);
    }
}

static bool read_end(RangeEntry *self, NumberEntry *entry, double *value)
{
    g_autoptr(GError) error = NULL;

    if (!scene_parse_number(gtk_widget_get_name(GTK_WIDGET(self)), number_entry_text(entry), value,
                            &error))
        number_entry_complain(entry, self->message, error);
    return !error;
}

/* Both ends apply together, so a range can be moved past its other end in two edits. */
static void on_typed(RangeEntry *self, NumberEntry *entry)
{
    g_autoptr(GError) error = NULL;
    Range range;

    clear_complaints(self);
    if (!read_end(self, self->from, &range.from) || !read_end(self, self->to, &range.to))
        return;

    g_autofree char *text =
        g_strconcat(number_format(range.from).text, ":", number_format(range.to).text, NULL);
    if (editor_set(self->editor, gtk_widget_get_name(GTK_WIDGET(self)), text, NO_GESTURE, &error))
        show_range(self);
    else
        number_entry_complain(entry, self->message, error);
}

static void range_entry_set_property(GObject *object, G_GNUC_UNUSED guint id, const GValue *value,
                                     G_GNUC_UNUSED GParamSpec *spec)
{
    RangeEntry *self = UI_RANGE_ENTRY(object);

    gtk_label_set_markup(self->label, g_value_get_string(value));
    /* Translators: for screen readers; %s is a label such as "Range of x" */
    g_autofree char *from = g_strdup_printf(_("%s: start"), gtk_label_get_text(self->label));
    /* Translators: for screen readers; %s is a label such as "Range of x" */
    g_autofree char *to = g_strdup_printf(_("%s: end"), gtk_label_get_text(self->label));
    number_entry_set_name(self->from, from);
    number_entry_set_name(self->to, to);
}

static void range_entry_finalize(GObject *object)
{
    g_free(UI_RANGE_ENTRY(object)->shown);
    g_clear_object(&UI_RANGE_ENTRY(object)->editor);
    G_OBJECT_CLASS(range_entry_parent_class)->finalize(object);
}

static void range_entry_class_init(RangeEntryClass *class)
{
    GObjectClass *object_class = G_OBJECT_CLASS(class);
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    object_class->set_property = range_entry_set_property;
    object_class->finalize = range_entry_finalize;
    g_object_class_install_property(object_class, PROP_LABEL,
                                    g_param_spec_string("label", NULL, NULL, "", G_PARAM_WRITABLE));

    g_type_ensure(floating_get_type());
    g_type_ensure(number_entry_get_type());
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "/controls/range-entry.ui");
    gtk_widget_class_bind_template_child(widget_class, RangeEntry, label);
    gtk_widget_class_bind_template_child(widget_class, RangeEntry, from);
    gtk_widget_class_bind_template_child(widget_class, RangeEntry, to);
    gtk_widget_class_bind_template_child(widget_class, RangeEntry, message);
    gtk_widget_class_bind_template_callback(widget_class, on_typed);
    gtk_widget_class_bind_template_callback(widget_class, show_range);
}

static void range_entry_init(RangeEntry *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void range_entry_bind(RangeEntry *self, Editor *editor)
{
    self->editor = g_object_ref(editor);
    g_signal_connect_object(editor, "opened", G_CALLBACK(show_range), self, G_CONNECT_SWAPPED);
    editor_watch(editor, G_CALLBACK(on_scene_changed), G_OBJECT(self));
    on_scene_changed(self);
}
