/* Files for a test, in a folder of its own. (G_TEST_OPTION_ISOLATE_DIRS leaks in GLib 2.74.) */
#pragma once

#include <ftw.h>
#include <glib.h>
#include <stdio.h>

static char *scratch_folder;

static inline int scratch_remove(const char *path, G_GNUC_UNUSED const struct stat *file,
                                 G_GNUC_UNUSED int kind, G_GNUC_UNUSED struct FTW *place)
{
    return remove(path);
}

static inline void scratch_clear(gpointer folder)
{
    g_assert_cmpint(nftw(folder, scratch_remove, 8, FTW_DEPTH | FTW_PHYS), ==, 0);
    g_clear_pointer(&scratch_folder, g_free);
}

/* The folder is made at the test's first call, and cleared away at its end. */
static inline char *scratch_path(const char *name)
{
    if (!scratch_folder) {
        scratch_folder = g_dir_make_tmp("conical-XXXXXX", NULL);
        g_assert_nonnull(scratch_folder);
        g_test_queue_destroy(scratch_clear, scratch_folder);
    }
    return g_build_filename(scratch_folder, name, NULL);
}

static inline char *scratch_file(const char *name, const char *content)
{
    char *path = scratch_path(name);
    g_assert_true(g_file_set_contents(path, content, -1, NULL));
    return path;
}

static inline char *content_of(const char *path)
{
    char *content = NULL;
    g_assert_true(g_file_get_contents(path, &content, NULL, NULL));
    return content;
}

static inline void assert_content(const char *path, const char *expected)
{
    g_autofree char *content = content_of(path);
    g_assert_cmpstr(content, ==, expected);
}

static inline int scratch_count(void)
{
    g_autoptr(GDir) folder = g_dir_open(scratch_folder, 0, NULL);
    int count = 0;
    while (folder && g_dir_read_name(folder))
        count++;
    return count;
}

static inline void assert_contains(const char *text, const char *part)
{
    if (!strstr(text, part))
        g_error("“%s” is not in “%s”", part, text);
}
