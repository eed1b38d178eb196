#include "ui/pages/errors/errors-page.h"

#include "ui/controls/notice.h"
#include "ui/pages/errors/row-list.h"
#include "ui/plot/errors/errors-plot.h"

#include <glib/gi18n.h>

struct _ErrorsPage {
    Page parent;
    guint n_loads; /* asked for so far: only the last one counts */
};

G_DEFINE_FINAL_TYPE(ErrorsPage, errors_page, page_get_type())

static Comparison *comparison_of(const Page *page)
{
    return editor_subject(page->host.editor).comparison;
}

/* NULL closes the file. */
static void set_comparison(Page *page, Comparison *comparison)
{
    Subject subject = editor_subject(page->host.editor);

    subject.comparison = comparison;
    if (comparison)
        subject.scene.page = page->id;
    editor_change_subject(page->host.editor, &subject);
}

/* Reads a file or, without a path, the rows at hand in the other sign. */
typedef struct {
    Task task;
    ErrorsPage *page;
    guint serial;
    char *path;
    Comparison *old, *result;
} LoadTask;

static gboolean load(Task *task, Progress *progress, GError **error)
{
    LoadTask *self = (LoadTask *)task;

    self->result = self->path ? comparison_load(self->path, false, progress, error)
                              : comparison_swap_sign(self->old, progress, error);
    return self->result != NULL;
}

static char *loaded(Task *task)
{
    const LoadTask *self = (const LoadTask *)task;
    Page *page = &self->page->parent;

    /* Another file may have been asked for meanwhile, or this one closed. */
    if (self->serial == self->page->n_loads && (self->path || comparison_of(page)))
        set_comparison(page, self->result);
    return NULL;
}

static void clear_load(Task *task)
{
    LoadTask *self = (LoadTask *)task;

    g_free(self->path);
    g_clear_pointer(&self->old, comparison_unref);
    g_clear_pointer(&self->result, comparison_unref);
}

void errors_page_open(ErrorsPage *self, const char *path)
{
    LoadTask *task = g_new(LoadTask, 1);

    *task = (LoadTask){{.run = load,
                        .succeed = loaded,
                        .clear = clear_load,
                        .failure = _("The file was not checked."),
                        .cancelled = _("The check was cancelled.")},
                       self,
                       ++self->n_loads,
                       g_strdup(path),
                       path ? NULL : comparison_ref(comparison_of(&self->parent))};
    notice_run(self->parent.host.notices, _("Checking your numbers…"), &task->task);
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
    set_comparison(page, NULL);
}

static void swap_sign(Page *page)
{
    errors_page_open(UI_ERRORS_PAGE(page), NULL);
}

static bool has_dlmf_sign(Page *page)
{
    return comparison_has_dlmf_sign(comparison_of(page));
}

static void go_to_worst(Page *page)
{
    const Comparison *comparison = comparison_of(page);

    editor_show_point(page->host.editor,
                      comparison_row(comparison, comparison_ranked(comparison, 0))->row.point);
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

    if (self->found)
        editor_show_point(self->page->host.editor, self->found->row.point);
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
    page->readout = row_list_new(page->host.editor);
}

static const PageAction ACTIONS[] = {
    {"compare", choose_file, .anywhere = true},
    {"close-comparison", close_file},
    {"dlmf-sign", swap_sign, .state = has_dlmf_sign},
    {"worst", go_to_worst},
    {NULL},
};

static void errors_page_class_init(ErrorsPageClass *class)
{
    PageClass *page = &class->parent_class;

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
