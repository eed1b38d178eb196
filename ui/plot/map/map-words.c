#include "ui/plot/map/map-words.h"

#include "ui/plot/heat-map.h"

#include <glib/gi18n.h>
#include <math.h>

const char *map_words_check(const Subject *subject)
{
    return subject->program ? _("True error") : check_name(subject->scene.check);
}

static bool has_method(const Subject *subject)
{
    return !subject->program && !source_is_library(subject_source(subject));
}

static bool method_lacks_order(const Map *map)
{
    const MapGrid grid = map_grid(map);

    return has_method(map_subject(map)) && grid.over == MAP_OVER_TAU &&
           !point_has_whole_order(grid.parameters);
}

char *map_words_title(const Map *map)
{
    const Subject *subject = map_subject(map);
    g_autofree char *source =
        source_describe(method_lacks_order(map) ? SOURCE_LIBRARY : subject_source(subject));

    return g_strdup_printf("%s · %s", map_words_check(subject), source);
}

char *map_words_parameter(const Map *map)
{
    const Subject *subject = map_subject(map);
    const Scene *scene = &subject->scene;
    const ConicalConvention convention =
        subject->program ? program_convention(subject->program) : scene->convention;
    const char *named = convention == CONICAL_DLMF ? " · DLMF" : "";

    if (scene->map_over == MAP_OVER_M)
        return g_strdup_printf("<i>τ</i> = %s%s", typeset_number(scene->tau, 6).text, named);
    return g_strdup_printf("<i>m</i> = %s%s", typeset_exact(scene->m).text, named);
}

/* With enough digits that it does not round to 0 or to 100. */
static Markup typeset_percent(double share)
{
    return typeset_number(100 * share, share < 0.01 ? 2 : share < 0.999 ? 3 : 6);
}

char *map_words_verdict(const Map *map, MapSummary summary)
{
    const Markup limit = typeset_number(map_subject(map)->scene.tolerance, 3);
    const Markup worst = typeset_number(summary.worst, 2);

    if (summary.n_defined + summary.n_undefined == 0)
        return markup_sentence(_("Waiting for the program…"));
    if (summary.n_defined == 0)
        return markup_sentence(_("The check is undefined at every point."));
    if (isnan(summary.worst))
        return markup_sentence(_("The check has no finite value at any point."));
    if (summary.beyond == 0)
        return markup_sentence(_("No point is beyond %s. The worst is %s."), limit.text,
                               worst.text);
    return markup_sentence(summary.n_not_finite > 0
                               /* Translators: a percentage, the tolerance, the largest value. */
                               ? _("%s%% of the points are beyond %s. The worst finite one is %s.")
                               : _("%s%% of the points are beyond %s. The worst is %s."),
                           typeset_percent(summary.beyond).text, limit.text, worst.text);
}

char *map_words_state(const Map *map)
{
    const Subject *subject = map_subject(map);
    const MapGrid grid = map_grid(map);

    if (method_lacks_order(map))
        return markup_sentence(_("By Automatic: the paper’s methods need a whole order"));
    if (map_is_estimate(map))
        return markup_sentence(_("Estimated against Automatic until Arb arrives…"));
    if (map_progress(map) < 1)
        return markup_sentence(_("Refining…"));
    if (has_method(subject) && grid.across.from < 1)
        /* Translators: the columns and rows of a map; Automatic is a method, and %s is "x ≤ 1". */
        return markup_sentence(_("%d × %d points, by Automatic where %s"), grid.columns, grid.rows,
                               "<i>x</i> ≤ 1");
    if (grid.over == MAP_OVER_M && grid.whole_orders && subject->scene.real_orders)
        return markup_sentence(_("Whole orders only, as the paper’s methods need"));
    /* Translators: the columns and rows of a map. */
    return markup_sentence(_("%d × %d points"), grid.columns, grid.rows);
}
