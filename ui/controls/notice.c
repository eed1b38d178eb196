#include "ui/controls/notice.h"

enum { POLL_MILLISECONDS = 100, TELL_SECONDS = 5, LONGEST_TEXT = 600, THOUSAND = 1000 };

struct _Notice {
    GtkBox parent;
    GtkLabel *label;
    GtkProgressBar *bar;
    GtkWidget *cancel, *close;

    char *failure; /* what a complaint is withdrawn by; NULL for any other notice */
    guint timeout;
    Worker *worker;
    Task *running;
};

G_DEFINE_FINAL_TYPE(Notice, notice, GTK_TYPE_BOX)

static GtkBox *box_of(Notice *self)
{
    return GTK_BOX(gtk_widget_get_parent(GTK_WIDGET(self)));
}

static void dismiss(Notice *self)
{
    gtk_box_remove(box_of(self), GTK_WIDGET(self));
}

/* The task still reports back, since it may have got past the point of no return. */
static void on_cancel(Notice *self)
{
    g_cancellable_cancel(self->running->progress.cancellable);
}

static void notice_unroot(GtkWidget *widget)
{
    Notice *self = UI_NOTICE(widget);

    if (self->running)
        on_cancel(self);
    self->running = NULL;
    g_clear_pointer(&self->failure, g_free);
    g_clear_pointer(&self->worker, worker_free);
    g_clear_handle_id(&self->timeout, g_source_remove);
    GTK_WIDGET_CLASS(notice_parent_class)->unroot(widget);
}

static void notice_class_init(NoticeClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    widget_class->unroot = notice_unroot;
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_ALERT);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "/controls/notice.ui");
    gtk_widget_class_bind_template_child(widget_class, Notice, label);
    gtk_widget_class_bind_template_child(widget_class, Notice, bar);
    gtk_widget_class_bind_template_child(widget_class, Notice, cancel);
    gtk_widget_class_bind_template_child(widget_class, Notice, close);
    gtk_widget_class_bind_template_callback(widget_class, dismiss);
    gtk_widget_class_bind_template_callback(widget_class, on_cancel);
}

static void notice_init(Notice *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

/* Of the messages, those with this failure (NULL for plain news), or else all. */
static gboolean dismiss_some(GtkBox *box, const char *failure, bool all)
{
    gboolean any = FALSE;

    for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(box)), *next; child;
         child = next) {
        next = gtk_widget_get_next_sibling(child);
        const Notice *notice = UI_NOTICE(child);
        if (!notice->running && (all || g_strcmp0(notice->failure, failure) == 0)) {
            gtk_box_remove(box, child);
            any = TRUE;
        }
    }
    return any;
}

gboolean notice_dismiss_all(GtkBox *box)
{
    return dismiss_some(box, NULL, true);
}

void notice_withdraw(GtkBox *box, const char *what)
{
    dismiss_some(box, what, false);
}

/* It takes the place of earlier news, but not of a failure, which may be unread. */
static Notice *add(GtkBox *box, const char *text)
{
    Notice *self = g_object_new(notice_get_type(), NULL);
    /* A message may quote a damaged file. */
    g_autofree char *start = g_strndup(text, LONGEST_TEXT);
    g_autofree char *valid = g_utf8_make_valid(start, -1);

    dismiss_some(box, NULL, false);
    gtk_label_set_text(self->label, valid);
    gtk_box_append(box, GTK_WIDGET(self));
    return self;
}

static void on_told(gpointer data)
{
    UI_NOTICE(data)->timeout = 0;
    dismiss(data);
}

void notice_tell(GtkBox *box, const char *text)
{
    Notice *self = add(box, text);
    self->timeout = g_timeout_add_once(TELL_SECONDS * THOUSAND, on_told, self);
}

/* A file that was not written is not made good by another, so its whole text names the failure. */
static void complain(GtkBox *box, const char *what, const GError *error, bool of_file)
{
    g_autofree char *text = g_strconcat(what, "\n", error->message, NULL);
    Notice *self = add(box, text);
    const char *failure = of_file ? text : what;

    notice_withdraw(box, failure);
    self->failure = g_strdup(failure);
    gtk_widget_add_css_class(GTK_WIDGET(self), "failure");
}

void notice_complain(GtkBox *box, const char *what, const GError *error)
{
    complain(box, what, error, false);
}

static void report(Progress *progress, double fraction)
{
    Task *self = G_STRUCT_MEMBER_P(progress, -G_STRUCT_OFFSET(Task, progress));
    g_atomic_int_set(&self->thousandths, (int)(fraction * THOUSAND));
}

static void run(Job *job, G_GNUC_UNUSED GCancellable *cancellable)
{
    Task *self = (Task *)job;
    self->run(self, &self->progress, &self->error);
}

static void done(Job *job)
{
    Task *self = (Task *)job;
    GtkBox *box = box_of(self->notice);
    g_autofree char *news = self->error ? NULL : self->succeed(self);

    dismiss(self->notice);
    if (g_error_matches(self->error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        notice_tell(box, self->cancelled);
    else if (self->error)
        complain(box, self->failure, self->error, self->writes_file);
    else if (news)
        notice_tell(box, news);
}

static void clear(Job *job)
{
    Task *self = (Task *)job;

    self->clear(self);
    g_object_unref(self->progress.cancellable);
    g_clear_error(&self->error);
}

static gboolean on_poll(gpointer data)
{
    const Notice *self = data;

    gtk_progress_bar_set_fraction(self->bar,
                                  (double)g_atomic_int_get(&self->running->thousandths) / THOUSAND);
    return G_SOURCE_CONTINUE;
}

void notice_run(GtkBox *box, const char *doing, Task *task)
{
    Notice *self = add(box, doing);

    if (task->failure)
        notice_withdraw(box, task->failure);
    gtk_widget_set_visible(GTK_WIDGET(self->bar), TRUE);
    gtk_widget_set_visible(self->cancel, TRUE);
    gtk_widget_set_visible(self->close, FALSE);
    task->job = (Job){run, done, clear};
    task->progress = (Progress){g_cancellable_new(), report};
    task->notice = self;
    self->running = task;
    self->timeout = g_timeout_add(POLL_MILLISECONDS, on_poll, self);
    self->worker = worker_new();
    worker_submit(self->worker, &self->running->job);
}

gboolean notice_cancel_all(GtkBox *box)
{
    gboolean any = FALSE;

    for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(box)); child;
         child = gtk_widget_get_next_sibling(child)) {
        if (UI_NOTICE(child)->running) {
            on_cancel(UI_NOTICE(child));
            any = TRUE;
        }
    }
    return any;
}

const char *notice_find_writing(GtkBox *box)
{
    for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(box)); child;
         child = gtk_widget_get_next_sibling(child)) {
        const Task *task = UI_NOTICE(child)->running;
        if (task && task->writes_file && !g_cancellable_is_cancelled(task->progress.cancellable))
            return gtk_label_get_text(UI_NOTICE(child)->label);
    }
    return NULL;
}

bool notice_has_complaint(GtkBox *box)
{
    for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(box)); child;
         child = gtk_widget_get_next_sibling(child)) {
        if (UI_NOTICE(child)->failure)
            return true;
    }
    return false;
}
