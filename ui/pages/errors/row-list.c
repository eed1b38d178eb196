#include "ui/pages/errors/row-list.h"

#include "ui/plot/typeset.h"
#include "ui/worker.h"

#include <glib/gi18n.h>
#include <math.h>

enum { MOST_ROWS = 200 };

struct _RowList {
    GtkBox parent;
    GtkLabel *summary;
    GtkWidget *sign_offer;
    GtkColumnView *table;
    GtkStringList *rows; /* each the markup of its cells, with tabs between */

    Editor *editor;
    Worker *worker;
    Comparison *comparison;
    double tolerance;
};

G_DEFINE_FINAL_TYPE(RowList, row_list, GTK_TYPE_BOX)

typedef struct {
    Job job;
    RowList *list;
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

    gtk_label_set_markup(self->list->summary, markup);
    gtk_widget_set_visible(self->list->sign_offer, summary_suggests_other_sign(&self->summary));
}

static void clear(Job *job)
{
    comparison_unref(((SummaryJob *)job)->comparison);
}

static const ComparedRow *ranked(const RowList *self, guint rank)
{
    return comparison_row(self->comparison, comparison_ranked(self->comparison, rank));
}

static char *cells_of(const ComparedRow *compared)
{
    Quantity worst = QUANTITY_P;

    while (worst < QUANTITY_DR && compared->errors[worst] != compared->error)
        worst++;
    return g_strdup_printf(
        "%lu\t%s\t%s\t%s\t%s\t%s", compared->row.line, typeset_exact(compared->row.point.x).text,
        typeset_exact(compared->row.point.m).text, typeset_exact(compared->row.point.tau).text,
        isinf(compared->error) ? _("not finite") : typeset_number(compared->error, 2).text,
        QUANTITIES[worst].markup[false]);
}

static void fill(RowList *self)
{
    g_autoptr(GPtrArray) rows = g_ptr_array_new_null_terminated(MOST_ROWS, g_free, TRUE);
    const size_t n = self->comparison ? MIN(comparison_size(self->comparison), MOST_ROWS) : 0;

    for (guint rank = 0; rank < n && !isnan(ranked(self, rank)->error); rank++)
        g_ptr_array_add(rows, cells_of(ranked(self, rank)));
    gtk_string_list_splice(self->rows, 0, g_list_model_get_n_items(G_LIST_MODEL(self->rows)),
                           (const char *const *)rows->pdata);
}

static void on_changed(RowList *self)
{
    const Subject subject = editor_subject(self->editor);
    const bool new_rows = subject.comparison != self->comparison;

    if (new_rows) {
        g_clear_pointer(&self->comparison, comparison_unref);
        self->comparison = subject.comparison ? comparison_ref(subject.comparison) : NULL;
        fill(self);
    }
    if (self->comparison && (new_rows || subject.scene.tolerance != self->tolerance)) {
        SummaryJob *job = g_new(SummaryJob, 1);
        self->tolerance = subject.scene.tolerance;
        *job = (SummaryJob){
            {run, done, clear}, self, comparison_ref(self->comparison), {self->tolerance}};
        worker_submit(self->worker, &job->job);
    }
}

static void on_activate(RowList *self, guint rank)
{
    editor_show_point(self->editor, ranked(self, rank)->row.point);
}

static void setup_cell(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *item)
{
    gtk_list_item_set_child(item, g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, NULL));
}

static void bind_cell(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *item, gpointer column)
{
    g_auto(GStrv) cells =
        g_strsplit(gtk_string_object_get_string(gtk_list_item_get_item(item)), "\t", -1);
    gtk_label_set_markup(GTK_LABEL(gtk_list_item_get_child(item)), cells[GPOINTER_TO_INT(column)]);
}

static void row_list_dispose(GObject *object)
{
    RowList *self = UI_ROW_LIST(object);

    g_clear_pointer(&self->worker, worker_free);
    g_clear_pointer(&self->comparison, comparison_unref);
    g_clear_object(&self->editor);
    G_OBJECT_CLASS(row_list_parent_class)->dispose(object);
}

static void row_list_class_init(RowListClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = row_list_dispose;
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "/errors/row-list.ui");
    gtk_widget_class_bind_template_child(widget_class, RowList, summary);
    gtk_widget_class_bind_template_child(widget_class, RowList, sign_offer);
    gtk_widget_class_bind_template_child(widget_class, RowList, table);
    gtk_widget_class_bind_template_child(widget_class, RowList, rows);
    gtk_widget_class_bind_template_callback(widget_class, on_activate);
}

static void row_list_init(RowList *self)
{
    const char *const titles[] = {_("Line"), "x", "m", "τ", _("Error"), _("Worst in")};

    gtk_widget_init_template(GTK_WIDGET(self));
    self->worker = worker_new();
    for (int i = 0; i < (int)G_N_ELEMENTS(titles); i++) {
        GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
        g_signal_connect(factory, "setup", G_CALLBACK(setup_cell), NULL);
        g_signal_connect(factory, "bind", G_CALLBACK(bind_cell), GINT_TO_POINTER(i));

        g_autoptr(GtkColumnViewColumn) column = gtk_column_view_column_new(titles[i], factory);
        gtk_column_view_column_set_expand(column, TRUE);
        gtk_column_view_append_column(self->table, column);
    }
}

GtkWidget *row_list_new(Editor *editor)
{
    RowList *self = g_object_new(row_list_get_type(), NULL);

    self->editor = g_object_ref(editor);
    editor_watch(editor, G_CALLBACK(on_changed), G_OBJECT(self));
    on_changed(self);
    return GTK_WIDGET(self);
}
