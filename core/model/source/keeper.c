/* The keeper is forked from a process with threads, so it allocates nothing and takes no lock. */
#define _GNU_SOURCE /* closefrom() */
#define _DARWIN_C_SOURCE

#include "core/model/source/keeper.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/select.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/prctl.h>
#endif

/* The keeper's own descriptor, after the three that it hands to the program. */
enum { LIFELINE = 3, N_DESCRIPTORS };

/* Moves the descriptors to 0, 1, 2 and 3, and closes all others. */
static void keep_only(const int wanted[N_DESCRIPTORS])
{
    int copies[N_DESCRIPTORS];

    for (int i = 0; i < N_DESCRIPTORS; i++)
        copies[i] = fcntl(wanted[i], F_DUPFD, N_DESCRIPTORS);
    for (int i = 0; i < N_DESCRIPTORS; i++)
        dup2(copies[i], i);
#ifdef __APPLE__
    for (int fd = getdtablesize() - 1; fd >= N_DESCRIPTORS; fd--)
        close(fd);
#else
    closefrom(N_DESCRIPTORS);
#endif
    fcntl(LIFELINE, F_SETFD, FD_CLOEXEC);
}

static void interrupt_only(int number)
{
    (void)number;
}

/* Returns when the program has exited or the lifeline has broken. The program is not reaped, so
 * that the number of its process group stays its own. */
static void wait_for_end(pid_t program)
{
    sigset_t all_but_child;

    sigfillset(&all_but_child);
    sigdelset(&all_but_child, SIGCHLD);
    for (;;) {
        siginfo_t child = {0};
        fd_set readable;

        if (waitid(P_PID, program, &child, WEXITED | WNOHANG | WNOWAIT) != 0 || child.si_pid)
            return;
        FD_ZERO(&readable);
        FD_SET(LIFELINE, &readable);
        if (pselect(LIFELINE + 1, &readable, NULL, NULL, NULL, &all_but_child) > 0)
            return;
    }
}

/* Linux hands the keeper every orphan of the program's, even one that left its process group.
 * Returns how many it killed. */
static int kill_orphans(void)
{
    char list[4096];
    const int fd = open("/proc/thread-self/children", O_RDONLY);
    if (fd < 0)
        return 0;
    const ssize_t length = read(fd, list, sizeof list);
    close(fd);

    int count = 0;
    pid_t orphan = 0;
    for (ssize_t i = 0; i < length; i++) {
        if (list[i] != ' ') {
            orphan = 10 * orphan + (list[i] - '0');
            continue;
        }
        if (orphan > 0 && kill(orphan, SIGKILL) == 0)
            count += waitpid(orphan, NULL, 0) == orphan;
        orphan = 0;
    }
    return count;
}

static _Noreturn void keep(const char *path, char *const *arguments, char *const *environment,
                           const posix_spawnattr_t *attributes)
{
    KeeperReport report = {0};
    pid_t program;

    /* A session of its own, so that Ctrl+C in the terminal reaches only us. */
    setsid();
    sigaction(SIGCHLD, &(struct sigaction){.sa_handler = interrupt_only}, NULL);
    /* A hunt may crash the program a thousand times. */
    setrlimit(RLIMIT_CORE, &(struct rlimit){0});
#ifdef __linux__
    prctl(PR_SET_CHILD_SUBREAPER, 1);
#endif
    report.cause = posix_spawn(&program, path, NULL, attributes, arguments, environment);
    for (int fd = 0; fd < LIFELINE; fd++)
        close(fd);
    if (!report.cause) {
        wait_for_end(program);
        kill(-program, SIGKILL);
        kill(program, SIGKILL);
        waitpid(program, &report.status, 0);
        while (kill_orphans() > 0)
            continue;
    }
    _exit(write(LIFELINE, &report, sizeof report) < 0);
}

/* A process group of its own, with signals as a shell would leave them. */
static void init_spawn_attributes(posix_spawnattr_t *attributes)
{
    sigset_t signals;

    posix_spawnattr_init(attributes);
    posix_spawnattr_setflags(attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK |
                                             POSIX_SPAWN_SETSIGDEF);
    sigemptyset(&signals);
    posix_spawnattr_setsigmask(attributes, &signals);
    sigfillset(&signals);
    posix_spawnattr_setsigdefault(attributes, &signals);
}

bool keeper_start(Keeper *keeper, const char *path, char *const *arguments,
                  char *const *environment, const int streams[3])
{
    posix_spawnattr_t attributes;
    sigset_t all, before;
    int ends[2];

    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0)
        return false;
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    init_spawn_attributes(&attributes);
    /* The keeper is born with signals blocked, and so never runs a handler of ours. */
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    *keeper = (Keeper){fork(), ends[0]};
    if (keeper->pid == 0) {
        keep_only((const int[]){streams[0], streams[1], streams[2], ends[1]});
        keep(path, arguments, environment, &attributes);
    }

    const int cause = errno;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    posix_spawnattr_destroy(&attributes);
    close(ends[1]);
    if (keeper->pid < 0)
        close(ends[0]);
    errno = cause;
    return keeper->pid > 0;
}

KeeperReport keeper_finish(Keeper *keeper)
{
    KeeperReport report = {.cause = ECHILD};

    shutdown(keeper->lifeline, SHUT_WR);
    while (read(keeper->lifeline, &report, sizeof report) < 0 && errno == EINTR)
        continue;
    close(keeper->lifeline);
    while (waitpid(keeper->pid, NULL, 0) < 0 && errno == EINTR)
        continue;
    return report;
}
