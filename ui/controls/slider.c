#include "ui/controls/slider.h"

#include "core/model/number/number.h"
#include "core/model/scene/scene-keys.h"
#include "ui/controls/number-entry.h"

#include <glib/gi18n.h>
#include <math.h>

/* Playing crosses the slider in this time, in steps a tenth of the slider's own. */
static const double PLAY_SECONDS = 60;

struct _Slider {
    GtkBox parent;
    GtkLabel *label, *message;
    NumberEntry *entry;
    GtkToggleButton *play;
    GtkRange *scale;

    Editor *editor;
    Range usual;
    double step;
    char *shown; /* the value, as the scene last gave it */
    guint gesture;
    bool moving; /* the slider is the cause of the change */

    guint tick;
    gint64 last_time;
    double played, direction;
};

G_DEFINE_FINAL_TYPE(Slider, slider, GTK_TYPE_BOX)

enum { PROP_LABEL = 1, PROP_ADJUSTMENT };

static const char *key_of(Slider *self)
{
    return gtk_widget_get_name(GTK_WIDGET(self));
}

static Range span_of(Slider *self)
{
    GtkAdjustment *adjustment = gtk_range_get_adjustment(self->scale);
    return (Range){gtk_adjustment_get_lower(adjustment), gtk_adjustment_get_upper(adjustment)};
}

/* The next of 1, 2 or 5 times a power of ten, away from zero. */
static double round_outward(double value)
{
    const double power = pow(10, floor(log10(fabs(value)))), digit = fabs(value) / power;
    const double rounded = power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
    return isfinite(rounded) ? copysign(rounded, value) : value;
}

static void on_slid(Slider *self);

static void show_value(Slider *self)
{
    const double value = g_ascii_strtod(self->shown, NULL);

    number_entry_show(self->entry, value);
    number_entry_complain(self->entry, self->message, NULL);
    g_signal_handlers_block_by_func(self->scale, G_CALLBACK(on_slid), self);
    if (!self->moving)
        gtk_range_set_range(self->scale,
                            value >= self->usual.from ? self->usual.from
                            : value < 0               ? round_outward(value)
                                                      : floor(value),
                            value > self->usual.to ? round_outward(value) : self->usual.to);
    gtk_range_set_value(self->scale, value);
    g_signal_handlers_unblock_by_func(self->scale, G_CALLBACK(on_slid), self);
    self->played = self->moving ? self->played : value;
}

static void on_scene_changed(Slider *self)
{
    g_autofree char *text = scene_get(editor_scene(self->editor), key_of(self));

    if (g_strcmp0(text, self->shown) != 0) {
        g_free(self->shown);
        self->shown = g_steal_pointer(&text);
        show_value(self);
    }
}

static void on_typed(Slider *self)
{
    g_autoptr(GError) error = NULL;

    if (editor_set(self->editor, key_of(self), number_entry_text(self->entry), NO_GESTURE, &error))
        show_value(self);
    else
        number_entry_complain(self->entry, self->message, error);
}

/* A value that the scene refuses, as at an open end of the range, is passed over. */
static void move_to(Slider *self, double value, double step)
{
    const double steps_in_one = round(1 / step);

    self->moving = true;
    editor_set(self->editor, key_of(self),
               number_format(round(value * steps_in_one) / steps_in_one + 0.0).text, self->gesture,
               NULL);
    self->moving = false;
}

static void on_slid(Slider *self)
{
    self->played = gtk_range_get_value(self->scale);
    move_to(self, self->played, self->step);
}

/* A drag, or a key held down, is one gesture. */
static gboolean on_scale_event(Slider *self, GdkEvent *event)
{
    const GdkEventType type = gdk_event_get_event_type(event);

    if (type == GDK_BUTTON_PRESS || type == GDK_BUTTON_RELEASE || type == GDK_TOUCH_BEGIN ||
        type == GDK_KEY_RELEASE)
        self->gesture = editor_new_gesture(self->editor);
    return GDK_EVENT_PROPAGATE;
}

static gboolean on_tick(GtkWidget *widget, GdkFrameClock *clock, G_GNUC_UNUSED gpointer data)
{
    Slider *self = UI_SLIDER(widget);
    const Range span = span_of(self);
    const gint64 now = gdk_frame_clock_get_frame_time(clock);
    const double seconds = self->last_time ? fmin((now - self->last_time) / 1e6, 0.1) : 0;

    self->last_time = now;
    self->played += self->direction * seconds / PLAY_SECONDS * (span.to - span.from);
    if (self->played >= span.to || self->played <= span.from)
        self->direction = self->played >= span.to ? -1 : 1;
    self->played = CLAMP(self->played, span.from, span.to);
    move_to(self, self->played, self->step < 1 ? self->step / 10 : 1);
    return G_SOURCE_CONTINUE;
}

