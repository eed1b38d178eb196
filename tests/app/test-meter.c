/* The progress line, on a pseudo-terminal. The argument is the program's path. */
#include "tests/scratch.h"

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

static const char *program;

typedef struct {
    GPid pid;
    int terminal; /* our end of it */
    GString *shown;
} Run;

/* Standard error is the terminal, and so is standard output unless the command redirects it. */
static Run start(const char *command)
{
    Run run = {.terminal = posix_openpt(O_RDWR | O_NOCTTY), .shown = g_string_new(NULL)};
    g_assert_true(run.terminal >= 0 && grantpt(run.terminal) == 0 && unlockpt(run.terminal) == 0);
    const int screen = open(ptsname(run.terminal), O_WRONLY | O_NOCTTY);
    const char *argv[] = {"/bin/sh", "-c", command, program, NULL};
    g_autofree char *folder = scratch_path(".");

    g_assert_true(g_spawn_async_with_fds(folder, (char **)argv, NULL, G_SPAWN_DO_NOT_REAP_CHILD,
                                         NULL, NULL, &run.pid, -1, screen, screen, NULL));
    close(screen);
    return run;
}

/* False if the program ended without showing the text. */
static gboolean read_until(Run *run, const char *text)
{
    char bytes[4096];
    for (gsize from = 0; !text || !strstr(run->shown->str + from, text);) {
        const ssize_t got = read(run->terminal, bytes, sizeof bytes);
        if (got <= 0)
            return FALSE;
        from = run->shown->len - MIN(run->shown->len, 100);
        g_string_append_len(run->shown, bytes, got);
    }
    return TRUE;
}

static void finish(Run *run)
{
    kill(run->pid, SIGKILL);
    waitpid(run->pid, NULL, 0);
    close(run->terminal);
    g_string_free(run->shown, TRUE);
}

/* Each would run for minutes, and is stopped once it has shown the time left. */
static void test_time_left(void)
{
    const char *const commands[] = {
        "exec $0 table --m 0:1000 --tau 8 --x 1.01:10 --points 1e7 >/dev/null",
        "exec $0 modes --m 0:1000 --x 1:1e6 --count 4000",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
        Run run = start(commands[i]);
        g_assert_true(read_until(&run, " left"));
        g_assert_true(g_pattern_match_simple("*% done, about * left*", run.shown->str));
        finish(&run);
    }
}

/* A pipe has no known end. Its rows come until the file "stop" is there. */
#define ROWS "until [ -e stop ]; do yes 1 0 3 1 | head -n 5000; sleep 0.2; done | "

static void assert_erased_before(const char *command, const char *next)
{
    Run run = start(command);
    g_assert_true(read_until(&run, "Working, "));
    g_free(scratch_file("stop", ""));
    read_until(&run, NULL);

    g_autofree char *erased = g_strconcat(" so far\r +\r", next, NULL);
    g_assert_true(g_regex_match_simple(erased, run.shown->str, 0, 0));
    g_assert_false(g_regex_match_simple(" so far(?!\r +\r)", run.shown->str, 0, 0));
    finish(&run);
}

static void test_erased_for_summary(void)
{
    assert_erased_before(ROWS "$0 compare - --output errors.csv", "Rows compared");
}

static void test_erased_for_rows(void)
{
    assert_erased_before(ROWS "{ cat; yes 1 0 3 1 | head -n 9000; } | $0 eval", "1,0,3,1,");
}

static void test_silent_in_a_file(void)
{
    Run run =
        start("{ sleep 1.2; yes 1 0 3 | head -n 9000; } | $0 eval >/dev/null 2>log; wc -c <log");
    read_until(&run, NULL);
    g_assert_cmpstr(g_strstrip(run.shown->str), ==, "0");
    finish(&run);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_assert_cmpint(argc, ==, 2);
    g_autofree char *path = g_canonicalize_filename(argv[1], NULL);
    program = path;

    g_test_add_func("/meter/time-left", test_time_left);
    g_test_add_func("/meter/erased-for-summary", test_erased_for_summary);
    g_test_add_func("/meter/erased-for-rows", test_erased_for_rows);
    g_test_add_func("/meter/silent-in-a-file", test_silent_in_a_file);
    return g_test_run();
}
