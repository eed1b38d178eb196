/* The worker without a window, making real frames on several threads at once. */
#include "ui/plot/frame.h"
#include "ui/worker.h"

typedef struct {
    GArray *finished; /* the τ of each frame, in order of arrival */
    int cleared;
} Record;

typedef struct {
    Job job;
    Record *record;
    Subject subject;
    Frame *frame;
} TestJob;

static void make_frame(Job *job, GCancellable *cancellable)
{
    TestJob *self = (TestJob *)job;

    self->frame =
        frame_new(&self->subject, canvas_for(640, 400, 1, 1, &THEME_LIGHT), NULL, cancellable);
    /* One that yields would go on for ever. */
    while (job->yields && !g_cancellable_is_cancelled(cancellable))
        g_usleep(100);
}

static void done(Job *job)
{
    const TestJob *self = (const TestJob *)job;
    g_array_append_val(self->record->finished, self->frame->figure->subject.scene.tau);
}

static void clear(Job *job)
{
    TestJob *self = (TestJob *)job;

    g_clear_pointer(&self->frame, frame_unref);
    self->record->cleared++;
}

static void submit(Worker *worker, Record *record, PageId page, double tau, bool yields)
{
    TestJob *job = g_new(TestJob, 1);

    *job = (TestJob){{make_frame, done, clear, yields}, record, {scene_default()}};
    job->subject.scene.page = page;
    job->subject.scene.tau = tau;
    worker_submit(worker, &job->job);
}

static void wait_for(const Record *record, int cleared)
{
    while (record->cleared < cleared)
        g_main_context_iteration(NULL, TRUE);
}

static void test_newest_waits(void)
{
    g_autoptr(GArray) finished = g_array_new(FALSE, FALSE, sizeof(double));
    Record record = {finished};
    Worker *worker = worker_new();

    submit(worker, &record, PAGE_CURVES, 99, true);
    for (int tau = 1; tau <= 20; tau++)
        submit(worker, &record, PAGE_CURVES, tau, false);
    wait_for(&record, 21);
    g_assert_cmpmem(finished->data, finished->len * sizeof(double), ((double[]){1, 20}),
                    2 * sizeof(double));
    g_assert_false(worker_is_busy(worker));

    submit(worker, &record, PAGE_CURVES, 30, false);
    submit(worker, &record, PAGE_CURVES, 31, false);
    worker_free(worker);
    wait_for(&record, 23);
    g_assert_cmpuint(finished->len, ==, 2);
}

static void test_many_at_once(void)
{
    enum { WORKERS = 6, ROUNDS = 20 };
    Worker *workers[WORKERS];
    Record records[WORKERS];

    for (int i = 0; i < WORKERS; i++) {
        workers[i] = worker_new();
        records[i] = (Record){g_array_new(FALSE, FALSE, sizeof(double))};
    }
    for (int tau = 1; tau <= ROUNDS; tau++) {
        for (int i = 0; i < WORKERS; i++)
            submit(workers[i], &records[i], i % (PAGE_FIELD + 1), tau, false);
        g_main_context_iteration(NULL, TRUE);
    }
    for (int i = 0; i < WORKERS; i++) {
        wait_for(&records[i], ROUNDS);
        g_autoptr(GArray) finished = records[i].finished;
        for (guint k = 1; k < finished->len; k++)
            g_assert_cmpfloat(g_array_index(finished, double, k), >,
                              g_array_index(finished, double, k - 1));
        g_assert_cmpfloat(g_array_index(finished, double, finished->len - 1), ==, ROUNDS);
        worker_free(workers[i]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/worker/newest-waits", test_newest_waits);
    g_test_add_func("/worker/many-at-once", test_many_at_once);
    return g_test_run();
}
