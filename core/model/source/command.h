/* A command as the user typed it. It is split into words, and never given to a shell. */
#pragma once

#include <glib.h>

/* Quotes and backslashes work as in a shell, and ~/ at the start of a word is the home folder.
 * Nothing else is expanded. An empty command or an open quote is an INPUT_ERROR. */
char **command_split(const char *command, GError **error);

/* The word as a command must spell it: in quotes only if it needs them. */
char *command_quote(const char *word);

/* The absolute paths of the files that its words name: the program, a script, a file of
 * parameters. Empty, never NULL, if there are none. */
char **command_files(const char *command);

/* A short name, valid and printable: "mine.py" for "python3 ../mine.py --fast". */
char *command_name(const char *command);
