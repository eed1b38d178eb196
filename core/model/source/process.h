/* One run of a program: its input goes in, and its output is collected, within limits. */
#pragma once

#include <gio/gio.h>

typedef enum {
    PROCESS_EXITED,      /* the code is its exit status */
    PROCESS_KILLED,      /* the code is the signal */
    PROCESS_NOT_STARTED, /* the code is an errno */
    PROCESS_TIMED_OUT,
    PROCESS_FLOODED, /* it printed more than the limit */
    PROCESS_CANCELLED,
} ProcessEnd;

typedef struct {
    double seconds;
    size_t output_bytes;
} ProcessLimits;

typedef struct {
    ProcessEnd end;
    int code;
    double seconds;
    GString *output;
    GString *errors; /* the last few kilobytes of its standard error */
} Process;

/* Returns when the program and all that it started are gone. words[0] is a path, or is looked for
 * in PATH. The cancellable may be NULL. */
Process *process_run(char *const *words, const GString *input, ProcessLimits limits,
                     GCancellable *cancellable);

void process_free(Process *process);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Process, process_free)
