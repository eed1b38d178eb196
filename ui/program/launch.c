#include "ui/program/launch.h"

Launch *launch_new(const char *command, double point_seconds)
{
    Launch *launch = g_new0(Launch, 1);

    launch->command = g_strdup(command);
    launch->point_seconds = point_seconds;
    launch->build_log = g_string_new(NULL);
    return launch;
}

Launch *launch_new_example(Example example, double point_seconds)
{
    Launch *launch = launch_new(NULL, point_seconds);

    launch->is_example = true;
    launch->example = example;
    return launch;
}

void launch_run(Launch *launch, GCancellable *cancellable)
{
    if (launch->is_example)
        launch->command =
            example_prepare(launch->example, launch->build_log, cancellable, &launch->error);
    if (!launch->command)
        return;

    launch->program = program_new(launch->command, launch->point_seconds, &launch->error);
    if (launch->program)
        program_probe(launch->program, cancellable, &launch->error);
}

void launch_free(Launch *launch)
{
    g_free(launch->command);
    g_clear_pointer(&launch->program, program_unref);
    g_clear_error(&launch->error);
    g_string_free(launch->build_log, TRUE);
    g_free(launch);
}
