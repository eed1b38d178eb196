#include "app/cli/commands.h"
#include "app/cli/settings.h"
#include "core/model/check/comparison.h"
#include "core/model/error.h"

#include <glib/gi18n.h>

static const Option OPTIONS[] = {
    {"tolerance", "E", N_("The largest error that passes (1e-12)")},
    {0},
};

static void print_summary(const Summary *summary)
{
    g_autofree char *text = summary_describe(summary);
    g_printerr("%s\n", text);
    if (summary_suggests_other_sign(summary))
        g_printerr(_("To read them so, use --sign %s.\n"), summary->dlmf_sign ? "paper" : "dlmf");
}

static gboolean run(const Call *call, GError **error)
{
    Summary summary = {.tolerance = TOLERANCE_DEFAULT};
    CsvStyle style;

    if (!call_number(call, "tolerance", &summary.tolerance, error) ||
        !settings_csv_style(call, &style, error))
        return FALSE;
    if (summary.tolerance < 0)
        return error_refuse(error, _("--tolerance cannot be negative"));
    if (!call_operand(call))
        return error_refuse(error, _("A file is needed, or - for standard input"));
    summary.dlmf_sign = style.dlmf_sign;

    g_autoptr(Reader) reader = reader_open(call_input(call), READ_VALUES, NULL, error);
    if (!reader || !comparison_save(reader, &summary, style, call_output(call), error))
        return FALSE;
    print_summary(&summary);
    return summary.failed == 0;
}

const Command COMPARE_COMMAND = {
    .name = "compare",
    .operand = "FILE",
    .summary = N_("Measure the error of someone’s values, row by row"),
    .details =
        N_("The file has columns x, m, tau and any of P, dP, R, dR. A summary goes to standard\n"
           "error, and the exit status is 1 if a row is beyond the tolerance.\n"
           "Example: conical compare mine.csv --tolerance 1e-10"),
    .options = "convention semicolons output",
    .own_options = {OPTIONS},
    .run = run,
};
