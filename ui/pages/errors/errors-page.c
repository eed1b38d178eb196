#include "ui/pages/errors/errors-page.h"

#include "ui/pages/errors/errors-panel.h"
#include "ui/plot/errors/errors-plot.h"

#include <glib/gi18n.h>

struct _ErrorsPage {
    Page parent;
    FileCheck *check;
};

G_DEFINE_FINAL_TYPE(ErrorsPage, errors_page, page_get_type())

static Comparison *comparison_of(const Page *page)
{
    return editor_subject(page->host.editor).comparison;
}

static FileCheck *check_of(Page *page)
{
    return UI_ERRORS_PAGE(page)->check;
}

void errors_page_open(ErrorsPage *self, const char *path)
{
    file_check_open(self->check, path);
}

/* The user's points are judged against the library, so the curves under them must be its own. */
static void show_row(Page *page, const ComparedRow *compared)
{
    Subject subject = editor_subject(page->host.editor);
    const Point point = compared->row.point;

    if (!point_in_domain(point))
        return;
    subject.program = NULL;
    subject.scene.method.expansion = CONICAL_AUTOMATIC;
    subject.scene.convention = comparison_settings(subject.comparison)->meant.convention;
    editor_change_subject(page->host.editor, &subject);
    editor_show_point(page->host.editor, point);
}

static void show_ranked(Page *page, int rank)
{
    const Comparison *comparison = comparison_of(page);

    if (rank >= 0 && (size_t)rank < comparison_size(comparison))
        show_row(page, comparison_row(comparison, comparison_ranked(comparison, rank)));
}

static bool open_file(Page *page, const char *path)
{
    errors_page_open(UI_ERRORS_PAGE(page), path);
    return true;
}

static void on_chosen(GtkWidget *owner, const char *path)
{
    errors_page_open(UI_ERRORS_PAGE(owner), path);
}

static void choose_file(Page *page)
{
    chooser_ask(page->host.chooser, GTK_WIDGET(page),
                (FileQuestion){_("Check My Numbers"), .chosen = on_chosen});
}

static void close_file(Page *page)
{
    file_check_close(check_of(page));
}

static bool has_file(Page *page)
{
    return file_check_settings(check_of(page));
}

static bool is_dlmf(Page *page)
{
    return has_file(page) && file_check_settings(check_of(page))->meant.convention == CONICAL_DLMF;
}

static bool is_as_printed(Page *page)
{
    return has_file(page) && file_check_settings(check_of(page))->meant.as_printed;
}

static void change_meant(Page *page, bool dlmf, bool as_printed)
{
    FileSettings settings = *file_check_settings(check_of(page));

    settings.meant = (Meant){dlmf ? CONICAL_DLMF : CONICAL_PAPER, as_printed};
    file_check_change(check_of(page), &settings);
}

static void toggle_dlmf(Page *page)
{
    change_meant(page, !is_dlmf(page), is_as_printed(page));
}

static void toggle_as_printed(Page *page)
{
    change_meant(page, is_dlmf(page), !is_as_printed(page));
}

static void check_again(Page *page)
{
    change_meant(page, is_dlmf(page), is_as_printed(page));
}

static void go_to_worst(Page *page)
{
    show_ranked(page, 0);
}

/* Finds the clicked one of the rows, of which there may be a million. */
typedef struct {
    Job job;
    Page *page;
    Frame *frame;
    Position position;
    const ComparedRow *found;
} PickJob;

static void pick_row(Job *job, G_GNUC_UNUSED GCancellable *cancellable)
{
    PickJob *self = (PickJob *)job;
    const double zoom = self->frame->canvas.zoom;

    self->found = errors_plot_pick(&self->frame->figure->subject, self->frame->panels.panel[0],
                                   (Position){self->position.x / zoom, self->position.y / zoom});
}

static void open_row(Job *job)
{
    const PickJob *self = (const PickJob *)job;

    if (self->found && self->frame->figure->subject.comparison == comparison_of(self->page))
        show_row(self->page, self->found);
}

static void clear_pick(Job *job)
{
    frame_unref(((PickJob *)job)->frame);
}

static void click(Page *page, Position position)
{
    PickJob *job = g_new(PickJob, 1);

    *job = (PickJob){{pick_row, open_row, clear_pick}, page, frame_ref(page->frame), position};
    worker_submit(page->worker, &job->job);
}

static MainSliderSet sliders(G_GNUC_UNUSED const Scene *scene)
{
    return 0;
}

static void start(Page *page)
{
    UI_ERRORS_PAGE(page)->check = file_check_new(page);
    page->readout = errors_panel_new(page->host.editor, check_of(page));
}

static const PageAction ACTIONS[] = {
    {"compare", choose_file, .anywhere = true},
    {"close-comparison", close_file},
    {"dlmf-sign", toggle_dlmf, .enabled = has_file, .state = is_dlmf},
    {"as-printed", toggle_as_printed, .enabled = has_file, .state = is_as_printed},
    {"check-again", check_again, .enabled = has_file},
    {"show-row", .run_with = show_ranked},
    {"worst", go_to_worst},
    {NULL},
};

static void errors_page_unroot(GtkWidget *widget)
{
    file_check_stop(UI_ERRORS_PAGE(widget)->check);
    GTK_WIDGET_CLASS(errors_page_parent_class)->unroot(widget);
}

static void errors_page_finalize(GObject *object)
{
    g_object_unref(UI_ERRORS_PAGE(object)->check);
    G_OBJECT_CLASS(errors_page_parent_class)->finalize(object);
}

static void errors_page_class_init(ErrorsPageClass *class)
{
    PageClass *page = &class->parent_class;

    G_OBJECT_CLASS(class)->finalize = errors_page_finalize;
    GTK_WIDGET_CLASS(class)->unroot = errors_page_unroot;
    page->title = N_("My numbers");
    page->actions = ACTIONS;
    page->sliders = sliders;
    page->start = start;
    page->open_file = open_file;
    page->click = click;
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                RESOURCES "/errors/errors-page.ui");
}

static void errors_page_init(ErrorsPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
