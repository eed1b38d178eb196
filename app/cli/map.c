#include "core/model/map/map.h"
#include "app/cli/commands.h"
#include "app/cli/figure.h"
#include "app/cli/run.h"
#include "app/cli/settings.h"
#include "ui/plot/figure-file.h"

#include <glib/gi18n.h>

static const Option OPTIONS[] = {
    {"preset", "NAME", N_("A figure of the paper: kummer-1, kummer-5, large-x or series")},
    {"real-orders", NULL, N_("Fill in the orders between the whole ones, up the map")},
    {0},
};

static const char *const PRESETS[] = {
    [PRESET_KUMMER_1] = "kummer-1",
    [PRESET_KUMMER_5] = "kummer-5",
    [PRESET_LARGE_X] = "large-x",
    [PRESET_SERIES] = "series",
    NULL,
};

static gboolean save(const Call *call, const Subject *subject, CsvStyle style, GError **error)
{
    if (call_output(call) && figure_knows_ending(call_output(call)))
        return figure_save_subject(call, subject, error);
    return map_save(subject, style, call_output(call), call_progress(call), error);
}

static gboolean run(const Call *call, GError **error)
{
    Scene scene;
    CsvStyle style;
    int preset = -1;

    if (!settings_load_scene(call, &scene, error) ||
        !call_choice(call, "preset", PRESETS, &preset, error))
        return FALSE;
    if (preset >= 0)
        map_apply_preset(&scene, preset);
    if (!settings_change_scene(call, &scene, error) || !settings_csv_style(call, &style, error))
        return FALSE;

    map_show(&scene);
    g_auto(Subject) subject = {scene};
    return run_open(call, &subject.program, error) && save(call, &subject, style, error) &&
           run_report(subject.program);
}

const Command MAP_COMMAND = {
    .name = "map",
    .operand = "[SCENE]",
    .summary = N_("Map a method’s accuracy, as CSV or as a figure"),
    .details = N_("An --output that ends in .png, .svg or .pdf is a figure; any other is CSV.\n"
                  "Example: conical map --preset kummer-5 --output map.png"),
    .options = "m tau x axis map-over tau-range m-range " METHOD_OPTIONS
               " tolerance convention step semicolons output",
    .own_options = {OPTIONS, FIGURE_OPTIONS, RUN_OPTIONS},
    .run = run,
};
