#include "ui/window/fold.h"

#include "ui/signals.h"

/* What the header bar needs for its tabs. Half of a screen of 1920 pixels is still wide. */
enum { LEAST_WIDE = 930 };

struct _Fold {
    GtkWidget parent;
    bool narrow, revealed;
    guint idle;
};

G_DEFINE_FINAL_TYPE(Fold, fold, GTK_TYPE_WIDGET)

static guint changed_signal;

static int least_width(GtkWidget *widget)
{
    int width;

    gtk_widget_measure(widget, GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL, NULL);
    return width;
}

/* What the sidebar takes from the content, at a width of the whole. */
static int indent_at(GtkWidget *widget, int width)
{
    const int side = least_width(gtk_widget_get_last_child(widget));
    const int both = side + least_width(gtk_widget_get_first_child(widget));

    return width >= MAX(LEAST_WIDE, both) ? side : 0;
}

static void fold_measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                         int *natural, G_GNUC_UNUSED int *minimum_baseline,
                         G_GNUC_UNUSED int *natural_baseline)
{
    const bool has_width = orientation == GTK_ORIENTATION_VERTICAL && for_size >= 0;

    gtk_widget_measure(gtk_widget_get_first_child(widget), orientation,
                       has_width ? for_size - indent_at(widget, for_size) : -1, minimum, natural,
                       NULL, NULL);
}

static GtkSizeRequestMode fold_get_request_mode(G_GNUC_UNUSED GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void announce(gpointer data)
{
    UI_FOLD(data)->idle = 0;
    g_signal_emit(data, changed_signal, 0);
}

static void fold_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    Fold *self = UI_FOLD(widget);
    GtkWidget *sidebar = gtk_widget_get_last_child(widget);
    const int side = least_width(sidebar), indent = indent_at(widget, width);
    const bool narrow = width < LEAST_WIDE || indent < side;

    /* Listeners show and hide widgets, which they must not do in the midst of a layout. */
    if (narrow != self->narrow && !self->idle) {
        self->idle = g_idle_add_once(announce, self);
        g_source_set_priority(g_main_context_find_source_by_id(NULL, self->idle), G_PRIORITY_HIGH);
    }
    self->narrow = narrow;
    self->revealed &= narrow;
    gtk_widget_set_child_visible(sidebar, !narrow || self->revealed);
    gtk_widget_size_allocate(gtk_widget_get_first_child(widget),
                             &(GtkAllocation){indent, 0, width - indent, height}, baseline);
    if (gtk_widget_get_child_visible(sidebar))
        gtk_widget_size_allocate(sidebar, &(GtkAllocation){0, 0, side, height}, baseline);
}

static void fold_unroot(GtkWidget *widget)
{
    g_clear_handle_id(&UI_FOLD(widget)->idle, g_source_remove);
    GTK_WIDGET_CLASS(fold_parent_class)->unroot(widget);
}

static void fold_dispose(GObject *object)
{
    for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(object)));)
        gtk_widget_unparent(child);
    G_OBJECT_CLASS(fold_parent_class)->dispose(object);
}

static void fold_class_init(FoldClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = fold_dispose;
    widget_class->measure = fold_measure;
    widget_class->get_request_mode = fold_get_request_mode;
    widget_class->size_allocate = fold_size_allocate;
    widget_class->unroot = fold_unroot;
    changed_signal = plain_signal_new("changed", G_TYPE_FROM_CLASS(class));
}

static void fold_init(G_GNUC_UNUSED Fold *self)
{
}

bool fold_is_narrow(Fold *self)
{
    return self->narrow;
}

bool fold_is_revealed(Fold *self)
{
    return self->revealed;
}

void fold_reveal(Fold *self, bool revealed)
{
    GtkWidget *sidebar = gtk_widget_get_last_child(GTK_WIDGET(self));

    self->revealed = revealed && self->narrow;
    gtk_widget_set_child_visible(sidebar, !self->narrow || self->revealed);
    gtk_widget_queue_allocate(GTK_WIDGET(self));
    g_signal_emit(self, changed_signal, 0);
}