static void on_play_toggled(Slider *self)
{
    const bool playing = gtk_toggle_button_get_active(self->play);

    gtk_button_set_icon_name(GTK_BUTTON(self->play), playing ? "media-playback-pause-symbolic"
                                                             : "media-playback-start-symbolic");
    editor_count_player(self->editor, playing);
    self->last_time = 0;
    if (playing)
        self->tick = gtk_widget_add_tick_callback(GTK_WIDGET(self), on_tick, NULL, NULL);
    else
        gtk_widget_remove_tick_callback(GTK_WIDGET(self), self->tick);
}

void slider_toggle_play(Slider *self)
{
    gtk_toggle_button_set_active(self->play, !gtk_toggle_button_get_active(self->play));
}

static void halt(Slider *self)
{
    gtk_toggle_button_set_active(self->play, FALSE);
}

static void slider_unmap(GtkWidget *widget)
{
    halt(UI_SLIDER(widget));
    GTK_WIDGET_CLASS(slider_parent_class)->unmap(widget);
}

static void set_label(Slider *self, const char *markup)
{
    gtk_label_set_markup(self->label, markup);

    const char *name = gtk_label_get_text(self->label);
    /* Translators: %s is the name of a slider, such as "Order m" */
    g_autofree char *play = g_strdup_printf(_("Play: %s"), name);
    number_entry_set_name(self->entry, name);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->play), play);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->scale), GTK_ACCESSIBLE_PROPERTY_LABEL, name,
                                   -1);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->play), GTK_ACCESSIBLE_PROPERTY_LABEL, play,
                                   -1);
}

static void set_adjustment(Slider *self, GtkAdjustment *adjustment)
{
    gtk_range_set_adjustment(self->scale, adjustment);
    self->usual = span_of(self);
    self->step = gtk_adjustment_get_step_increment(adjustment);
    gtk_widget_set_visible(GTK_WIDGET(self->scale), TRUE);
    gtk_widget_set_visible(GTK_WIDGET(self->play), TRUE);
}

static void slider_set_property(GObject *object, guint id, const GValue *value,
                                G_GNUC_UNUSED GParamSpec *spec)
{
    if (id == PROP_LABEL)
        set_label(UI_SLIDER(object), g_value_get_string(value));
    else
        set_adjustment(UI_SLIDER(object), g_value_get_object(value));
}

static void slider_finalize(GObject *object)
{
    g_free(UI_SLIDER(object)->shown);
    g_clear_object(&UI_SLIDER(object)->editor);
    G_OBJECT_CLASS(slider_parent_class)->finalize(object);
}

static void slider_class_init(SliderClass *class)
{
    GObjectClass *object_class = G_OBJECT_CLASS(class);
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    object_class->set_property = slider_set_property;
    object_class->finalize = slider_finalize;
    widget_class->unmap = slider_unmap;
    g_object_class_install_property(object_class, PROP_LABEL,
                                    g_param_spec_string("label", NULL, NULL, "", G_PARAM_WRITABLE));
    g_object_class_install_property(
        object_class, PROP_ADJUSTMENT,
        g_param_spec_object("adjustment", NULL, NULL, GTK_TYPE_ADJUSTMENT, G_PARAM_WRITABLE));

    g_type_ensure(number_entry_get_type());
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "/controls/slider.ui");
    gtk_widget_class_bind_template_child(widget_class, Slider, label);
    gtk_widget_class_bind_template_child(widget_class, Slider, entry);
    gtk_widget_class_bind_template_child(widget_class, Slider, play);
    gtk_widget_class_bind_template_child(widget_class, Slider, scale);
    gtk_widget_class_bind_template_child(widget_class, Slider, message);
    gtk_widget_class_bind_template_callback(widget_class, on_typed);
    gtk_widget_class_bind_template_callback(widget_class, show_value);
    gtk_widget_class_bind_template_callback(widget_class, on_play_toggled);
    gtk_widget_class_bind_template_callback(widget_class, on_scale_event);
}

static void slider_init(Slider *self)
{
    self->direction = 1;
    gtk_widget_init_template(GTK_WIDGET(self));
}

void slider_bind(Slider *self, Editor *editor)
{
    self->editor = g_object_ref(editor);
    self->gesture = editor_new_gesture(editor);
    g_signal_connect_object(self->scale, "value-changed", G_CALLBACK(on_slid), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(editor, "opened", G_CALLBACK(show_value), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(editor, "halt", G_CALLBACK(halt), self, G_CONNECT_SWAPPED);
    editor_watch(editor, G_CALLBACK(on_scene_changed), G_OBJECT(self));
    on_scene_changed(self);
}
