#include "core/model/source/process.h"

#include "core/model/source/keeper.h"

#include <errno.h>
#include <fcntl.h>
#include <glib-unix.h>
#include <math.h>
#include <stdbool.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { BLOCK = 65536, ERRORS_KEPT = 8192 };
/* What is polled. The first three are also the program's descriptors. */
enum { INPUT, OUTPUT, ERRORS, N_STREAMS, CANCEL = N_STREAMS, END, N_POLLED };

typedef struct {
    int parent[N_STREAMS], child[N_STREAMS]; /* the two ends of each pipe, or −1 */
} Pipes;

static void close_end(int *fd)
{
    if (*fd >= 0)
        close(*fd);
    *fd = -1;
}

static bool open_pipes(Pipes *pipes)
{
    *pipes = (Pipes){{-1, -1, -1}, {-1, -1, -1}};
    for (int i = 0; i < N_STREAMS; i++) {
        int ends[2];
        if (!g_unix_open_pipe(ends, FD_CLOEXEC, NULL))
            return false;
        pipes->parent[i] = ends[i == INPUT];
        pipes->child[i] = ends[i != INPUT];
        g_unix_set_fd_nonblocking(pipes->parent[i], TRUE, NULL);
    }
    return true;
}

static bool would_block(ssize_t result)
{
    return result < 0 && (errno == EAGAIN || errno == EINTR);
}

static void feed(int *fd, const GString *input, size_t *written)
{
    const ssize_t count = write(*fd, input->str + *written, input->len - *written);

    *written += MAX(count, 0);
    if (*written == input->len || (count < 0 && !would_block(count)))
        close_end(fd);
}

/* Returns false if there was nothing to read. */
static bool collect(int *fd, GString *text)
{
    char block[BLOCK];
    const ssize_t count = *fd < 0 ? 0 : read(*fd, block, sizeof block);

    if (count > 0)
        g_string_append_len(text, block, count);
    else if (!would_block(count))
        close_end(fd);
    return count > 0;
}

static bool collect_all(Process *process, Pipes *pipes)
{
    const bool output = collect(&pipes->parent[OUTPUT], process->output);
    const bool errors = collect(&pipes->parent[ERRORS], process->errors);

    if (process->errors->len > ERRORS_KEPT)
        g_string_erase(process->errors, 0, (gssize)(process->errors->len - ERRORS_KEPT));
    return output || errors;
}

static double seconds_since(gint64 start)
{
    return (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC;
}

/* Returns PROCESS_EXITED whenever the program ended by itself, even by a signal. */
static ProcessEnd poll_until_end(Process *process, Pipes *pipes, int lifeline, const GString *input,
                                 ProcessLimits limits, GCancellable *cancellable)
{
    const gint64 start = g_get_monotonic_time();
    GPollFD polled[N_POLLED] = {[CANCEL] = {-1}, [END] = {lifeline, G_IO_IN}};
    const bool polls_cancel = g_cancellable_make_pollfd(cancellable, &polled[CANCEL]);
    ProcessEnd end = PROCESS_EXITED;

    for (size_t written = 0; end == PROCESS_EXITED;) {
        const double left = limits.seconds - seconds_since(start);

        for (int i = 0; i < N_STREAMS; i++)
            polled[i] = (GPollFD){pipes->parent[i], i == INPUT ? G_IO_OUT : G_IO_IN};
        g_poll(polled, N_POLLED, (int)ceil(1000 * CLAMP(left, 0, 1)));
        if (polled[INPUT].revents)
            feed(&pipes->parent[INPUT], input, &written);

        const bool more = collect_all(process, pipes);
        if (g_cancellable_is_cancelled(cancellable))
            end = PROCESS_CANCELLED;
        else if (process->output->len > limits.output_bytes)
            end = PROCESS_FLOODED;
        else if (polled[END].revents && (!more || left <= 0))
            break;
        else if (left <= 0)
            end = PROCESS_TIMED_OUT;
    }
    if (polls_cancel)
        g_cancellable_release_fd(cancellable);
    return end;
}

/* Unbuffered output shows at once at which point a Python or Fortran program died, which saves slow
 * restarts. */
static char **unbuffered_environment(void)
{
    char **environment = g_environ_setenv(g_get_environ(), "PYTHONUNBUFFERED", "1", FALSE);

    return g_environ_setenv(environment, "GFORTRAN_UNBUFFERED_PRECONNECTED", "y", FALSE);
}

static void note_end(Process *process, KeeperReport report)
{
    if (report.cause) {
        process->end = PROCESS_NOT_STARTED;
        process->code = report.cause;
    } else if (WIFSIGNALED(report.status)) {
        process->end = PROCESS_KILLED;
        process->code = WTERMSIG(report.status);
    } else {
        process->code = WEXITSTATUS(report.status);
    }
}

Process *process_run(char *const *words, const GString *input, ProcessLimits limits,
                     GCancellable *cancellable)
{
    const gint64 start = g_get_monotonic_time();
    g_autofree char *path =
        strchr(words[0], '/') ? g_strdup(words[0]) : g_find_program_in_path(words[0]);
    g_auto(GStrv) environment = unbuffered_environment();
    Process *process = g_new0(Process, 1);
    Keeper keeper;
    Pipes pipes;

    process->output = g_string_new(NULL);
    process->errors = g_string_new(NULL);
    if (open_pipes(&pipes) && path &&
        keeper_start(&keeper, path, words, environment, pipes.child)) {
        /* We hold the reading end of its input too, so that writing never raises SIGPIPE. */
        close_end(&pipes.child[OUTPUT]);
        close_end(&pipes.child[ERRORS]);
        process->end = poll_until_end(process, &pipes, keeper.lifeline, input, limits, cancellable);

        const KeeperReport report = keeper_finish(&keeper);
        if (process->end == PROCESS_EXITED)
            note_end(process, report);
    } else {
        note_end(process, (KeeperReport){.cause = path ? errno : ENOENT});
    }
    for (int i = 0; i < N_STREAMS; i++) {
        close_end(&pipes.parent[i]);
        close_end(&pipes.child[i]);
    }
    process->seconds = seconds_since(start);
    return process;
}

void process_free(Process *process)
{
    g_string_free(process->output, TRUE);
    g_string_free(process->errors, TRUE);
    g_free(process);
}
