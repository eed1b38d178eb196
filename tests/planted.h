/* The test's stand-in for a user's program: see core/model/source/planted.c. */
#pragma once

#include "core/model/source/source.h"

static inline char *planted_command(const char *arguments)
{
    g_autofree char *path =
        g_test_build_filename(G_TEST_BUILT, "core", "model", "source", "planted", NULL);
    g_autofree char *quoted = g_shell_quote(path);

    return g_strconcat(quoted, " ", arguments, NULL);
}

static inline Program *open_program(const char *command, double point_seconds)
{
    g_autoptr(GError) error = NULL;
    Program *program = program_new(command, point_seconds, &error);

    g_assert_no_error(error);
    program_probe(program, NULL, &error);
    g_assert_no_error(error);
    return program;
}

static inline Program *planted_program(const char *arguments)
{
    g_autofree char *command = planted_command(arguments);
    return open_program(command, PROGRAM_POINT_SECONDS);
}
