#include "app/cli/commands.h"
#include "app/cli/settings.h"
#include "core/model/curves/table.h"

#include <glib/gi18n.h>

static gboolean run(const Call *call, GError **error)
{
    Scene scene = scene_default();
    CsvStyle style;
    if (!settings_change_scene(call, &scene, error) || !settings_csv_style(call, &style, error))
        return FALSE;

    g_autoptr(Reader) reader = reader_open(call_input(call), READ_POINTS, NULL, error);
    return reader && table_save_points(&scene, reader, style, call_output(call), error);
}

const Command EVAL_COMMAND = {
    .name = "eval",
    .operand = "[FILE]",
    .summary = N_("Write the same columns for each x, m and tau in a file"),
    .details =
        N_("Without a file, reads standard input. Without a header, the columns are x, m, tau.\n"
           "Example: echo 1.5 2 8 | conical eval"),
    .options = METHOD_OPTIONS " convention semicolons output",
    .run = run,
};
