#include "ui/pages/errors/column-chooser.h"

#include "core/model/error.h"
#include "core/model/number/number.h"
#include "ui/controls/number-entry.h"

#include <glib/gi18n.h>
#include <math.h>

struct _ColumnChooser {
    GtkBox parent;
    GtkGrid *grid;
    NumberEntry *m, *tau;
    GtkLabel *complaint;
    GtkWidget *accept, *reset;

    FileCheck *check;
    Comparison *comparison; /* whose preview is in the grid */
    ReadOptions shown;      /* as the choosers and the entries have it */
    bool showing;
};

G_DEFINE_FINAL_TYPE(ColumnChooser, column_chooser, GTK_TYPE_BOX)

/* In the order of the choosers' lists. */
static const struct {
    const char *label;
    Meaning meaning;
} CHOICES[] = {
    {"—", {ROLE_NONE}},
    {"x", {ROLE_ARGUMENT}},
    {"m", {ROLE_M}},
    {"τ", {ROLE_TAU}},
    {"P", {ROLE_P}},
    {"P′", {ROLE_DP}},
    {"R", {ROLE_R}},
    {"R′", {ROLE_DR}},
    {"θ (rad)", {ROLE_ARGUMENT, CONICAL_THETA, THETA_RADIANS}},
    {"θ (°)", {ROLE_ARGUMENT, CONICAL_THETA, THETA_DEGREES}},
    {"ξ", {ROLE_ARGUMENT, CONICAL_XI}},
    {"x − 1", {ROLE_ARGUMENT, CONICAL_X_MINUS_1}},
    {"x + 1", {ROLE_ARGUMENT, CONICAL_X_PLUS_1}},
    {"dP/dθ", {ROLE_P_SLOPE, CONICAL_THETA}},
    {"dP/dξ", {ROLE_P_SLOPE, CONICAL_XI}},
    {"dR/dξ", {ROLE_R_SLOPE, CONICAL_XI}},
};

static guint choice_of(Meaning meaning)
{
    if (meaning.role == ROLE_ARGUMENT && meaning.argument == CONICAL_THETA &&
        meaning.unit == THETA_UNSTATED)
        meaning.unit = THETA_RADIANS;
    guint choice = G_N_ELEMENTS(CHOICES) - 1;
    while (choice > 0 && !meaning_equal(CHOICES[choice].meaning, meaning))
        choice--;
    return choice;
}

static bool has_column(const ReadOptions *options, Role role)
{
    bool found = false;
    for (guint i = 0; i < options->n_columns; i++)
        found |= options->columns[i].role == role;
    return found;
}

static NumberEntry *entry_of(ColumnChooser *self, Role role)
{
    return role == ROLE_M ? self->m : self->tau;
}

static void show_choices(ColumnChooser *self)
{
    self->showing = true;
    for (guint i = 0; i < self->shown.n_columns; i++)
        gtk_drop_down_set_selected(GTK_DROP_DOWN(gtk_grid_get_child_at(self->grid, (int)i, 0)),
                                   choice_of(self->shown.columns[i]));
    for (Role role = ROLE_M; role <= ROLE_TAU; role++) {
        const Constant constant = self->shown.constants[role];
        NumberEntry *entry = entry_of(self, role);
        gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(entry)),
                               !has_column(&self->shown, role));
        if (!number_entry_is_edited(entry))
            number_entry_show(entry, constant.known ? constant.value : NAN);
    }
    self->showing = false;
}

static void set_options(ColumnChooser *self, const ReadOptions *options)
{
    if (!file_check_settings(self->check))
        return;
    FileSettings settings = *file_check_settings(self->check);
    settings.options = *options;
    file_check_change(self->check, &settings);
}

/* What the file states is left for it to state, since that may change further down. */
static void apply(ColumnChooser *self)
{
    ReadOptions options = self->shown;

    for (guint i = 0; i < options.n_columns; i++)
        options.columns[i] = CHOICES[choice_of(options.columns[i])].meaning;
    for (Role role = 0; role < ROLE_P; role++) {
        if (has_column(&options, role) || options.constants[role].line)
            options.constants[role] = (Constant){0};
    }
    show_choices(self);
    set_options(self, &options);
}

static void on_reset(ColumnChooser *self)
{
    set_options(self, &(ReadOptions){0});
}

static void on_chosen(ColumnChooser *self, G_GNUC_UNUSED GParamSpec *property, GtkDropDown *chooser)
{
    const Meaning meaning = CHOICES[gtk_drop_down_get_selected(chooser)].meaning;

    if (self->showing)
        return;
    /* A quantity has one column, so it leaves the one that it had. */
    for (guint i = 0; i < self->shown.n_columns; i++) {
        if (gtk_grid_get_child_at(self->grid, (int)i, 0) == GTK_WIDGET(chooser))
            self->shown.columns[i] = meaning;
        else if (self->shown.columns[i].role == meaning.role)
            self->shown.columns[i] = (Meaning){ROLE_NONE};
    }
    apply(self);
}

