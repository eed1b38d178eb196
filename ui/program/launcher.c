#include "ui/program/launcher.h"

#include "ui/controls/notice.h"
#include "ui/program/launch.h"
#include "ui/signals.h"

#include <glib/gi18n.h>

/* The files are polled. A file monitor watches a name in one folder, and so misses a change behind
 * a symbolic link, or one made from another machine. */
enum { POLL_MILLISECONDS = 200 };

struct _Launcher {
    GObject parent;
    Editor *editor;
    GtkBox *notices;
    PageChooser choose_page;
    Worker *worker;

    Launch *last;               /* the last to finish, even if it failed */
    guint polling;              /* while its files are followed */
    char *stamp;                /* of those files, at the last poll */
    bool in_use;                /* the subject has the program, as far as we know */
    ConicalExpansion expansion; /* the subject's, likewise */
};

G_DEFINE_FINAL_TYPE(Launcher, launcher, G_TYPE_OBJECT)

static guint changed_signal;

typedef enum { CAUSE_DIALOG, CAUSE_METHOD_LIST, CAUSE_FILE } Cause;

typedef struct {
    Job job;
    Launcher *launcher;
    Cause cause;
    Launch *launch;
} LaunchJob;

static void submit(Launcher *self, Cause cause, Launch *launch);

/* An editor or a linker writes a file in several steps, so we wait until two polls agree. */
static gboolean poll_files(gpointer data)
{
    Launcher *self = data;
    const Launch *last = self->last;
    g_autofree char *before = self->stamp;

    self->stamp = program_stamp(last->program);
    if (g_strcmp0(before, self->stamp) == 0 && !program_check_unchanged(last->program, NULL))
        submit(self, CAUSE_FILE, launch_new(last->command, last->point_seconds));
    return G_SOURCE_CONTINUE;
}

static void forget_files(Launcher *self)
{
    g_clear_handle_id(&self->polling, g_source_remove);
    g_clear_pointer(&self->stamp, g_free);
}

static void follow_files(Launcher *self)
{
    forget_files(self);
    self->polling = g_timeout_add(POLL_MILLISECONDS, poll_files, self);
}

/* A program that no longer works is removed from the subject, so that its old values are not taken
 * for new ones. */
static void update_subject(Launcher *self, Cause cause)
{
    const Launch *launch = self->last;
    Subject subject = editor_subject(self->editor);

    subject.program = launch->error ? NULL : launch->program;
    if (subject.program)
        subject.scene.method.expansion = CONICAL_AUTOMATIC;
    if (subject.program && launch->is_example)
        example_set_view(launch->example, &subject.scene);
    if (subject.program && cause == CAUSE_DIALOG)
        self->choose_page(&subject.scene, launch->is_example);
    self->in_use = subject.program != NULL;
    editor_change_subject(self->editor, &subject);
}

static void show_notice(Launcher *self, Cause cause)
{
    const Launch *launch = self->last;
    const char *failure = _("Your program does not run. “Check My Program” shows what it printed.");

    notice_withdraw(self->notices, failure);
    if (launch->error && cause != CAUSE_DIALOG) {
        notice_complain(self->notices, failure, launch->error);
    } else if (cause == CAUSE_FILE) {
        g_autofree char *news = g_strdup_printf(_("“%s” has changed, and is being checked again."),
                                                program_name(launch->program));
        notice_tell(self->notices, news);
    }
}

static void run(Job *job, GCancellable *cancellable)
{
    launch_run(((LaunchJob *)job)->launch, cancellable);
}

static void done(Job *job)
{
    LaunchJob *finished = (LaunchJob *)job;
    Launcher *self = finished->launcher;

    g_clear_pointer(&self->last, launch_free);
    self->last = g_steal_pointer(&finished->launch);
    update_subject(self, finished->cause);
    /* A program that an edit broke is awaited. A command that was refused is not. */
    if (self->in_use || (finished->cause == CAUSE_FILE && self->last->program))
        follow_files(self);
    show_notice(self, finished->cause);
    g_signal_emit(self, changed_signal, 0);
}

