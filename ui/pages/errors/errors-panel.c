#include "ui/pages/errors/errors-panel.h"

#include "core/model/error.h"
#include "ui/pages/errors/column-chooser.h"
#include "ui/pages/errors/row-list.h"
#include "ui/plot/typeset.h"

#include <glib/gi18n.h>

struct _ErrorsPanel {
    GtkBox parent;
    GtkLabel *summary, *account;
    GtkToggleButton *columns_toggle;
    GtkWidget *convention_offer, *digits_offer, *retry;
    GtkStack *lower;
    RowList *rows;
    ColumnChooser *columns;

    Editor *editor;
    Worker *worker;
    Comparison *comparison;
    double tolerance;
    bool opened_for_problem; /* the choosers came up by themselves, and have not been used */
};

G_DEFINE_FINAL_TYPE(ErrorsPanel, errors_panel, GTK_TYPE_BOX)

/* There may be a million rows to add up. */
typedef struct {
    Job job;
    ErrorsPanel *panel;
    Comparison *comparison;
    Summary summary;
} SummaryJob;

static void run(Job *job, G_GNUC_UNUSED GCancellable *cancellable)
{
    SummaryJob *self = (SummaryJob *)job;
    self->summary = comparison_summary(self->comparison, self->summary.tolerance);
}

static void done(Job *job)
{
    const SummaryJob *self = (const SummaryJob *)job;
    g_autofree char *text = summary_describe(&self->summary);
    g_autofree char *markup = typeset_sentence(text);

    gtk_label_set_markup(self->panel->summary, markup);
    gtk_widget_set_visible(self->panel->convention_offer,
                           summary_suggests_other_sign(&self->summary));
    gtk_widget_set_visible(self->panel->digits_offer, summary_suggests_as_printed(&self->summary));
}

static void clear(Job *job)
{
    comparison_unref(((SummaryJob *)job)->comparison);
}

static void show_lower_part(ErrorsPanel *self)
{
    self->opened_for_problem = false;
    gtk_stack_set_visible_child(self->lower, gtk_toggle_button_get_active(self->columns_toggle)
                                                 ? GTK_WIDGET(self->columns)
                                                 : GTK_WIDGET(self->rows));
}

/* The choosers take the place of a refusal, and leave again if the file is mended. */
static void show_columns(ErrorsPanel *self, const GError *problem)
{
    const bool has_preview = comparison_preview(self->comparison);
    const bool overruled = comparison_settings(self->comparison)->options.n_columns > 0;

    gtk_widget_set_sensitive(GTK_WIDGET(self->columns_toggle), has_preview);
    if (has_preview)
        column_chooser_show(self->columns, self->comparison);
    if (!has_preview ||
        (self->opened_for_problem && !overruled && comparison_size(self->comparison) > 0)) {
        gtk_toggle_button_set_active(self->columns_toggle, FALSE);
    } else if (problem && problem->domain == INPUT_ERROR &&
               !gtk_toggle_button_get_active(self->columns_toggle)) {
        gtk_toggle_button_set_active(self->columns_toggle, TRUE);
        self->opened_for_problem = true;
    }
}

/* Nothing that was said of other rows stays, even for the moment until the summary comes. */
static void show_comparison(ErrorsPanel *self)
{
    const GError *problem = comparison_problem(self->comparison);
    const char *account = comparison_account(self->comparison);
    g_autofree char *text =
        problem ? reader_message_without_options(problem->message) : g_strdup(_("Checking…"));
    g_autofree char *one_paragraph = g_strdelimit(g_strdup(account ? account : ""), "\n", ' ');

    gtk_label_set_text(self->summary, text);
    if (problem)
        gtk_widget_add_css_class(GTK_WIDGET(self->summary), "problem");
    else
        gtk_widget_remove_css_class(GTK_WIDGET(self->summary), "problem");
    gtk_label_set_text(self->account, one_paragraph);
    gtk_widget_set_visible(self->convention_offer, FALSE);
    gtk_widget_set_visible(self->digits_offer, FALSE);
    gtk_widget_set_visible(self->retry, problem && problem->domain != INPUT_ERROR);
    row_list_show(self->rows, self->comparison);
    show_columns(self, problem);
}

static void on_changed(ErrorsPanel *self)
{
    const Subject subject = editor_subject(self->editor);
    const bool new_rows = subject.comparison != self->comparison;

    if (new_rows) {
        worker_cancel(self->worker);
        g_clear_pointer(&self->comparison, comparison_unref);
        self->comparison = subject.comparison ? comparison_ref(subject.comparison) : NULL;
    }
    if (!self->comparison)
        return;
    if (new_rows)
        show_comparison(self);
    if (comparison_size(self->comparison) > 0 &&
        (new_rows || subject.scene.tolerance != self->tolerance)) {
        SummaryJob *job = g_new(SummaryJob, 1);
        self->tolerance = subject.scene.tolerance;
        *job = (SummaryJob){
            {run, done, clear}, self, comparison_ref(self->comparison), {self->tolerance}};
        worker_submit(self->worker, &job->job);
    }
}

static void errors_panel_dispose(GObject *object)
{
    ErrorsPanel *self = UI_ERRORS_PANEL(object);

    g_clear_pointer(&self->worker, worker_free);
    g_clear_pointer(&self->comparison, comparison_unref);
    g_clear_object(&self->editor);
    G_OBJECT_CLASS(errors_panel_parent_class)->dispose(object);
}

static void errors_panel_class_init(ErrorsPanelClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = errors_panel_dispose;
    g_type_ensure(row_list_get_type());
    g_type_ensure(column_chooser_get_type());
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "/errors/errors-panel.ui");
    gtk_widget_class_bind_template_child(widget_class, ErrorsPanel, summary);
    gtk_widget_class_bind_template_child(widget_class, ErrorsPanel, account);
    gtk_widget_class_bind_template_child(widget_class, ErrorsPanel, columns_toggle);
    gtk_widget_class_bind_template_child(widget_class, ErrorsPanel, convention_offer);
    gtk_widget_class_bind_template_child(widget_class, ErrorsPanel, digits_offer);
    gtk_widget_class_bind_template_child(widget_class, ErrorsPanel, retry);
    gtk_widget_class_bind_template_child(widget_class, ErrorsPanel, lower);
    gtk_widget_class_bind_template_child(widget_class, ErrorsPanel, rows);
    gtk_widget_class_bind_template_child(widget_class, ErrorsPanel, columns);
    gtk_widget_class_bind_template_callback(widget_class, show_lower_part);
}

static void errors_panel_init(ErrorsPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->worker = worker_new();
}

GtkWidget *errors_panel_new(Editor *editor, FileCheck *check)
{
    ErrorsPanel *self = g_object_new(errors_panel_get_type(), NULL);

    self->editor = g_object_ref(editor);
    column_chooser_set_check(self->columns, check);
    editor_watch(editor, G_CALLBACK(on_changed), G_OBJECT(self));
    on_changed(self);
    return GTK_WIDGET(self);
}
