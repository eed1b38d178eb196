#include "ui/pages/errors/file-check.h"

#include "ui/controls/notice.h"

#include <glib/gi18n.h>

/* A file monitor would miss a link's target, a replaced folder, and writes from another machine. */
enum { POLL_MILLISECONDS = 250 };

struct _FileCheck {
    GObject parent;
    Page *page;

    /* What was last asked for. */
    char *path;
    FileSettings settings;
    bool opening;          /* the page is yet to be turned to */
    GCancellable *loading; /* of the one load that counts; NULL if there is none */

    Worker *poller;
    guint timeout;
};

G_DEFINE_FINAL_TYPE(FileCheck, file_check, G_TYPE_OBJECT)

static Comparison *shown(const FileCheck *self)
{
    return editor_subject(self->page->host.editor).comparison;
}

/* NULL closes the file. */
static void show(FileCheck *self, Comparison *comparison)
{
    Subject subject = editor_subject(self->page->host.editor);

    subject.comparison = comparison;
    if (self->opening) {
        subject.scene.page = self->page->id;
        subject.scene.method.expansion = CONICAL_AUTOMATIC;
    }
    self->opening = false;
    editor_change_subject(self->page->host.editor, &subject);
}

static void abandon_load(FileCheck *self)
{
    g_cancellable_cancel(self->loading);
    g_clear_object(&self->loading);
}

/* After a load that came to nothing, goes back to the file that is shown. */
static void keep_shown(FileCheck *self, const GError *problem)
{
    Comparison *old = shown(self);
    const bool was_withdrawn = old && comparison_size(old) == 0 && !comparison_problem(old);
    g_autoptr(Comparison) given_up = was_withdrawn ? comparison_withdraw(old, problem) : NULL;

    g_free(self->path);
    self->path = old ? g_strdup(comparison_path(old)) : NULL;
    if (old)
        self->settings = *comparison_settings(old);
    self->opening = false;
    show(self, given_up ? given_up : old);
}

typedef struct {
    Task task;
    FileCheck *check;
    char *path;
    FileSettings settings;
    Comparison *result;
} LoadTask;

static gboolean run_load(Task *task, Progress *progress, G_GNUC_UNUSED GError **error)
{
    LoadTask *self = (LoadTask *)task;

    self->result = comparison_read(self->path, &self->settings, progress);
    return TRUE;
}

static char *finish_load(Task *task)
{
    const LoadTask *load = (const LoadTask *)task;
    FileCheck *self = load->check;
    const GError *problem = load->result ? comparison_problem(load->result) : NULL;

    if (task->progress.cancellable != self->loading)
        return NULL;
    g_clear_object(&self->loading);
    if (!load->result) {
        g_autoptr(GError) cancelled =
            g_error_new_literal(G_IO_ERROR, G_IO_ERROR_CANCELLED, _("The check was cancelled."));
        keep_shown(self, cancelled);
        return g_strdup(cancelled->message);
    }
    /* What is no table at all does not take the place of the file that is open. */
    if (self->opening && problem && !comparison_preview(load->result)) {
        g_autofree char *message = reader_message_without_options(problem->message);
        task->error = g_error_new_literal(problem->domain, problem->code, message);
        keep_shown(self, task->error);
    } else {
        show(self, load->result);
    }
    return NULL;
}

static void clear_load(Task *task)
{
    LoadTask *self = (LoadTask *)task;

    g_object_unref(self->check);
    g_free(self->path);
    g_clear_pointer(&self->result, comparison_unref);
}

static void load(FileCheck *self)
{
    LoadTask *task = g_new(LoadTask, 1);

    *task = (LoadTask){{.run = run_load,
                        .succeed = finish_load,
                        .clear = clear_load,
                        .failure = _("The file was not checked.")},
                       g_object_ref(self),
                       g_strdup(self->path),
                       self->settings};
    abandon_load(self);
    notice_run(self->page->host.notices, _("Checking your numbers…"), &task->task);
    self->loading = g_object_ref(task->task.progress.cancellable);
}

typedef struct {
    Job job;
    FileCheck *check;
    Comparison *comparison;
    bool is_current;
} PollJob;

static void run_poll(Job *job, G_GNUC_UNUSED GCancellable *cancellable)
{
    PollJob *self = (PollJob *)job;
    self->is_current = comparison_is_current(self->comparison);
}

static void finish_poll(Job *job)
{
    const PollJob *poll = (const PollJob *)job;
    FileCheck *self = poll->check;

    if (poll->is_current || poll->comparison != shown(self))
        return;
    g_autoptr(Comparison) withdrawn = comparison_withdraw(poll->comparison, NULL);
    Subject subject = editor_subject(self->page->host.editor);
    subject.comparison = withdrawn;
    editor_change_subject(self->page->host.editor, &subject);
    if (!self->loading)
        load(self);
}

static void clear_poll(Job *job)
{
    comparison_unref(((PollJob *)job)->comparison);
}

/* Withdrawn rows need no watching, and a check that the user cancelled waits for the user. */
static bool is_followed(const Comparison *comparison)
{
    const GError *problem = comparison_problem(comparison);
    return problem ? !g_error_matches(problem, G_IO_ERROR, G_IO_ERROR_CANCELLED)
                   : comparison_size(comparison) > 0;
}

static gboolean on_timeout(gpointer data)
{
    FileCheck *self = data;

    if (!self->path) {
        self->timeout = 0;
        return G_SOURCE_REMOVE;
    }
    if (shown(self) && is_followed(shown(self)) && !worker_is_busy(self->poller)) {
        PollJob *job = g_new(PollJob, 1);
        *job = (PollJob){{run_poll, finish_poll, clear_poll}, self, comparison_ref(shown(self))};
        worker_submit(self->poller, &job->job);
    }
    return G_SOURCE_CONTINUE;
}

void file_check_open(FileCheck *self, const char *path)
{
    char *whole = g_canonicalize_filename(path, NULL);

    if (g_strcmp0(whole, self->path) != 0)
        self->settings = (FileSettings){.meant.convention = page_scene(self->page)->convention};
    g_free(self->path);
    self->path = whole;
    self->opening = true;
    if (!self->timeout)
        self->timeout = g_timeout_add(POLL_MILLISECONDS, on_timeout, self);
    load(self);
}

void file_check_close(FileCheck *self)
{
    abandon_load(self);
    g_clear_pointer(&self->path, g_free);
    self->opening = false;
    show(self, NULL);
}

const FileSettings *file_check_settings(FileCheck *self)
{
    return self->path ? &self->settings : NULL;
}

void file_check_change(FileCheck *self, const FileSettings *settings)
{
    g_return_if_fail(self->path);
    self->settings = *settings;
    load(self);
}

void file_check_stop(FileCheck *self)
{
    abandon_load(self);
    worker_cancel(self->poller);
    g_clear_handle_id(&self->timeout, g_source_remove);
}

static void file_check_finalize(GObject *object)
{
    FileCheck *self = UI_FILE_CHECK(object);

    file_check_stop(self);
    worker_free(self->poller);
    g_free(self->path);
    G_OBJECT_CLASS(file_check_parent_class)->finalize(object);
}

static void file_check_class_init(FileCheckClass *class)
{
    G_OBJECT_CLASS(class)->finalize = file_check_finalize;
}

static void file_check_init(FileCheck *self)
{
    self->poller = worker_new();
}

FileCheck *file_check_new(Page *page)
{
    FileCheck *self = g_object_new(file_check_get_type(), NULL);

    self->page = page;
    return self;
}
