#include "core/model/field/modes.h"
#include "app/cli/commands.h"
#include "app/cli/settings.h"
#include "core/model/error.h"
#include "core/model/number/number.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

static const Option OPTIONS[] = {
    {"m", "M", N_("The order, from -1000 to 1000; or A:B for each from A to B, by ones")},
    {"count", "N", N_("How many modes")},
    {0},
};

/* The widest disc that doubles can describe has fewer modes below the largest τ. */
enum { MAX_COUNT = 1000000 };
/* Modes that are sought together, between two reports of progress. */
enum { BATCH = 64 };

/* The modes of each order in turn, `count` of each. */
static gboolean find_modes(const Scene *scene, int orders, size_t count, GArray *tau,
                           Progress *progress, GError **error)
{
    double batch[BATCH];

    for (int k = 0; k < orders; k++) {
        for (size_t done = 0; done < count; done += BATCH) {
            const size_t wanted = MIN(BATCH, count - done);
            const size_t found = modes_find(scene->m + k, scene->x, done + 1, wanted, batch);
            if (found < wanted)
                return error_refuse(
                    error, _("--count: the number of modes up to τ = 1000 is only %zu, for m = %s"),
                    done + found, number_format(scene->m + k).text);
            g_array_append_vals(tau, batch, found);
            if (!progress_update(progress, tau->len / ((double)count * orders), error))
                return FALSE;
        }
    }
    return TRUE;
}

/* A first order of NaN leaves out the column of orders. */
static gboolean write_modes(Csv *csv, const GArray *tau, guint count, double first_order,
                            GError **error)
{
    csv_names(csv, isnan(first_order) ? "n,tau" : "n,tau,m");
    for (guint i = 0; i < tau->len; i++) {
        const guint k = i / count;
        if (!csv_end_row(csv, error))
            return FALSE;
        csv_number(csv, i % count + 1);
        csv_number(csv, g_array_index(tau, double, i));
        if (!isnan(first_order))
            csv_number(csv, first_order + k);
    }
    return csv_end_row(csv, error) && csv_commit(csv, error);
}

static gboolean run(const Call *call, GError **error)
{
    Scene scene = scene_default();
    CsvStyle style;
    int count = 0, more_orders;

    if (!settings_change_scene_but(call, "m", &scene, error) ||
        !settings_orders(call, &scene, &more_orders, error) ||
        !settings_csv_style(call, &style, error) ||
        !call_int(call, "count", 1, MAX_COUNT, &count, error) ||
        !call_require(call, "m x count", error))
        return FALSE;
    if (scene.x.from < 1)
        return error_refuse(error, _("--x must start at 1 for a disc, or above 1 for a ring"));

    const bool is_range = strchr(call_text(call, "m"), ':');
    g_autoptr(GArray) tau = g_array_new(FALSE, FALSE, sizeof(double));
    g_autoptr(Csv) csv = csv_open(call_output(call), style, error);
    return csv && find_modes(&scene, more_orders + 1, count, tau, call_progress(call), error) &&
           write_modes(csv, tau, count, is_range ? scene.m : NAN, error);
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
