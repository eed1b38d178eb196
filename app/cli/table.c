#include "core/model/curves/table.h"
#include "app/cli/commands.h"
#include "app/cli/run.h"
#include "app/cli/settings.h"
#include "core/model/error.h"

#include <glib/gi18n.h>

static const Option OPTIONS[] = {
    {"m", "M", N_("The order, from -1000 to 1000; or A:B for each from A to B, by ones")},
    {"points", "N", N_("How many rows for each curve: 2 to 10000000 (1000)")},
    {"with-pins", NULL, N_("Write the scene’s pinned curves too")},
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
    const char *needed = over_tau                         ? "m fixed-x tau-range"
                         : abscissa_is_x(scene->abscissa) ? "m tau x"
                         : scene->abscissa == ABSCISSA_XI ? "m tau xi"
                                                          : "m tau theta";
    return call_operand(call) || call_require(call, needed, error);
}

static gboolean run(const Call *call, GError **error)
{
    Scene scene;
    CsvStyle style;
    g_autoptr(Program) program = NULL;
    int points = TABLE_USUAL_POINTS, more_orders;

    if (!settings_load_scene(call, &scene, error) ||
        !settings_change_scene_but(call, "m", &scene, error) ||
        !settings_orders(call, &scene, &more_orders, error) ||
        !call_int(call, "points", 2, TABLE_MAX_POINTS, &points, error) ||
        !settings_csv_style(call, &style, error) || !check_parameters(call, &scene, error) ||
        !run_open(call, &program, error))
        return FALSE;

    const TablePlan plan = {points, more_orders, call_text(call, "with-pins"), program};
    return table_save(&scene, plan, style, call_output(call), call_progress(call), error) &&
           run_report(program);
}

const Command TABLE_COMMAND = {
    .name = "table",
    .operand = "[SCENE]",
    .summary = N_("Write P, R and their derivatives at even steps, as CSV"),
    .details =
        N_("Give --m, --tau and one of --x, --theta and --xi; or a scene file. Both ends of the\n"
           "range are included.\n"
           "Example: conical table --m 2 --tau 8 --x 1.01:10 --points 500"),
    .options = CURVE_OPTIONS " step semicolons output",
    .own_options = {OPTIONS, RUN_OPTIONS},
    .run = run,
};
