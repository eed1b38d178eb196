/* Nothing that a program started is left, however its run ends. */
#include "core/model/source/process.h"
#include "tests/scratch.h"

#include <fcntl.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

static const ProcessLimits AMPLE = {600, 1 << 20};

/* The program starts a child, and another in a session of its own. Each of the three holds the
 * named pipe open, and writes a byte to it. The program then runs `ending`. */
static Process *run_family(const char *fifo, const char *ending, GCancellable *cancellable)
{
    g_autofree char *script = g_strconcat("exec 3>\"$0\"; (printf a >&3; sleep 600) & "
                                          "setsid sh -c 'printf b >&3; sleep 600' & printf c >&3; ",
                                          ending, NULL);
    g_auto(GStrv) words =
        g_strdupv((char *[]){(char *)"sh", (char *)"-c", script, (char *)fifo, NULL});
    g_autoptr(GString) input = g_string_new(NULL);

    return process_run(words, input, AMPLE, cancellable);
}

static char *make_fifo(void)
{
    char *fifo = scratch_path("fifo");

    g_assert_cmpint(mkfifo(fifo, 0600), ==, 0);
    return fifo;
}

static int await_family(const char *fifo)
{
    const int fd = open(fifo, O_RDONLY | O_CLOEXEC);
    char byte;

    for (int i = 0; i < 3; i++)
        g_assert_cmpint(read(fd, &byte, 1), ==, 1);
    return fd;
}

/* The pipe ends only when the last of them is gone. */
static void assert_family_gone(int fd)
{
    GPollFD polled = {fd, G_IO_IN};
    char byte;

    g_assert_cmpint(g_poll(&polled, 1, 30000), ==, 1);
    g_assert_cmpint(read(fd, &byte, 1), ==, 0);
    close(fd);
}

typedef struct {
    const char *fifo, *ending;
    GCancellable *cancellable;
} Family;

static gpointer run_on_thread(gpointer data)
{
    const Family *family = data;
    return run_family(family->fifo, family->ending, family->cancellable);
}

static void test_cancel(void)
{
    g_autofree char *fifo = make_fifo();
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    Family family = {fifo, "sleep 600", cancellable};
    GThread *thread = g_thread_new("family", run_on_thread, &family);
    const int fd = await_family(fifo);

    g_cancellable_cancel(cancellable);
    g_autoptr(Process) process = g_thread_join(thread);
    g_assert_cmpint(process->end, ==, PROCESS_CANCELLED);
    assert_family_gone(fd);
}

static void test_exit(void)
{
    g_autofree char *fifo = make_fifo();
    Family family = {fifo, "while [ -p \"$0\" ]; do sleep 0.01; done; exit 4"};
    GThread *thread = g_thread_new("family", run_on_thread, &family);
    const int fd = await_family(fifo);

    unlink(fifo);
    g_autoptr(Process) process = g_thread_join(thread);
    g_assert_cmpint(process->end, ==, PROCESS_EXITED);
    g_assert_cmpint(process->code, ==, 4);
    assert_family_gone(fd);
}

static void test_our_death(void)
{
    static const int SIGNALS[] = {SIGINT, SIGTERM, SIGKILL};
    g_autofree char *fifo = make_fifo();

    for (size_t i = 0; i < G_N_ELEMENTS(SIGNALS); i++) {
        const pid_t us = fork();
        g_assert_cmpint(us, >=, 0);
        if (us == 0) {
            signal(SIGINT, SIG_DFL);
            run_family(fifo, "sleep 600", NULL);
            _exit(EXIT_FAILURE);
        }

        const int fd = await_family(fifo);
        kill(us, SIGNALS[i]);
        waitpid(us, NULL, 0);
        assert_family_gone(fd);
    }
}

/* More than a pipe holds, to a program that reads all of it, and to one that reads none. */
static void test_long_input(void)
{
    g_autoptr(GString) input = g_string_new(NULL);
    g_auto(GStrv) cat = g_strsplit("cat", " ", -1);
    g_auto(GStrv) deaf = g_strsplit("true", " ", -1);

    for (int i = 0; i < 100000; i++)
        g_string_append_printf(input, "%d\n", i);
    g_autoptr(Process) copied = process_run(cat, input, AMPLE, NULL);
    g_autoptr(Process) ignored = process_run(deaf, input, AMPLE, NULL);
    g_assert_true(g_string_equal(copied->output, input));
    g_assert_cmpint(ignored->end, ==, PROCESS_EXITED);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/process/our-death", test_our_death);
    g_test_add_func("/process/cancel", test_cancel);
    g_test_add_func("/process/exit", test_exit);
    g_test_add_func("/process/long-input", test_long_input);
    return g_test_run();
}
