#include "core/model/check/compare.h"
#include "app/cli/commands.h"
#include "app/cli/input.h"
#include "app/cli/settings.h"
#include "core/model/error.h"

#include <glib/gi18n.h>

static const Option OPTIONS[] = {
    {"tolerance", "E", N_("The largest error that passes (1e-12)")},
    {"as-printed", NULL, N_("Allow for the digits that the file was printed with")},
    {0},
};

/* x counts where a file has both, though it may only be rounded from the other. */
static void suggest_exact_argument(const Layout *layout)
{
    for (guint column = 0; column < layout->width; column++) {
        const Meaning meaning = name_meaning(layout_name(layout, column));
        if (meaning.role == ROLE_ARGUMENT && meaning.argument != CONICAL_X &&
            layout->meaning[ROLE_ARGUMENT].argument == CONICAL_X && layout->origin != ORIGIN_USER)
            g_printerr(_("If x is only rounded from %s, leave x out with --columns.\n"),
                       meaning_name(meaning));
    }
}

static void print_summary(const Summary *summary, const Reader *reader)
{
    g_autofree char *text = summary_describe(summary);

    g_printerr("%s\n", text);
    if (summary_suggests_other_sign(summary))
        g_printerr(_("To read the values so, use --convention %s (or --sign %s).\n"),
                   summary->meant.convention == CONICAL_DLMF ? "paper" : "dlmf",
                   summary->meant.convention == CONICAL_DLMF ? "paper" : "dlmf");
    if (summary_suggests_as_printed(summary))
        g_printerr("%s\n", _("To allow for those digits, use --as-printed."));
    input_print_account(reader);
    if (summary->failed > 0)
        suggest_exact_argument(reader_layout(reader));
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
    summary.meant =
        (Meant){style.dlmf_sign ? CONICAL_DLMF : CONICAL_PAPER, call_text(call, "as-printed")};

    g_autoptr(Reader) reader = input_open(call, READ_VALUES, error);
    if (!reader)
        return FALSE;
    if (compare_save(reader, &summary, style, call_output(call), call_progress(call), error)) {
        print_summary(&summary, reader);
        return summary.failed == 0;
    }
    /* Where no row could be compared, the columns may be the cause. */
    if (summary.rows > 0 && summary.compared == 0 && (*error)->domain == INPUT_ERROR)
        input_print_account(reader);
    return FALSE;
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
    .own_options = {OPTIONS, INPUT_OPTIONS},
    .run = run,
};
