/* The lessons as the window has them: from the resources, with their translations merged in. */
#pragma once

#include "core/model/scene/lesson.h"

#include <gio/gio.h>

#define LESSONS RESOURCES "/lessons/"

static inline GStrv lesson_names(void)
{
    GStrv names = g_resources_enumerate_children(LESSONS, 0, NULL);
    g_assert_nonnull(names);
    return names;
}

static inline GBytes *lesson_bytes(const char *name)
{
    g_autofree char *path = g_strconcat(LESSONS, name, NULL);
    GBytes *bytes = g_resources_lookup_data(path, 0, NULL);
    g_assert_nonnull(bytes);
    return bytes;
}

static inline Lesson *lesson_named(const char *name)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = lesson_bytes(name);
    Lesson *lesson = lesson_parse(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), &error);
    g_assert_no_error(error);
    return lesson;
}
