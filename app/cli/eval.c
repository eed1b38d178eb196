#include "app/cli/commands.h"
#include "app/cli/input.h"
#include "app/cli/settings.h"
#include "core/model/curves/table.h"

#include <glib/gi18n.h>

static gboolean run(const Call *call, GError **error)
{
    Scene scene = scene_default();
    CsvStyle style;
    if (!settings_change_scene_but(call, "m tau degrees", &scene, error) ||
        !settings_csv_style(call, &style, error))
        return FALSE;

    g_autoptr(Reader) reader = input_open(call, READ_POINTS, error);
    size_t real_orders = 0;
    if (!reader || !table_save_points(&scene, reader, style, call_output(call), &real_orders,
                                      call_progress(call), error))
        return FALSE;

    /* Each row shows its point, so there is no need to speak of a plain file. An order that is not
     * whole is the best sign of columns in another order. */
    if (real_orders > 0)
        g_printerr(_("Rows whose order m is not whole: %zu.\n"), real_orders);
    if (real_orders > 0 || !account_is_plain(reader_account(reader)))
        input_print_account(reader);
    return TRUE;
}

const Command EVAL_COMMAND = {
    .name = "eval",
    .operand = "[FILE]",
    .summary = N_("Write the same columns for each x, m and tau in a file"),
    .details =
        N_("Without a file, reads standard input. Without a header, the columns are x, m, tau.\n"
           "Example: echo 1.5 2 8 | conical eval"),
    .options = METHOD_OPTIONS " convention semicolons output",
    .own_options = {INPUT_OPTIONS},
    .run = run,
};
