/* Files for a test, in the folder that G_TEST_OPTION_ISOLATE_DIRS gives it and clears away. */
#pragma once

#include <glib.h>

static inline char *scratch_path(const char *name)
{
    g_assert_cmpint(g_mkdir_with_parents(g_get_user_cache_dir(), 0700), ==, 0);
    return g_build_filename(g_get_user_cache_dir(), name, NULL);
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
    g_autoptr(GDir) folder = g_dir_open(g_get_user_cache_dir(), 0, NULL);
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
