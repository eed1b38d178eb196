#include "ui/controls/slider.h"

#include "core/model/number/number.h"
#include "core/model/scene/scene-keys.h"
#include "ui/controls/floating.h"
#include "ui/controls/number-entry.h"
#include "ui/controls/slider-scale.h"

#include <glib/gi18n.h>
#include <math.h>

/* Playing crosses the slider in this time, in steps a tenth of the slider's own. */
static const double PLAY_SECONDS = 60;
static const double GLIDE_STEP = 0.05;

struct _Slider {
    GtkBox parent;
    GtkLabel *label, *message;
    NumberEntry *entry;
    GtkToggleButton *play, *glide;
    SliderScale *scale;

    Editor *editor;
    Range usual;
    double usual_step, page;
    char *glide_key;
    char *shown; /* the value, as the scene last gave it */
    guint gesture;
    bool moving; /* the slider is the cause of the change */

    guint tick;
    gint64 last_time;
    double played; /* the fraction of the way along the track */
    double direction;
};

G_DEFINE_FINAL_TYPE(Slider, slider, GTK_TYPE_BOX)

enum { PROP_LABEL = 1, PROP_ADJUSTMENT, PROP_KNEE, PROP_GLIDE_KEY };

static const char *key_of(Slider *self)
{
    return gtk_widget_get_name(GTK_WIDGET(self));
}

static double step_of(const Slider *self)
{
    return gtk_toggle_button_get_active(self->glide) ? GLIDE_STEP : self->usual_step;
}

/* The next of 1, 2 or 5 times a power of ten, away from zero. */
static double round_outward(double value)
{
    const double power = pow(10, floor(log10(fabs(value)))), digit = fabs(value) / power;
    const double rounded = power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
    return isfinite(rounded) ? copysign(rounded, value) : value;
}

static void show_value(Slider *self)
{
    const double value = g_ascii_strtod(self->shown, NULL);
    const Range span = {value >= self->usual.from ? self->usual.from
                        : value < 0               ? round_outward(value)
                                                  : floor(value),
                        value > self->usual.to ? round_outward(value) : self->usual.to};

    number_entry_show(self->entry, value);
    number_entry_complain(self->entry, self->message, NULL);
    if (!gtk_widget_get_visible(GTK_WIDGET(self->scale)))
        return;
    if (!self->moving) {
        slider_scale_set_span(self->scale, span);
        self->played = slider_scale_fraction(self->scale, value);
    }
    slider_scale_set_value(self->scale, value);
}

static void on_glide_toggled(Slider *self)
{
    slider_scale_set_steps(self->scale, step_of(self), self->page);
    editor_set(self->editor, self->glide_key,
               gtk_toggle_button_get_active(self->glide) ? "true" : "false", NO_GESTURE, NULL);
}

static void on_scene_changed(Slider *self)
{
    g_autofree char *text = scene_get(editor_scene(self->editor), key_of(self));
    g_autofree char *glides =
        self->glide_key ? scene_get(editor_scene(self->editor), self->glide_key) : NULL;

    gtk_toggle_button_set_active(self->glide, g_strcmp0(glides, "true") == 0);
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
    const double value = slider_scale_get_value(self->scale);

    self->played = slider_scale_fraction(self->scale, value);
    move_to(self, value, step_of(self));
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
    const gint64 now = gdk_frame_clock_get_frame_time(clock);
    const double seconds = self->last_time ? fmin((now - self->last_time) / 1e6, 0.1) : 0;

    self->last_time = now;
    self->played += self->direction * seconds / PLAY_SECONDS;
    if (self->played >= 1 || self->played <= 0)
        self->direction = self->played >= 1 ? -1 : 1;
    self->played = CLAMP(self->played, 0, 1);
    move_to(self, slider_scale_value_at(self->scale, self->played),
            step_of(self) < 1 ? step_of(self) / 10 : 1);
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

bool slider_is_playing(Slider *self)
{
    return gtk_toggle_button_get_active(self->play);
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
    self->usual =
        (Range){gtk_adjustment_get_lower(adjustment), gtk_adjustment_get_upper(adjustment)};
    self->usual_step = gtk_adjustment_get_step_increment(adjustment);
    self->page = gtk_adjustment_get_page_increment(adjustment);
    slider_scale_set_steps(self->scale, self->usual_step, self->page);
    gtk_widget_set_visible(GTK_WIDGET(self->scale), TRUE);
    gtk_widget_set_visible(GTK_WIDGET(self->play), TRUE);
}

static void slider_set_property(GObject *object, guint id, const GValue *value,
                                G_GNUC_UNUSED GParamSpec *spec)
{
    Slider *self = UI_SLIDER(object);

    if (id == PROP_LABEL) {
        set_label(self, g_value_get_string(value));
    } else if (id == PROP_ADJUSTMENT) {
        set_adjustment(self, g_value_get_object(value));
    } else if (id == PROP_KNEE) {
        slider_scale_set_knee(self->scale, g_value_get_double(value));
    } else {
        self->glide_key = g_value_dup_string(value);
        gtk_widget_set_visible(GTK_WIDGET(self->glide), TRUE);
    }
}

static void slider_finalize(GObject *object)
{
    g_free(UI_SLIDER(object)->shown);
    g_free(UI_SLIDER(object)->glide_key);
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
    g_object_class_install_property(
        object_class, PROP_KNEE,
        g_param_spec_double("knee", NULL, NULL, 0, G_MAXDOUBLE, 0, G_PARAM_WRITABLE));
    g_object_class_install_property(
        object_class, PROP_GLIDE_KEY,
        g_param_spec_string("glide-key", NULL, NULL, NULL, G_PARAM_WRITABLE));

    g_type_ensure(floating_get_type());
    g_type_ensure(slider_scale_get_type());
    g_type_ensure(number_entry_get_type());
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "/controls/slider.ui");
    gtk_widget_class_bind_template_child(widget_class, Slider, label);
    gtk_widget_class_bind_template_child(widget_class, Slider, entry);
    gtk_widget_class_bind_template_child(widget_class, Slider, play);
    gtk_widget_class_bind_template_child(widget_class, Slider, glide);
    gtk_widget_class_bind_template_child(widget_class, Slider, scale);
    gtk_widget_class_bind_template_child(widget_class, Slider, message);
    gtk_widget_class_bind_template_callback(widget_class, on_typed);
    gtk_widget_class_bind_template_callback(widget_class, on_slid);
    gtk_widget_class_bind_template_callback(widget_class, on_glide_toggled);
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
    g_signal_connect_object(editor, "opened", G_CALLBACK(show_value), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(editor, "halt", G_CALLBACK(halt), self, G_CONNECT_SWAPPED);
    editor_watch(editor, G_CALLBACK(on_scene_changed), G_OBJECT(self));
    on_scene_changed(self);
}
