#include "core/model/field/modes.h"
#include "app/cli/commands.h"
#include "app/cli/settings.h"
#include "core/model/error.h"

#include <glib/gi18n.h>

static const Option OPTIONS[] = {
    {"count", "N", N_("How many modes")},
    {0},
};

/* The widest disc that doubles can describe has fewer modes below the largest τ. */
enum { MAX_COUNT = 1000000 };

static gboolean write_modes(const double *tau, size_t count, CsvStyle style, const char *path,
                            GError **error)
{
    g_autoptr(Csv) csv = csv_open(path, style, error);
    if (!csv)
        return FALSE;

    csv_names(csv, "n,tau");
    for (size_t i = 0; i < count; i++) {
        if (!csv_end_row(csv, error))
            return FALSE;
        csv_number(csv, (double)i + 1);
        csv_number(csv, tau[i]);
    }
    return csv_end_row(csv, error) && csv_commit(csv, error);
}

static gboolean run(const Call *call, GError **error)
{
    Scene scene = scene_default();
    CsvStyle style;
    int count = 0;

    if (!settings_change_scene(call, &scene, error) || !settings_csv_style(call, &style, error) ||
        !call_int(call, "count", 1, MAX_COUNT, &count, error) ||
        !call_require(call, "m x count", error))
        return FALSE;
    if (scene.x.from < 1)
        return error_refuse(error, _("--x must start at 1 for a disc, or above 1 for a ring"));

    g_autofree double *tau = g_new(double, count);
    const size_t found = modes_find(scene.m, scene.x, count, tau);
    if (found < (size_t)count)
        return error_refuse(error, _("--count: the number of modes up to τ = 1000 is only %zu"),
                            found);
    return write_modes(tau, found, style, call_output(call), error);
}

const Command MODES_COMMAND = {
    .name = "modes",
    .summary = N_("List the τ of the modes of a disc or a ring"),
    .details =
        N_("These are the Dirichlet modes of A < x < B on the hyperbolic plane: a disc if A is 1.\n"
           "Example: conical modes --m 2 --x 1.5:4 --count 3"),
    .options = "m x semicolons output",
    .own_options = {OPTIONS},
    .run = run,
};
