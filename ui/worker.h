/* Runs jobs on a GLib thread, one at a time. Of those that wait, only the newest is kept. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>

/* The first member of a struct that holds a job's own copies of its inputs, and its result. */
typedef struct Job Job;
struct Job {
    void (*run)(Job *job, GCancellable *cancellable); /* on the thread */
    void (*done)(Job *job);  /* back on the main thread, unless the job was cancelled */
    void (*clear)(Job *job); /* releases what it holds; may be NULL */
    bool yields;             /* is cancelled, and not waited for, when a newer job comes */
};

typedef struct Worker Worker;

Worker *worker_new(void);
/* Cancels its jobs, without waiting. */
void worker_free(Worker *worker);

/* Takes the job, which must come from g_new(). */
void worker_submit(Worker *worker, Job *job);
void worker_cancel(Worker *worker);
bool worker_is_busy(const Worker *worker);

/* Runs the main loop until every job has ended. A process must do so before it exits, or a
 * cancelled export could not remove its temporary file. */
void workers_drain(void);