static void clear(Job *job)
{
    g_clear_pointer(&((LaunchJob *)job)->launch, launch_free);
}

static void submit(Launcher *self, Cause cause, Launch *launch)
{
    LaunchJob *job = g_new(LaunchJob, 1);

    *job = (LaunchJob){{run, done, clear, .yields = true}, self, cause, launch};
    forget_files(self);
    worker_submit(self->worker, &job->job);
    g_signal_emit(self, changed_signal, 0);
}

/* The editor drops the program when the user turns to a method or opens a scene. A choice of method
 * also overrules a program that is still starting, or that is awaited. */
static void on_subject_changed(Launcher *self)
{
    const Subject subject = editor_subject(self->editor);
    const bool method_chosen = subject.scene.method.expansion != self->expansion;

    self->expansion = subject.scene.method.expansion;
    if (!subject.program && (self->in_use || method_chosen))
        launcher_stop(self);
}

static void on_opened(Launcher *self)
{
    if (!editor_subject(self->editor).program)
        launcher_stop(self);
}

static void launcher_finalize(GObject *object)
{
    Launcher *self = UI_LAUNCHER(object);

    forget_files(self);
    worker_free(self->worker);
    g_clear_pointer(&self->last, launch_free);
    g_object_unref(self->editor);
    G_OBJECT_CLASS(launcher_parent_class)->finalize(object);
}

static void launcher_class_init(LauncherClass *class)
{
    G_OBJECT_CLASS(class)->finalize = launcher_finalize;
    changed_signal = plain_signal_new("changed", G_TYPE_FROM_CLASS(class));
}

static void launcher_init(Launcher *self)
{
    self->worker = worker_new();
}

Launcher *launcher_new(Editor *editor, GtkBox *notices, PageChooser choose_page)
{
    Launcher *self = g_object_new(launcher_get_type(), NULL);

    self->editor = g_object_ref(editor);
    self->notices = notices;
    self->choose_page = choose_page;
    self->expansion = editor_scene(editor)->method.expansion;
    editor_watch(editor, G_CALLBACK(on_subject_changed), G_OBJECT(self));
    g_signal_connect_object(editor, "opened", G_CALLBACK(on_opened), self, G_CONNECT_SWAPPED);
    return self;
}

void launcher_start(Launcher *self, const char *command, double point_seconds)
{
    submit(self, CAUSE_DIALOG, launch_new(command, point_seconds));
}

void launcher_start_example(Launcher *self, Example example, double point_seconds)
{
    submit(self, CAUSE_DIALOG, launch_new_example(example, point_seconds));
}

bool launcher_restart(Launcher *self)
{
    if (launcher_command(self))
        submit(self, CAUSE_METHOD_LIST, launch_new(self->last->command, self->last->point_seconds));
    return launcher_command(self) != NULL;
}

void launcher_cancel(Launcher *self)
{
    worker_cancel(self->worker);
    if (self->in_use)
        follow_files(self);
    g_signal_emit(self, changed_signal, 0);
}

void launcher_stop(Launcher *self)
{
    self->in_use = false;
    forget_files(self);
    launcher_cancel(self);
}

bool launcher_is_in_use(Launcher *self)
{
    return self->in_use;
}

bool launcher_is_busy(Launcher *self)
{
    return worker_is_busy(self->worker);
}

const char *launcher_command(Launcher *self)
{
    return self->last ? self->last->command : NULL;
}

const GError *launcher_failure(Launcher *self)
{
    return self->last ? self->last->error : NULL;
}

char *launcher_log(Launcher *self)
{
    if (self->last && self->last->program)
        return program_log(self->last->program);
    return g_strdup(self->last ? self->last->build_log->str : "");
}
