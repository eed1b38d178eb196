/* Scripts that must succeed. They run in the scratch folder, and $TOP is the source tree. */
#pragma once

#include "tests/scratch.h"

/* Returns the standard output. */
G_GNUC_PRINTF(1, 2) static inline char *shell(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *script = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    g_autofree char *folder = scratch_path("."), *err = NULL;
    g_autofree char *top = g_test_build_filename(G_TEST_DIST, "..", NULL);
    g_auto(GStrv) env = g_environ_setenv(g_get_environ(), "TOP", top, TRUE);
    const char *argv[] = {"/bin/sh", "-ec", script, NULL};
    char *out;
    int status;

    g_assert_true(g_spawn_sync(folder, (char **)argv, env, G_SPAWN_DEFAULT, NULL, NULL, &out, &err,
                               &status, NULL));
    if (!g_spawn_check_wait_status(status, NULL))
        g_error("%s\n%.2000s\n%.4000s", script, out, err);
    return out;
}
