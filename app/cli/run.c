#include "app/cli/run.h"

#include "core/model/error.h"

#include <glib/gi18n.h>

enum { LOG_LINES_SHOWN = 12 };

const Option RUN_OPTIONS[] = {
    {"run", "COMMAND", N_("Take the values from your own program")},
    {"point-seconds", "S", N_("How long the program may take over one point (5)")},
    {"columns", "LIST", N_("What the program prints, as in x,m,tau,P; overrides any header")},
    {"as-printed", NULL, N_("Allow for the digits that the program prints")},
    {0},
};

static void print_log(Program *program)
{
    g_autofree char *log = program_log(program);
    g_auto(GStrv) lines = g_strsplit(g_strchomp(log), "\n", -1);
    const guint count = g_strv_length(lines), first = count - MIN(count, LOG_LINES_SHOWN);

    if (first > 0)
        g_printerr("%s: …\n", program_name(program));
    for (guint i = first; i < count; i++)
        g_printerr("%s: %s\n", program_name(program), lines[i]);
}

static gboolean check_options(const Call *call, double seconds, GError **error)
{
    const char *check = call_text(call, "check");

    if (!program_check_seconds(seconds, error))
        return call_blame("point-seconds", error);
    if (call_text(call, "method"))
        return error_refuse(error, _("--run takes the place of --method: give only one of them"));
    return !check || g_ascii_strcasecmp(check, "error") == 0 ||
           error_refuse(error, _("With --run, the check is always the error"));
}

gboolean run_open(const Call *call, Program **program, GError **error)
{
    const char *command = call_text(call, "run"), *columns = call_text(call, "columns");
    double seconds = PROGRAM_POINT_SECONDS;

    for (const Option *option = RUN_OPTIONS; !command && option->name; option++) {
        if (call_text(call, option->name))
            return error_refuse(error, _("--%s needs --run"), option->name);
    }
    if (!command)
        return TRUE;
    if (!call_number(call, "point-seconds", &seconds, error) ||
        !check_options(call, seconds, error))
        return FALSE;

    g_autoptr(Program) opened = program_new(command, seconds, error);
    if (!opened)
        return call_blame("run", error);
    if (columns && !program_set_columns(opened, columns, error))
        return call_blame("columns", error);
    if (call_text(call, "as-printed"))
        program_set_as_printed(opened);
    if (!program_probe(opened, NULL, error)) {
        print_log(opened);
        return call_blame("run", error);
    }
    *program = g_steal_pointer(&opened);
    return TRUE;
}

gboolean run_report(Program *program)
{
    if (!program)
        return TRUE;

    g_autofree char *losses = program_describe_losses(program);
    const int digits = program_short_digits(program);
    print_log(program);
    if (program_convention(program) == CONICAL_DLMF)
        g_printerr(_("“%s” is read in DLMF’s convention.\n"), program_name(program));
    if (digits)
        g_printerr(ngettext("“%s” prints about %d digit. Its rounding counts as error, unless "
                            "--as-printed is given.\n",
                            "“%s” prints about %d digits. Their rounding counts as error, unless "
                            "--as-printed is given.\n",
                            (gulong)digits),
                   program_name(program), digits);
    if (losses)
        g_printerr("%s\n", losses);
    return !losses;
}