static void on_typed(ColumnChooser *self, NumberEntry *entry)
{
    const Role role = entry == self->m ? ROLE_M : ROLE_TAU;
    const double limit = role == ROLE_M ? CONICAL_MAX_M : CONICAL_MAX_TAU;
    Constant constant = {.known = *skip_spaces(number_entry_text(entry))};
    g_autoptr(GError) error = NULL;

    if (constant.known && number_parse(number_entry_text(entry), &constant.value, &error) &&
        fabs(constant.value) > limit)
        error_refuse(&error, _("It must be from −%g to %g"), limit, limit);
    number_entry_complain(entry, self->complaint, error);
    if (error)
        return;
    self->shown.constants[role] = constant;
    number_entry_show(entry, constant.known ? constant.value : NAN);
    apply(self);
}

static void on_revert(ColumnChooser *self, NumberEntry *entry)
{
    number_entry_complain(entry, self->complaint, NULL);
    number_entry_show(entry, NAN);
    show_choices(self);
}

static GtkWidget *drop_down_new(ColumnChooser *self, guint column)
{
    const char *labels[G_N_ELEMENTS(CHOICES) + 1] = {NULL};
    for (size_t i = 0; i < G_N_ELEMENTS(CHOICES); i++)
        labels[i] = CHOICES[i].label;

    GtkWidget *chooser = gtk_drop_down_new_from_strings(labels);
    g_autofree char *name = g_strdup_printf(_("What column %u holds"), column + 1);
    gtk_widget_set_tooltip_text(chooser, name);
    gtk_accessible_update_property(GTK_ACCESSIBLE(chooser), GTK_ACCESSIBLE_PROPERTY_LABEL, name,
                                   -1);
    g_signal_connect_swapped(chooser, "notify::selected", G_CALLBACK(on_chosen), self);
    return chooser;
}

static void fill_grid(ColumnChooser *self, const Preview *preview)
{
    for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(self->grid)));)
        gtk_grid_remove(self->grid, child);
    for (guint i = 0; i < preview->reading.n_columns; i++) {
        gtk_grid_attach(self->grid, drop_down_new(self, i), (int)i, 0, 1, 1);
        for (guint k = 0; k < preview->n_rows; k++) {
            GtkWidget *cell =
                g_object_new(GTK_TYPE_LABEL, "label", preview->rows[k][i], "xalign", 0.0,
                             "margin-start", 10, "visible", *preview->rows[k][i] != '\0', NULL);
            gtk_widget_add_css_class(cell, k == 0 ? "heading" : "numeric");
            gtk_grid_attach(self->grid, cell, (int)i, (int)k + 1, 1, 1);
        }
    }
}

void column_chooser_show(ColumnChooser *self, Comparison *comparison)
{
    const Preview *preview = comparison_preview(comparison);
    const bool overruled = comparison_settings(comparison)->options.n_columns > 0;
    g_autoptr(Comparison) old = self->comparison;

    /* The choosers stay while the cells do, and so keep the focus. */
    self->comparison = comparison_ref(comparison);
    if (!old || !preview_has_same_cells(preview, comparison_preview(old)))
        fill_grid(self, preview);
    self->shown = preview->reading;
    show_choices(self);
    gtk_widget_set_visible(self->accept, comparison_problem(comparison) && !overruled);
    gtk_widget_set_visible(self->reset, overruled);
}

void column_chooser_set_check(ColumnChooser *self, FileCheck *check)
{
    g_set_object(&self->check, check);
}

static void column_chooser_finalize(GObject *object)
{
    ColumnChooser *self = UI_COLUMN_CHOOSER(object);

    g_clear_pointer(&self->comparison, comparison_unref);
    g_clear_object(&self->check);
    G_OBJECT_CLASS(column_chooser_parent_class)->finalize(object);
}

static void column_chooser_class_init(ColumnChooserClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = column_chooser_finalize;
    g_type_ensure(number_entry_get_type());
    gtk_widget_class_set_template_from_resource(widget_class,
                                                RESOURCES "/errors/column-chooser.ui");
    gtk_widget_class_bind_template_child(widget_class, ColumnChooser, grid);
    gtk_widget_class_bind_template_child(widget_class, ColumnChooser, m);
    gtk_widget_class_bind_template_child(widget_class, ColumnChooser, tau);
    gtk_widget_class_bind_template_child(widget_class, ColumnChooser, complaint);
    gtk_widget_class_bind_template_child(widget_class, ColumnChooser, accept);
    gtk_widget_class_bind_template_child(widget_class, ColumnChooser, reset);
    gtk_widget_class_bind_template_callback(widget_class, apply);
    gtk_widget_class_bind_template_callback(widget_class, on_reset);
    gtk_widget_class_bind_template_callback(widget_class, on_typed);
    gtk_widget_class_bind_template_callback(widget_class, on_revert);
}

static void column_chooser_init(ColumnChooser *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    number_entry_set_name(self->m, _("The order m of every row"));
    number_entry_set_name(self->tau, _("The τ of every row"));
}
