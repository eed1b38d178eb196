/* One start of the user's program from the window: the steps that may block, for a worker to do. */
#pragma once

#include "ui/program/examples.h"

typedef struct {
    char *command; /* for an example, NULL until it has been prepared */
    double point_seconds;
    bool is_example;
    Example example;

    Program *program; /* kept after a failed probe too, for its log */
    GError *error;
    GString *build_log;
} Launch;

Launch *launch_new(const char *command, double point_seconds);
Launch *launch_new_example(Example example, double point_seconds);
void launch_run(Launch *launch, GCancellable *cancellable);
void launch_free(Launch *launch);
