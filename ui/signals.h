#pragma once

#include <glib-object.h>

/* A signal without arguments: whoever listens asks the object for what it needs. */
static inline guint plain_signal_new(const char *name, GType type)
{
    return g_signal_new(name, type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}
