#include "core/model/curves/table.h"
#include "app/cli/commands.h"
#include "app/cli/settings.h"
#include "core/model/error.h"

#include <glib/gi18n.h>

static const Option OPTIONS[] = {
    {"points", "N", N_("How many rows: 2 to 10000000 (1000)")},
    {0},
};

/* A table is of the numbers asked for: none is filled in unasked, and none is passed over. */
static gboolean check_parameters(const Call *call, const Scene *scene, GError **error)
{
    const bool over_tau = scene->abscissa == ABSCISSA_TAU;

    if (over_tau && (call_text(call, "x") || call_text(call, "tau")))
        return error_refuse(error,
                            _("--axis tau takes --fixed-x and --tau-range, not --x and --tau"));
    if (!over_tau && (call_text(call, "fixed-x") || call_text(call, "tau-range")))
        return error_refuse(error, _("--fixed-x and --tau-range need --axis tau"));
    if (scene->abscissa == ABSCISSA_LOG && call_text(call, "x") && scene->x.from <= 1)
        return error_refuse(error, _("--x must start above 1 for --axis log"));
    return call_operand(call) ||
           call_require(call, over_tau ? "m fixed-x tau-range" : "m tau x", error);
}

static gboolean run(const Call *call, GError **error)
{
    Scene scene;
    CsvStyle style;
    int points = TABLE_USUAL_POINTS;

    return settings_load_scene(call, &scene, error) && settings_change_scene(call, &scene, error) &&
           call_int(call, "points", 2, TABLE_MAX_POINTS, &points, error) &&
           settings_csv_style(call, &style, error) && check_parameters(call, &scene, error) &&
           table_save(&scene, points, style, call_output(call), call_progress(call), error);
}

const Command TABLE_COMMAND = {
    .name = "table",
    .operand = "[SCENE]",
    .summary = N_("Write P, R and their derivatives at even steps, as CSV"),
    .details = N_("Give --m, --tau and --x, or a scene file. Both ends of the range are included.\n"
                  "Example: conical table --m 2 --tau 8 --x 1.01:10 --points 500"),
    .options = CURVE_OPTIONS " step convention semicolons output",
    .own_options = {OPTIONS},
    .run = run,
};
