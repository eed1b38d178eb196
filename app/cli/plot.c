#include "app/cli/commands.h"
#include "app/cli/figure.h"
#include "app/cli/settings.h"

#include <glib/gi18n.h>

static gboolean run(const Call *call, GError **error)
{
    Scene scene;
    return settings_load_scene(call, &scene, error) && settings_change_scene(call, &scene, error) &&
           figure_save_for_call(call, &scene, error);
}

const Command PLOT_COMMAND = {
    .name = "plot",
    .operand = "[SCENE]",
    .summary = N_("Draw a figure as PNG, SVG or PDF"),
    .details =
        N_("The options change the scene file, or else the opening view. The ending of --output\n"
           "chooses the format.\n"
           "Example: conical plot --m 3 --tau 2 --x -0.9:3 --output figure.pdf"),
    .options = CURVE_OPTIONS " tolerance scale envelope page set step output",
    .own_options = {FIGURE_OPTIONS},
    .run = run,
};
