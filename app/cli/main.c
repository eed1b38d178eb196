#include "app/cli/commands.h"
#include "core/model/error.h"
#include "core/model/language.h"
#include "core/model/number/numeral.h"

#include <gio/gio.h>
#include <glib/gi18n.h>
#include <locale.h>
#include <signal.h>

enum { EXIT_BAD_INPUT = 2 };

static const Command *const COMMANDS[] = {
    &TABLE_COMMAND, &EVAL_COMMAND, &PLOT_COMMAND, &COMPARE_COMMAND,
    &MODES_COMMAND, &MAP_COMMAND,  &HUNT_COMMAND,
};

static void print_help(void)
{
    g_print("%s\n", _("Usage:\n  conical COMMAND [OPTION…]\n\n"
                      "The conical functions P and R of order m and degree −½ + iτ\n\nCommands:"));
    for (size_t i = 0; i < G_N_ELEMENTS(COMMANDS); i++)
        g_print("  %-9s %s\n", COMMANDS[i]->name, _(COMMANDS[i]->summary));
    g_print("\n%s\n",
            _("“conical COMMAND --help” lists a command’s options, and “conical --version” gives\n"
              "the version. The exit status is 0 when done, 1 for a comparison beyond its\n"
              "tolerance or a failed read or write, and 2 for a wrong call or bad input."));
}

static gboolean run(char **arguments, GError **error)
{
    const char *name = arguments[0];
    if (!name)
        return error_refuse(error, _("A command is needed: see “conical --help”"));
    if (g_strv_contains((const char *const *)arguments, "--version")) {
        g_print("conical %s\n", VERSION);
        return TRUE;
    }
    if (g_strv_contains((const char *const[]){"--help", "-h", "help", NULL}, name)) {
        print_help();
        return TRUE;
    }

    for (size_t i = 0; i < G_N_ELEMENTS(COMMANDS); i++) {
        if (g_str_equal(COMMANDS[i]->name, name)) {
            g_autofree char *usage_name = g_strconcat("conical ", name, NULL);
            g_set_prgname(usage_name);
            g_autoptr(Call) call = call_parse(COMMANDS[i], arguments, error);
            return call && COMMANDS[i]->run(call, error);
        }
    }
    g_autofree char *shown = error_excerpt(name);
    return error_refuse(error, _("“%s” is not a command: see “conical --help”"), shown);
}

/* On one line, whatever a file's name or an argument has brought into it. */
static void print_error(const GError *error)
{
    g_autofree char *message = g_utf8_make_valid(error->message, -1);
    for (char *c = message; *c; c++)
        *c = g_ascii_iscntrl(*c) ? ' ' : *c;
    g_printerr("conical: %s\n", message);
}

int main(int argc, char **argv)
{
    /* Words follow the user's locale, and numbers do not. */
    language_init();
    setlocale(LC_NUMERIC, "C");
    /* A limit on the size of files is then a failed write like any other. */
    signal(SIGXFSZ, SIG_IGN);

    g_autoptr(GError) error = NULL;
    if (run(argv + (argc > 0), &error))
        return EXIT_SUCCESS;
    /* A reader that has seen enough, such as head, needs no explanation. */
    if (error && !g_error_matches(error, G_IO_ERROR, G_IO_ERROR_BROKEN_PIPE))
        print_error(error);
    return error && error->domain == INPUT_ERROR ? EXIT_BAD_INPUT : EXIT_FAILURE;
}
