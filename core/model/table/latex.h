/* The rows of a LaTeX table as plain text. */
#pragma once

#include <glib.h>

gboolean latex_is_line(const char *line);
/* The line's rows without rules, dollars and fonts, and with numbers as programs write them. The
 * cells keep the & between them. */
GStrv latex_rows(const char *line);
