#include "core/model/hunt/hunt.h"
#include "app/cli/commands.h"
#include "app/cli/run.h"
#include "app/cli/settings.h"
#include "core/model/check/compared-row.h"
#include "core/model/error.h"
#include "core/model/number/number.h"
#include "core/model/scene/scene-keys.h"

#include <glib/gi18n.h>
#include <math.h>

static const double MOST_SECONDS = 1e6;

static const Option OPTIONS[] = {
    {"x", "A:B", N_("The range of x (1:100)")},
    {"m-range", "A:B", N_("The range of m (0:100)")},
    {"tau-range", "A:B", N_("The range of τ (0:100)")},
    {"m", "M", N_("One order, in place of --m-range")},
    {"tau", "T", N_("One τ, in place of --tau-range")},
    {"real-orders", NULL, N_("Try orders that are not whole too")},
    {"seconds", "S", N_("How long to search (10)")},
    {"points", "N", N_("Stop after so many points, and not by the clock")},
    {"seed", "N", N_("Chooses the points; the same seed repeats a hunt (1)")},
    {"tolerance", "E", N_("The largest error that passes (1e-12)")},
    {0},
};

static gboolean read_range(const Call *call, const char *option, Range *range, GError **error)
{
    const char *text = call_text(call, option);
    return !text || number_parse_range(text, range, error) || call_blame(option, error);
}

static gboolean read_range_or_value(const Call *call, const char *range_option,
                                    const char *value_option, Range *range, GError **error)
{
    if (!call_text(call, value_option))
        return read_range(call, range_option, range, error);
    if (call_text(call, range_option))
        return error_refuse(error, _("Give --%s or --%s, not both"), value_option, range_option);
    return call_number(call, value_option, &range->from, error) &&
           call_number(call, value_option, &range->to, error);
}

static gboolean read_plan(const Call *call, HuntPlan *plan, GError **error)
{
    Region *region = &plan->region;
    int seed = 1, points = 0;

    *plan = (HuntPlan){.region = {{1, 100}, {0, 100}, {0, 100}}, .tolerance = TOLERANCE_DEFAULT};
    if (!read_range(call, "x", &region->x, error) ||
        !read_range_or_value(call, "m-range", "m", &region->m, error) ||
        !read_range_or_value(call, "tau-range", "tau", &region->tau, error) ||
        !call_int(call, "seed", 0, G_MAXINT, &seed, error) ||
        !call_int(call, "points", 1, G_MAXINT, &points, error) ||
        !call_number(call, "tolerance", &plan->tolerance, error))
        return FALSE;

    plan->seed = seed;
    plan->points = points;
    plan->seconds = points > 0 ? MOST_SECONDS : HUNT_SECONDS;
    plan->real_orders = call_text(call, "real-orders") || region->m.from != round(region->m.from) ||
                        region->m.to != round(region->m.to);
    if (!call_number(call, "seconds", &plan->seconds, error))
        return FALSE;
    if (!(plan->seconds > 0 && plan->seconds <= MOST_SECONDS))
        return error_refuse(error, _("--seconds must be above 0, and at most a million"));
    return plan->tolerance >= 0 || error_refuse(error, _("--tolerance cannot be negative"));
}

static gboolean read_method(const Call *call, ConicalMethod *method, GError **error)
{
    static const char *const KEYS[] = {"method", "terms", "recur"};
    Scene scene = scene_default();

    if (!call_text(call, "run") && !call_text(call, "method"))
        return error_refuse(error, _("--run or --method is needed"));
    for (size_t i = 0; i < G_N_ELEMENTS(KEYS); i++) {
        const char *text = call_text(call, KEYS[i]);
        if (text && !scene_set(&scene, KEYS[i], text, error))
            return call_blame(KEYS[i], error);
    }
    *method = scene.method;
    return settings_check_method(call, *method, error);
}

static void print_summary(const Hunt *hunt)
{
    g_autofree char *verdict = hunt_describe(hunt);

    g_printerr("%s\n", verdict);
    for (int i = 0; i < hunt->n_spots; i++) {
        g_autofree char *what = hunt_describe_error(hunt, &hunt->spots[i]);
        g_autofree char *where = hunt_describe_place(hunt, &hunt->spots[i]);

        if (hunt_is_clean(hunt))
            g_printerr("%s %s\n", _("The worst of them:"), what);
        else
            g_printerr("%d. %s\n   %s\n", i + 1, what, where);
    }
    if (hunt->out_of_time)
        g_printerr(_("The time ran out. To repeat this hunt exactly, give --seed %u --points %zu "
                     "in place of --seconds.\n"),
                   hunt->plan.seed, hunt->tried);
}

static gboolean run(const Call *call, GError **error)
{
    g_autoptr(Program) program = NULL;
    Source source = {0};
    HuntPlan plan;
    CsvStyle style;

    if (!read_plan(call, &plan, error) || !read_method(call, &source.method, error) ||
        !settings_csv_style(call, &style, error))
        return FALSE;
    /* Opened first, so that a bad path is told before the long work and not after it. */
    g_autoptr(Csv) csv = csv_open(call_output(call), style, error);
    if (!csv || !run_open(call, &program, error))
        return FALSE;
    source.program = program;
    source.convention = style.dlmf_sign ? CONICAL_DLMF : CONICAL_PAPER;
    if (program && call_text(call, "convention"))
        program_set_convention(program, source.convention);

    g_autoptr(Hunt) hunt = hunt_run(source, &plan, call_progress(call), error);
    if (!hunt || !hunt_write(hunt, csv, error) || !csv_commit(csv, error))
        return FALSE;
    run_report(program);
    print_summary(hunt);
    return hunt_is_clean(hunt);
}

const Command HUNT_COMMAND = {
    .name = "hunt",
    .summary = N_("Search for the points where a program or a method is most wrong"),
    .details =
        N_("The program reads lines of x m tau, and prints P for each, or P, dP, R and dR. The\n"
           "trouble spots go to standard output as CSV, and in words to standard error. The exit\n"
           "status is 1 if one is beyond the tolerance.\n"
           "Example: conical hunt --run ./mine --x 1:10 --m-range 0:20 --tau-range 0:50"),
    .options = "method terms recur convention semicolons output",
    .own_options = {RUN_OPTIONS, OPTIONS},
    .run = run,
};
