/* Starts a program so that nothing of it outlives us, however we end.
 *
 * A small process of ours, the keeper, stands between us and the program. It holds one end of a
 * socket, the lifeline. When the program exits, or the lifeline breaks, the keeper kills the
 * program and all its descendants. The system breaks the lifeline if we are killed, so no signal
 * handler is needed. */
#pragma once

#include <stdbool.h>
#include <sys/types.h>

typedef struct {
    pid_t pid;
    int lifeline;
} Keeper;

typedef struct {
    int cause;  /* the errno of a program that could not be started, or else 0 */
    int status; /* as from waitpid() */
} KeeperReport;

/* The streams become the program's standard input, output and error. No shell is involved, and
 * `path` is not searched for. Returns false with errno set if there can be no keeper. */
bool keeper_start(Keeper *keeper, const char *path, char *const *arguments,
                  char *const *environment, const int streams[3]);
/* Kills what still runs, and waits until it is gone. The lifeline becomes readable as soon as the
 * program has ended by itself. */
KeeperReport keeper_finish(Keeper *keeper);
