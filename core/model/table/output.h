/* Writing a file so that nothing is lost: the old content stays until the new is whole. */
#pragma once

#include <gio/gio.h>

typedef struct Output Output;

/* A NULL path is standard output. A symbolic link is followed, a replaced file keeps its
 * permissions, and a device or a pipe is written as it is. Errors name the file and the cause. */
Output *output_open(const char *path, GError **error);
gboolean output_write(Output *output, const char *bytes, size_t length, GError **error);
/* Puts the file in its place. */
gboolean output_commit(Output *output, GError **error);
/* Without a commit before it, discards what was written. */
void output_free(Output *output);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Output, output_free)

/* Has a function called before each write to a terminal, to clear a progress line; or NULL. */
void output_on_terminal_write(void (*before)(void));
