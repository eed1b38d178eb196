#include "core/model/source/command.h"

#include "core/model/error.h"

#include <glib/gi18n.h>
#include <string.h>

char **command_split(const char *command, GError **error)
{
    g_autoptr(GError) cause = NULL;
    char **words = NULL;

    if (!g_shell_parse_argv(command, NULL, &words, &cause)) {
        error_refuse(error, "%s",
                     cause->code == G_SHELL_ERROR_EMPTY_STRING
                         ? _("The command is empty")
                         : _("The command has a quote that is never closed"));
        return NULL;
    }
    for (char **word = words; *word; word++) {
        if (g_str_has_prefix(*word, "~/")) {
            g_autofree char *typed = *word;
            *word = g_build_filename(g_get_home_dir(), typed + 2, NULL);
        }
    }
    return words;
}

char *command_quote(const char *word)
{
    return strpbrk(word, " \t\n'\"\\#") ? g_shell_quote(word) : g_strdup(word);
}

char **command_files(const char *command)
{
    g_auto(GStrv) words = command_split(command, NULL);
    g_autoptr(GStrvBuilder) files = g_strv_builder_new();

    for (int i = 0; words && words[i]; i++) {
        const gboolean has_folder = strchr(words[i], '/') != NULL;
        g_autofree char *path =
            i == 0 && !has_folder ? g_find_program_in_path(words[i]) : g_strdup(words[i]);

        /* A program that is missing now may be about to be compiled. */
        if (path && (g_file_test(path, G_FILE_TEST_IS_REGULAR) || (i == 0 && has_folder))) {
            g_autofree char *absolute = g_canonicalize_filename(path, NULL);
            g_strv_builder_add(files, absolute);
        }
    }
    return g_strv_builder_end(files);
}

char *command_name(const char *command)
{
    g_auto(GStrv) words = command_split(command, NULL);
    if (!words)
        return error_excerpt(command);

    /* What an installed interpreter runs says more than the interpreter's name. */
    const char *named = words[0];
    const gboolean may_interpret = !strchr(named, '/') || strstr(named, "/bin/");
    for (int i = 1; words[i] && named == words[0] && may_interpret; i++) {
        if (g_file_test(words[i], G_FILE_TEST_IS_REGULAR))
            named = words[i];
    }
    g_autofree char *base = g_filename_display_basename(named);
    return error_excerpt(base);
}
