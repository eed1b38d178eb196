#include "ui/controls/number-entry.h"

#include "core/model/text/number.h"
#include "ui/signals.h"

#include <langinfo.h>
#include <math.h>

struct _NumberEntry {
    GtkEntry parent;
    bool edited;
};

G_DEFINE_FINAL_TYPE(NumberEntry, number_entry, GTK_TYPE_ENTRY)

static guint apply_signal, revert_signal;

static void apply(NumberEntry *self)
{
    self->edited = false;
    g_signal_emit(self, apply_signal, 0);
}

static void on_changed(NumberEntry *self)
{
    self->edited = true;
}

static void on_leave(NumberEntry *self)
{
    if (self->edited && gtk_widget_get_mapped(GTK_WIDGET(self)))
        apply(self);
}

static gboolean on_key(NumberEntry *self, guint key)
{
    if (key != GDK_KEY_Escape ||
        !(self->edited || gtk_widget_has_css_class(GTK_WIDGET(self), "error")))
        return GDK_EVENT_PROPAGATE;
    g_signal_emit(self, revert_signal, 0);
    return GDK_EVENT_STOP;
}

static void number_entry_class_init(NumberEntryClass *class)
{
    apply_signal = plain_signal_new("apply", G_TYPE_FROM_CLASS(class));
    revert_signal = plain_signal_new("revert", G_TYPE_FROM_CLASS(class));
}

static void number_entry_init(NumberEntry *self)
{
    GtkEventController *focus = gtk_event_controller_focus_new();
    GtkEventController *keys = gtk_event_controller_key_new();

    /* Ctrl+Z is the scene's. */
    gtk_editable_set_enable_undo(GTK_EDITABLE(self), FALSE);
    gtk_entry_set_input_hints(GTK_ENTRY(self), GTK_INPUT_HINT_NO_EMOJI);
    gtk_widget_add_css_class(GTK_WIDGET(self), "numeric");
    g_signal_connect(self, "activate", G_CALLBACK(apply), NULL);
    g_signal_connect(self, "changed", G_CALLBACK(on_changed), NULL);
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(on_leave), self);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    gtk_widget_add_controller(GTK_WIDGET(self), focus);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
}

const char *number_entry_text(NumberEntry *self)
{
    return gtk_editable_get_text(GTK_EDITABLE(self));
}

void number_entry_show(NumberEntry *self, double value)
{
    g_autoptr(GString) text = g_string_new(isnan(value) ? "" : number_format_typed(value).text);

    g_string_replace(text, ".", nl_langinfo(RADIXCHAR), 1);
    if (!g_str_equal(text->str, number_entry_text(self)))
        gtk_editable_set_text(GTK_EDITABLE(self), text->str);
    self->edited = false;
}

void number_entry_complain(NumberEntry *self, GtkLabel *label, const GError *error)
{
    gtk_label_set_text(label, error ? error->message : "");
    gtk_widget_set_visible(GTK_WIDGET(label), error != NULL);
    (error ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(GTK_WIDGET(self), "error");
    gtk_accessible_update_state(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_STATE_INVALID,
                                error ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE,
                                -1);
}

void number_entry_set_name(NumberEntry *self, const char *name)
{
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

bool number_entry_is_edited(NumberEntry *self)
{
    return self->edited;
}
