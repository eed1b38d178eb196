#include "ui/controls/choice.h"

#include "core/model/scene/scene-keys.h"

struct _Choice {
    GtkBox parent;
    GtkLabel *label;
    GtkDropDown *drop_down;
    char **words;
    Editor *editor;
};

G_DEFINE_FINAL_TYPE(Choice, choice, GTK_TYPE_BOX)

enum { PROP_LABEL = 1, PROP_MODEL, PROP_CHOICES };

static void on_chosen(Choice *self)
{
    editor_set(self->editor, gtk_widget_get_name(GTK_WIDGET(self)),
               self->words[gtk_drop_down_get_selected(self->drop_down)], NO_GESTURE, NULL);
}

static void on_scene_changed(Choice *self)
{
    const char *key = gtk_widget_get_name(GTK_WIDGET(self));
    g_autofree char *chosen = scene_get(editor_scene(self->editor), key);
    guint index = 0;

    while (self->words[index] && !g_str_equal(self->words[index], chosen))
        index++;
    if (index >= g_list_model_get_n_items(gtk_drop_down_get_model(self->drop_down)))
        index = 0;
    g_signal_handlers_block_by_func(self->drop_down, G_CALLBACK(on_chosen), self);
    gtk_drop_down_set_selected(self->drop_down, index);
    g_signal_handlers_unblock_by_func(self->drop_down, G_CALLBACK(on_chosen), self);
}

static void choice_set_property(GObject *object, guint id, const GValue *value,
                                G_GNUC_UNUSED GParamSpec *spec)
{
    Choice *self = UI_CHOICE(object);

    if (id == PROP_MODEL) {
        gtk_drop_down_set_model(self->drop_down, g_value_get_object(value));
    } else if (id == PROP_CHOICES) {
        self->words = g_strsplit(g_value_get_string(value), " ", -1);
    } else {
        gtk_label_set_text(self->label, g_value_get_string(value));
        gtk_accessible_update_property(GTK_ACCESSIBLE(self->drop_down),
                                       GTK_ACCESSIBLE_PROPERTY_LABEL, g_value_get_string(value),
                                       -1);
    }
}

static void choice_finalize(GObject *object)
{
    g_strfreev(UI_CHOICE(object)->words);
    g_clear_object(&UI_CHOICE(object)->editor);
    G_OBJECT_CLASS(choice_parent_class)->finalize(object);
}

static void choice_class_init(ChoiceClass *class)
{
    GObjectClass *object_class = G_OBJECT_CLASS(class);

    object_class->set_property = choice_set_property;
    object_class->finalize = choice_finalize;
    g_object_class_install_property(object_class, PROP_LABEL,
                                    g_param_spec_string("label", NULL, NULL, "", G_PARAM_WRITABLE));
    g_object_class_install_property(
        object_class, PROP_CHOICES,
        g_param_spec_string("choices", NULL, NULL, "", G_PARAM_WRITABLE));
    g_object_class_install_property(
        object_class, PROP_MODEL,
        g_param_spec_object("model", NULL, NULL, G_TYPE_LIST_MODEL, G_PARAM_WRITABLE));
}

static void choice_init(Choice *self)
{
    self->drop_down = g_object_new(GTK_TYPE_DROP_DOWN, NULL);
    self->label =
        g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "mnemonic-widget", self->drop_down, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(self->label), "caption");
    g_object_set(self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 3, NULL);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->label));
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->drop_down));
}

void choice_bind(Choice *self, Editor *editor)
{
    self->editor = g_object_ref(editor);
    if (!self->words)
        self->words = g_strdupv((char **)scene_key_choices(gtk_widget_get_name(GTK_WIDGET(self))));
    g_signal_connect_object(self->drop_down, "notify::selected", G_CALLBACK(on_chosen), self,
                            G_CONNECT_SWAPPED);
    editor_watch(editor, G_CALLBACK(on_scene_changed), G_OBJECT(self));
    on_scene_changed(self);
}
