#include "ui/worker.h"

#ifdef __SANITIZE_THREAD__
#include <sanitizer/tsan_interface.h>
#endif

struct Worker {
    GTask *running;
    Job *waiting;
};

/* Of all workers, cancelled ones too. Only the main thread counts. */
static int n_running;

/* GTask orders the threads' accesses to a job, but by locks that ThreadSanitizer cannot see. */
static void hand_over(G_GNUC_UNUSED Job *job)
{
#ifdef __SANITIZE_THREAD__
    __tsan_acquire(job);
    __tsan_release(job);
#endif
}

static void job_free(Job *job)
{
    if (job->clear)
        job->clear(job);
    g_free(job);
}

static void run(GTask *task, G_GNUC_UNUSED gpointer source, gpointer data,
                GCancellable *cancellable)
{
    Job *job = data;

    hand_over(job);
    job->run(job, cancellable);
    hand_over(job);
    g_task_return_boolean(task, TRUE);
}

static void start(Worker *worker, Job *job);

static void on_finished(G_GNUC_UNUSED GObject *source, GAsyncResult *result, gpointer data)
{
    GTask *task = G_TASK(result);
    Job *job = g_task_get_task_data(task);

    hand_over(job);
    /* After a cancellation the worker may be gone. */
    if (g_task_propagate_boolean(task, NULL)) {
        Worker *worker = data;
        g_clear_object(&worker->running);
        if (worker->waiting)
            start(worker, g_steal_pointer(&worker->waiting));
        job->done(job);
    }
    job_free(job);
    n_running--;
}

static void start(Worker *worker, Job *job)
{
    g_autoptr(GCancellable) cancellable = g_cancellable_new();

    n_running++;
    worker->running = g_task_new(NULL, cancellable, on_finished, worker);
    g_task_set_task_data(worker->running, job, NULL);
    hand_over(job);
    g_task_run_in_thread(worker->running, run);
}

Worker *worker_new(void)
{
    return g_new0(Worker, 1);
}

void worker_free(Worker *worker)
{
    worker_cancel(worker);
    g_free(worker);
}

void worker_submit(Worker *worker, Job *job)
{
    if (worker->running && ((const Job *)g_task_get_task_data(worker->running))->yields)
        worker_cancel(worker);
    g_clear_pointer(&worker->waiting, job_free);
    if (worker->running)
        worker->waiting = job;
    else
        start(worker, job);
}

void worker_cancel(Worker *worker)
{
    if (worker->running)
        g_cancellable_cancel(g_task_get_cancellable(worker->running));
    g_clear_object(&worker->running);
    g_clear_pointer(&worker->waiting, job_free);
}

bool worker_is_busy(const Worker *worker)
{
    return worker->running != NULL;
}

void workers_drain(void)
{
    while (n_running > 0)
        g_main_context_iteration(NULL, TRUE);
}
