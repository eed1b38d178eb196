#include "ui/export/animation-dialog.h"

#include "ui/export/tasks.h"

#include <glib/gi18n.h>
#include <math.h>

static const struct {
    MainSliderSet slider;
    const char *key, *name;
} SLIDERS[] = {
    {SLIDER_M, "m", N_("Order m")},
    {SLIDER_TAU, "tau", N_("Parameter τ")},
    {SLIDER_X, "fixed-x", N_("Argument x")},
};

/* In the order of the list of sizes, as multiples of the usual one. */
static const double SCALES[] = {0.75, 1, 1.5};

struct _AnimationDialog {
    ExportDialog parent;
    GtkDropDown *slider, *size;
    NumberEntry *from, *to, *seconds;

    size_t offered[G_N_ELEMENTS(SLIDERS)]; /* for each item of the list, its row of SLIDERS */
    Animation animation;
};

G_DEFINE_FINAL_TYPE(AnimationDialog, animation_dialog, export_dialog_get_type())

/* A range that includes the slider's present value. */
static Range usual_range(const Scene *scene, MainSliderSet slider)
{
    if (slider == SLIDER_M)
        return (Range){fmin(floor(scene->m), 0), fmax(ceil(scene->m), 10)};
    if (slider == SLIDER_TAU)
        return (Range){fmin(floor(scene->tau), 0), fmax(ceil(scene->tau), 20)};
    return scene->fixed_x > 1 ? (Range){fmin(scene->fixed_x, 1.1), fmax(scene->fixed_x, 10)}
                              : (Range){fmin(scene->fixed_x, -0.9), 1};
}

/* A range that the user typed stays for as long as its slider is the chosen one. */
static void on_slider(AnimationDialog *self)
{
    const guint item = gtk_drop_down_get_selected(self->slider);

    if (item >= G_N_ELEMENTS(SLIDERS) || SLIDERS[self->offered[item]].key == self->animation.key)
        return;

    const Range range =
        usual_range(&self->parent.subject.scene, SLIDERS[self->offered[item]].slider);
    self->animation.key = SLIDERS[self->offered[item]].key;
    number_entry_show(self->from, range.from);
    number_entry_show(self->to, range.to);
}

static const char *read_controls(ExportDialog *dialog)
{
    AnimationDialog *self = UI_ANIMATION_DIALOG(dialog);
    Animation *animation = &self->animation;
    g_autoptr(GError) error = NULL;

    if (!export_dialog_number(dialog, self->from, &animation->range.from) ||
        !export_dialog_number(dialog, self->to, &animation->range.to) ||
        !export_dialog_number(dialog, self->seconds, &animation->seconds))
        return NULL;
    if (!animation_check_range(animation->key, animation->range, &error))
        export_dialog_judge(dialog, self->to, error);
    else if (!animation_check_seconds(animation->seconds, &error))
        export_dialog_judge(dialog, self->seconds, error);
    return error ? NULL : ANIMATION_SUFFIX;
}

static void save(ExportDialog *dialog, const char *path)
{
    const AnimationDialog *self = UI_ANIMATION_DIALOG(dialog);
    FigureSize size = ANIMATION_USUAL_SIZE;

    size.scale = SCALES[gtk_drop_down_get_selected(self->size)];
    export_start_animation(dialog->host.notices, &dialog->subject, self->animation, size, path);
}

static void animation_dialog_class_init(AnimationDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    class->parent_class.read = read_controls;
    class->parent_class.save = save;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                RESOURCES "/export/animation-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, AnimationDialog, slider);
    gtk_widget_class_bind_template_child(widget_class, AnimationDialog, size);
    gtk_widget_class_bind_template_child(widget_class, AnimationDialog, from);
    gtk_widget_class_bind_template_child(widget_class, AnimationDialog, to);
    gtk_widget_class_bind_template_child(widget_class, AnimationDialog, seconds);
    gtk_widget_class_bind_template_callback(widget_class, on_slider);
}

static void animation_dialog_init(AnimationDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_drop_down_set_selected(self->size, 1);
    number_entry_show(self->seconds, ANIMATION_USUAL_SECONDS);
}

static void offer_sliders(AnimationDialog *self, MainSliderSet shown, MainSliderSet playing)
{
    g_autoptr(GtkStringList) names = gtk_string_list_new(NULL);
    guint n = 0, chosen = GTK_INVALID_LIST_POSITION;

    for (size_t i = 0; i < G_N_ELEMENTS(SLIDERS); i++) {
        if (!(shown & SLIDERS[i].slider))
            continue;
        if (playing ? playing & SLIDERS[i].slider : SLIDERS[i].key == self->animation.key)
            chosen = n;
        self->offered[n++] = i;
        gtk_string_list_append(names, _(SLIDERS[i].name));
    }
    g_signal_handlers_block_by_func(self->slider, G_CALLBACK(on_slider), self);
    gtk_drop_down_set_model(self->slider, G_LIST_MODEL(names));
    gtk_drop_down_set_selected(self->slider, MIN(chosen, n - 1));
    g_signal_handlers_unblock_by_func(self->slider, G_CALLBACK(on_slider), self);
    on_slider(self);
}

void animation_dialog_open(PageHost host, MainSliderSet shown, MainSliderSet playing)
{
    ExportDialog *dialog = export_dialog_for(animation_dialog_get_type(), host);

    offer_sliders(UI_ANIMATION_DIALOG(dialog), shown, playing);
    export_dialog_present(dialog);
}
