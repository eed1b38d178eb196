#include "ui/controls/number-entry.h"

#include "core/model/number/number.h"
#include "ui/signals.h"

#include <langinfo.h>
#include <math.h>

struct _NumberEntry {
    GtkEntry parent;
    GString *whole; /* the text, of which only a part may be shown */
    bool typed;     /* the text is the user's, and is shown as it is */
    bool edited, focused;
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
    g_string_assign(self->whole, gtk_editable_get_text(GTK_EDITABLE(self)));
    self->edited = self->typed = true;
}

/* Cut off at the entry's edge, 1.2345678e-30 would read as another number. So, until the focus
 * comes, a long one loses digits instead. */
static void refresh(NumberEntry *self)
{
    const int room = gtk_editable_get_width_chars(GTK_EDITABLE(self)),
              length = (int)self->whole->len;
    const char *exponent = self->whole->str + strcspn(self->whole->str, "e");
    const bool shorten = !self->focused && !self->typed && length > room;
    g_autofree char *text =
        shorten ? g_strdup_printf("%.*s…%s", MAX(room - 1 - (int)strlen(exponent), 3),
                                  self->whole->str, exponent)
                : g_strdup(self->whole->str);

    g_signal_handlers_block_by_func(self, G_CALLBACK(on_changed), NULL);
    if (!g_str_equal(text, gtk_editable_get_text(GTK_EDITABLE(self))))
        gtk_editable_set_text(GTK_EDITABLE(self), text);
    g_signal_handlers_unblock_by_func(self, G_CALLBACK(on_changed), NULL);
}

static void on_enter(NumberEntry *self)
{
    self->focused = true;
    refresh(self);
}

static void on_leave(NumberEntry *self)
{
    self->focused = false;
    if (self->edited && gtk_widget_get_mapped(GTK_WIDGET(self)))
        apply(self);
    refresh(self);
}

static gboolean on_key(NumberEntry *self, guint key)
{
    if (key != GDK_KEY_Escape || !g_signal_has_handler_pending(self, revert_signal, 0, FALSE) ||
        !(self->edited || gtk_widget_has_css_class(GTK_WIDGET(self), "error")))
        return GDK_EVENT_PROPAGATE;
    g_signal_emit(self, revert_signal, 0);
    return GDK_EVENT_STOP;
}

static void number_entry_finalize(GObject *object)
{
    g_string_free(UI_NUMBER_ENTRY(object)->whole, TRUE);
    G_OBJECT_CLASS(number_entry_parent_class)->finalize(object);
}

static void number_entry_class_init(NumberEntryClass *class)
{
    G_OBJECT_CLASS(class)->finalize = number_entry_finalize;
    apply_signal = plain_signal_new("apply", G_TYPE_FROM_CLASS(class));
    revert_signal = plain_signal_new("revert", G_TYPE_FROM_CLASS(class));
}

static void number_entry_init(NumberEntry *self)
{
    GtkEventController *focus = gtk_event_controller_focus_new();
    GtkEventController *keys = gtk_event_controller_key_new();

    self->whole = g_string_new(NULL);
    /* Ctrl+Z is the scene's. */
    gtk_editable_set_enable_undo(GTK_EDITABLE(self), FALSE);
    gtk_entry_set_input_hints(GTK_ENTRY(self), GTK_INPUT_HINT_NO_EMOJI);
    gtk_widget_add_css_class(GTK_WIDGET(self), "numeric");
    g_signal_connect(self, "activate", G_CALLBACK(apply), NULL);
    g_signal_connect(self, "changed", G_CALLBACK(on_changed), NULL);
    g_signal_connect_swapped(focus, "enter", G_CALLBACK(on_enter), self);
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(on_leave), self);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    gtk_widget_add_controller(GTK_WIDGET(self), focus);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
}

const char *number_entry_text(NumberEntry *self)
{
    return self->whole->str;
}

void number_entry_show(NumberEntry *self, double value)
{
    g_string_assign(self->whole, isnan(value) ? "" : number_format_typed(value).text);
    g_string_replace(self->whole, ".", nl_langinfo(RADIXCHAR), 1);
    self->edited = false;
    self->typed = false;
    refresh(self);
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
