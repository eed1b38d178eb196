#include "ui/pages/errors/row-list.h"

#include "ui/plot/typeset.h"

#include <glib/gi18n.h>
#include <math.h>

enum { MOST_ROWS = 200, ARGUMENT_COLUMN = 1 };

struct _RowList {
    GtkBox parent;
    GtkColumnView *table;
    GtkStringList *rows; /* each the markup of its cells, with tabs between */
};

G_DEFINE_FINAL_TYPE(RowList, row_list, GTK_TYPE_BOX)

static const char *const ARGUMENTS[] = {[CONICAL_X] = "x",
                                        [CONICAL_THETA] = "θ",
                                        [CONICAL_XI] = "ξ",
                                        [CONICAL_X_MINUS_1] = "x − 1",
                                        [CONICAL_X_PLUS_1] = "x + 1"};

static const char *name_of(Meaning column)
{
    return column.role >= ROLE_P && column.role <= ROLE_DR
               ? QUANTITIES[column.role - ROLE_P].markup[0]
               : meaning_name(column);
}

/* The point is given in short, and the two values with the digits that show them apart. */
static char *cells_of(const ComparedRow *compared, ConicalArgument usual)
{
    const Point point = compared->row.point;
    const int digits = (int)CLAMP(ceil(-log10(compared->error)) + 3, 6, 17);
    const double at = point_for_library(point).at;
    const bool is_near_1 = point.argument == CONICAL_X && fabs(fabs(at) - 1) < 1e-4;
    g_autofree char *kind = point.argument == usual
                                ? g_strdup("")
                                : g_strconcat(ARGUMENTS[point.argument], " = ", NULL);

    return g_strdup_printf("%lu\t%s%s\t%s\t%s\t%s\t%s\t%s\t%s", compared->row.line, kind,
                           (is_near_1 ? typeset_exact(at) : typeset_number(at, 8)).text,
                           typeset_number(point.m, 8).text, typeset_number(point.tau, 8).text,
                           isinf(compared->error) ? _("not finite")
                                                  : typeset_number(compared->error, 2).text,
                           name_of(compared->worst), typeset_scaled(compared->value, digits).text,
                           typeset_scaled(compared->truth, digits).text);
}

void row_list_show(RowList *self, const Comparison *comparison)
{
    g_autoptr(GPtrArray) rows = g_ptr_array_new_null_terminated(MOST_ROWS, g_free, TRUE);
    const size_t n = MIN(comparison_size(comparison), MOST_ROWS);
    const ConicalArgument usual = n ? comparison_row(comparison, 0)->row.point.argument : CONICAL_X;
    g_autoptr(GtkColumnViewColumn) column =
        g_list_model_get_item(gtk_column_view_get_columns(self->table), ARGUMENT_COLUMN);

    for (size_t rank = 0; rank < n; rank++) {
        const ComparedRow *compared =
            comparison_row(comparison, comparison_ranked(comparison, rank));
        if (!isnan(compared->error))
            g_ptr_array_add(rows, cells_of(compared, usual));
    }
    gtk_column_view_column_set_title(column, ARGUMENTS[usual]);
    gtk_string_list_splice(self->rows, 0, g_list_model_get_n_items(G_LIST_MODEL(self->rows)),
                           (const char *const *)rows->pdata);
}

static void on_activate(RowList *self, guint rank)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "page.show-row", "i", (int)rank);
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

static void row_list_class_init(RowListClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "/errors/row-list.ui");
    gtk_widget_class_bind_template_child(widget_class, RowList, table);
    gtk_widget_class_bind_template_child(widget_class, RowList, rows);
    gtk_widget_class_bind_template_callback(widget_class, on_activate);
}

static void row_list_init(RowList *self)
{
    const char *const titles[] = {
        _("Line"), "x", "m", "τ", _("Error"), _("In"), _("Your value"), _("True value")};

    gtk_widget_init_template(GTK_WIDGET(self));
    for (int i = 0; i < (int)G_N_ELEMENTS(titles); i++) {
        GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
        g_signal_connect(factory, "setup", G_CALLBACK(setup_cell), NULL);
        g_signal_connect(factory, "bind", G_CALLBACK(bind_cell), GINT_TO_POINTER(i));

        g_autoptr(GtkColumnViewColumn) column = gtk_column_view_column_new(titles[i], factory);
        gtk_column_view_column_set_expand(column, TRUE);
        gtk_column_view_append_column(self->table, column);
    }
}
