/* The example programs of data/examples/, made ready to run. */
#pragma once

#include "core/model/scene/scene.h"

#include <gio/gio.h>

typedef enum { EXAMPLE_GSL, EXAMPLE_MPMATH, EXAMPLE_SERIES, N_EXAMPLES } Example;

/* For a worker. Copies the example into the user's data folder, unless a copy is there that they
 * may have edited, and compiles it if it needs that. Returns the command that runs it. An error
 * says what is missing, and what the compiler printed is appended to `log`. */
char *example_prepare(Example example, GString *log, GCancellable *cancellable, GError **error);

/* Sets the ranges and parameters at which the example is best shown. */
void example_set_view(Example example, Scene *scene);
