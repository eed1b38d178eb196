#include "ui/program/launcher.h"

#include "ui/controls/notice.h"
#include "ui/program/launch.h"
#include "ui/signals.h"

#include <glib/gi18n.h>

/* An editor or a linker writes a file in several steps. */
enum { SETTLE_MILLISECONDS = 250 };

struct _Launcher {
    GObject parent;
    Editor *editor;
    GtkBox *notices;
    PageChooser choose_page;
    Worker *worker;

    Launch *last;        /* the last to finish, even if it failed */
    GPtrArray *monitors; /* of its files, while it is followed */
    guint settling;
    bool in_use; /* the subject has the program, as far as we know */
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

static void on_settled(gpointer data)
{
    Launcher *self = data;

    self->settling = 0;
    submit(self, CAUSE_FILE, launch_new(self->last->command, self->last->point_seconds));
}

static void on_file_changed(Launcher *self)
{
    g_clear_handle_id(&self->settling, g_source_remove);
    self->settling = g_timeout_add_once(SETTLE_MILLISECONDS, on_settled, self);
}

static void forget_files(Launcher *self)
{
    for (guint i = 0; i < self->monitors->len; i++)
        g_signal_handlers_disconnect_by_data(self->monitors->pdata[i], self);
    g_ptr_array_set_size(self->monitors, 0);
    g_clear_handle_id(&self->settling, g_source_remove);
}

static void follow_files(Launcher *self)
{
    forget_files(self);
    for (char **path = self->last->files; path && *path; path++) {
        g_autoptr(GFile) file = g_file_new_for_path(*path);
        GFileMonitor *monitor = g_file_monitor_file(file, G_FILE_MONITOR_NONE, NULL, NULL);

        if (monitor) {
            g_signal_connect_swapped(monitor, "changed", G_CALLBACK(on_file_changed), self);
            g_ptr_array_add(self->monitors, monitor);
        }
    }
    if (self->last->changed_meanwhile)
        on_file_changed(self);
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

    if (launch->error && cause != CAUSE_DIALOG) {
        notice_complain(self->notices,
                        _("Your program does not run. “Check My Program” shows what it printed."),
                        launch->error);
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

/* The editor drops the program when the user turns to a method or opens a scene. */
static void on_subject_changed(Launcher *self)
{
    const Subject subject = editor_subject(self->editor);
    const bool has_method = subject.scene.method.expansion != CONICAL_AUTOMATIC;

    if (!subject.program && (self->in_use || (has_method && self->monitors->len > 0)))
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
    g_ptr_array_unref(self->monitors);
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
    self->monitors = g_ptr_array_new_with_free_func(g_object_unref);
}

Launcher *launcher_new(Editor *editor, GtkBox *notices, PageChooser choose_page)
{
    Launcher *self = g_object_new(launcher_get_type(), NULL);

    self->editor = g_object_ref(editor);
    self->notices = notices;
    self->choose_page = choose_page;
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

void launcher_stop(Launcher *self)
{
    self->in_use = false;
    worker_cancel(self->worker);
    forget_files(self);
    g_signal_emit(self, changed_signal, 0);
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
