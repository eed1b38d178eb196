/* Gets a value or a reason for every point.
 *
 * Values are taken only from a run that printed exactly one row for each point. A run that did not
 * is split, and its parts are run again: a crash loses buffered output, and a skipped line would
 * shift every value after it. So a point is blamed only once it has failed alone. */
#include "core/model/source/program-private.h"

#include <math.h>

/* A run of several points is split when it takes this much longer than expected. */
static const double GRACE_SECONDS = 0.15, GRACE_FACTOR = 4;
/* After this long, we return to the caller as soon as a point is lost. */
static const double RETURN_SECONDS = 0.25;

typedef struct {
    size_t start, count;
    double seconds; /* the least time limit that it is given */
} Span;

static double time_allowed(Program *program, Span span)
{
    if (span.count == 1)
        return program->point_seconds;

    const double expected = program_estimate(program, span.count);
    return fmax(span.seconds, fmin(GRACE_SECONDS + GRACE_FACTOR * expected,
                                   program->point_seconds + 2 * expected));
}

static void push(GArray *spans, Span span)
{
    if (span.count > 0)
        g_array_append_val(spans, span);
}

/* The suspect is the first point without a row. If output was lost the culprit lies beyond it, and
 * halving the rest finds that. The parts are pushed in reverse, so that they are run in order. */
static void split(GArray *spans, Span span, size_t rows, double seconds)
{
    const size_t before = rows < span.count ? rows : 0, rest = span.count - before - 1;
    const size_t suspect = span.start + before;

    push(spans, (Span){suspect + 1 + rest / 2, rest - rest / 2});
    push(spans, (Span){suspect + 1, rest / 2});
    push(spans, (Span){suspect, 1});
    push(spans, (Span){span.start, before, seconds});
}

static void take_rows(const Program *program, const GArray *rows, Sample *samples)
{
    for (guint i = 0; i < rows->len; i++) {
        for (Quantity f = 0; f < N_QUANTITIES; f++) {
            const bool defined = QUANTITIES[f].solution == QUANTITY_P || samples[i].point.x > 1;
            if (program->gives[f] && defined)
                samples[i].values.f[f] = g_array_index(rows, Row, i).values.f[f];
        }
    }
}

/* Returns as program_evaluate() does. */
static size_t evaluate_by_splitting(Program *program, Sample *samples, size_t n,
                                    GCancellable *cancellable)
{
    g_autoptr(GArray) spans = g_array_new(FALSE, FALSE, sizeof(Span));
    g_autoptr(GTimer) timer = g_timer_new();

    for (size_t done = 0; done < n;) {
        if (spans->len == 0)
            push(spans, (Span){done, MIN(n - done, 2 * program_batch_size(program))});

        const Span span = g_array_index(spans, Span, spans->len - 1);
        const double seconds = time_allowed(program, span);
        g_array_set_size(spans, spans->len - 1);
        if (g_cancellable_is_cancelled(cancellable))
            return done;

        g_autoptr(Attempt) attempt =
            attempt_run(program, samples + done, span.count, seconds, cancellable);
        if (attempt->end == PROCESS_CANCELLED)
            return done;
        if (!attempt->failure) {
            take_rows(program, attempt->answers->rows, samples + done);
            done += span.count;
        } else if (span.count > 1) {
            split(spans, span, attempt->answers->rows->len, seconds);
        } else {
            Sample *lost = &samples[done++];
            lost->lost = attempt->end == PROCESS_TIMED_OUT ? LOSS_HANG : LOSS_CRASH;
            program_note_loss(program, lost->point, lost->lost, attempt->failure);
        }

        const bool just_lost = attempt->failure && span.count == 1;
        if (done > 0 && g_timer_elapsed(timer, NULL) >
                            (just_lost ? RETURN_SECONDS : 2 * program->point_seconds))
            return done;
    }
    return n;
}

static Sample blank_sample(Program *program, Point point)
{
    Sample sample = {point, .residual = NAN, .lost = program_loss_at(program, point)};

    for (Quantity f = 0; f < N_QUANTITIES; f++)
        sample.values.f[f] = (ConicalScaled){NAN, 0};
    return sample;
}

/* The samples that the program is asked for. It is not asked outside the domain, nor again where it
 * has already failed. */
typedef struct {
    Sample *samples;
    size_t *indices; /* of each among all the samples */
    size_t count;
} Request;

static Request request_new(Program *program, Sample *samples, size_t n)
{
    Request request = {g_new0(Sample, n), g_new(size_t, n)};

    for (size_t i = 0; i < n; i++) {
        const Point point = samples[i].point;

        samples[i] = blank_sample(program, point);
        if (!samples[i].lost && point_in_domain((Point){point.x, point.m, point.tau})) {
            request.samples[request.count] = samples[i];
            request.indices[request.count++] = i;
        }
    }
    return request;
}

/* Puts back the first `done` of the request's samples, and returns how many of all n that makes. */
static size_t request_finish(Request request, size_t done, Sample *samples, size_t n)
{
    const size_t all_done = done < request.count ? request.indices[done] : n;

    for (size_t i = 0; i < done; i++)
        samples[request.indices[i]] = request.samples[i];
    g_free(request.samples);
    g_free(request.indices);
    return all_done;
}

size_t program_evaluate(Program *program, Sample *samples, size_t n, GCancellable *cancellable)
{
    const Request request = request_new(program, samples, n);
    const size_t done = evaluate_by_splitting(program, request.samples, request.count, cancellable);

    return request_finish(request, done, samples, n);
}

bool program_try(Program *program, Sample *samples, size_t n, double seconds)
{
    const Request request = request_new(program, samples, n);
    g_autoptr(Attempt) attempt =
        attempt_run(program, request.samples, request.count, seconds, NULL);

    if (!attempt->failure)
        take_rows(program, attempt->answers->rows, request.samples);
    return request_finish(request, attempt->failure ? 0 : request.count, samples, n) == n;
}
