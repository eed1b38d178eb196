#include "ui/program/launch.h"

#include "core/model/source/command.h"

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

/* Text that changes when the file does. */
static char *stamp_of(const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GFileInfo) info = g_file_query_info(file, G_FILE_ATTRIBUTE_ETAG_VALUE, 0, NULL, NULL);

    return g_strdup(info ? g_file_info_get_etag(info) : "");
}

/* Returns the files that changed meanwhile. */
static GPtrArray *probe(Launch *launch, GCancellable *cancellable)
{
    g_autoptr(GPtrArray) stamps = g_ptr_array_new_with_free_func(g_free);
    GPtrArray *changed = g_ptr_array_new();

    for (char **path = launch->files; *path; path++)
        g_ptr_array_add(stamps, stamp_of(*path));
    g_clear_pointer(&launch->program, program_unref);
    g_clear_error(&launch->error);
    launch->program = program_new(launch->command, launch->point_seconds, &launch->error);
    if (launch->program)
        program_probe(launch->program, cancellable, &launch->error);
    for (guint i = 0; i < stamps->len; i++) {
        g_autofree char *stamp = stamp_of(launch->files[i]);
        if (g_strcmp0(stamp, stamps->pdata[i]) != 0)
            g_ptr_array_add(changed, launch->files[i]);
    }
    return changed;
}

/* A file that changes during two probes in a row is the program's own output. Following it would
 * start the program for ever. */
static void probe_again(Launch *launch, GPtrArray *first, GCancellable *cancellable)
{
    g_autoptr(GPtrArray) second = probe(launch, cancellable);
    g_autoptr(GStrvBuilder) followed = g_strv_builder_new();

    for (char **path = launch->files; *path; path++) {
        const bool changed = g_ptr_array_find(second, *path, NULL);

        if (changed && g_ptr_array_find(first, *path, NULL))
            continue;
        g_strv_builder_add(followed, *path);
        launch->changed_meanwhile |= changed;
    }
    g_strfreev(launch->files);
    launch->files = g_strv_builder_end(followed);
}

void launch_run(Launch *launch, GCancellable *cancellable)
{
    if (launch->is_example)
        launch->command =
            example_prepare(launch->example, launch->build_log, cancellable, &launch->error);
    if (!launch->command)
        return;

    launch->files = command_files(launch->command);
    g_autoptr(GPtrArray) changed = probe(launch, cancellable);
    if (changed->len > 0)
        probe_again(launch, changed, cancellable);
}

void launch_free(Launch *launch)
{
    g_free(launch->command);
    g_clear_pointer(&launch->program, program_unref);
    g_clear_error(&launch->error);
    g_string_free(launch->build_log, TRUE);
    g_strfreev(launch->files);
    g_free(launch);
}
