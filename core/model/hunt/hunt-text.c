/* A hunt's result in words, and as a table. */
#include "core/model/hunt/hunt.h"

#include "core/model/hunt/region.h"
#include "core/model/number/number.h"
#include "core/model/number/scaled.h"
#include "core/model/source/equation.h"

#include <glib/gi18n.h>
#include <math.h>

/* How close to a landmark a point has to be. */
static const double NEAR_SINGULARITY = 1e-3, SMALL_TAU = 0.01, NEAR_TURNING_POINT = 0.02;
/* An extent that covers this much of a range is all of it. */
static const double WHOLE_RANGE = 0.9;

static NumberText rounded(double value, int digits)
{
    return number_format_digits(scaled_from_double(value), digits);
}

char *hunt_describe(const Hunt *hunt)
{
    const NumberText tolerance = number_format(hunt->plan.tolerance);

    if (hunt_is_clean(hunt))
        return g_strdup_printf(_("Points compared: %zu. None is beyond the tolerance of %s."),
                               hunt->judged, tolerance.text);
    return g_strdup_printf(_("Points compared: %zu. Trouble spots beyond the tolerance of %s: %d."),
                           hunt->judged, tolerance.text, hunt->n_spots);
}

char *hunt_describe_error(const Hunt *hunt, const TroubleSpot *spot)
{
    const char *quantity = QUANTITIES[spot->quantity].name[fabs(spot->point.x) < 1];
    g_autofree char *point =
        g_strdup_printf("x = %s, m = %s, τ = %s", number_format(spot->point.x).text,
                        number_format(spot->point.m).text, number_format(spot->point.tau).text);

    if (spot->trouble == TROUBLE_LOST) {
        g_autofree char *loss = program_describe_loss(hunt->source.program, spot->point);
        /* Translators: what the program did, as "crashed (Aborted)", and the point. */
        return g_strdup_printf(_("The program %s at %s."), loss, point);
    }
    if (spot->trouble == TROUBLE_NOT_FINITE)
        /* Translators: a quantity such as P, and the point. */
        return g_strdup_printf(_("%s is not finite at %s."), quantity, point);
    /* Translators: the error, a quantity such as P, and the point. */
    return g_strdup_printf(_("The error is %s in %s at %s."), rounded(spot->error, 2).text,
                           quantity, point);
}

static const char *landmark(Point point)
{
    const double turning = equation_turning_point(point.m, point.tau);

    if (point.x == 1)
        return _("At the singularity x = 1.");
    if (fabs(point.x - turning) < NEAR_TURNING_POINT * (point.x - 1))
        return _("At the turning point.");
    if (fabs(point.x - 1) < NEAR_SINGULARITY)
        return point.x > 1 ? _("Just above x = 1.") : _("Just below x = 1.");
    if (point.x + 1 < NEAR_SINGULARITY)
        return _("Just above x = −1.");
    if (fabs(point.tau) < SMALL_TAU)
        return point.tau == 0 ? _("At τ = 0.") : _("At small τ.");
    if (point.x < 1)
        return _("Inside (−1, 1).");
    return point.x > turning ? _("Among the waves.") : _("Before the turning point.");
}

static char *describe_extent(const Region *region, const Region *extent, Direction direction)
{
    static const char *const NAMES[] = {[ALONG_X] = "x", [ALONG_M] = "m", [ALONG_TAU] = "τ"};
    const Point low = {extent->x.from, extent->m.from, extent->tau.from};
    const Point high = {extent->x.to, extent->m.to, extent->tau.to};
    const char *name = NAMES[direction];
    Range range = region_range(extent, direction);

    if (range.from == range.to)
        return g_strdup_printf("%s = %s", name, number_format(range.from).text);
    if (region_fraction(region, high, direction) - region_fraction(region, low, direction) >
        WHOLE_RANGE)
        /* Translators: part of "Failures were found for x from 2 to 3, any m, τ = 0." */
        return g_strdup_printf(_("any %s"), name);
    if (direction == ALONG_X && range.from > 1 && range.from - 1 < NEAR_SINGULARITY) {
        name = "x − 1";
        range = (Range){range.from - 1, range.to - 1};
    }

    /* Enough digits to tell the ends apart. */
    const double size = fmax(fabs(range.from), fabs(range.to));
    const int digits = (int)fmin(3 + floor(log10(size / (range.to - range.from))), 17);
    /* Translators: part of "Failures were found for x from 2 to 3, any m, τ = 0." */
    return g_strdup_printf(_("%s from %s to %s"), name, rounded(range.from, MAX(digits, 3)).text,
                           rounded(range.to, MAX(digits, 3)).text);
}

char *hunt_describe_place(const Hunt *hunt, const TroubleSpot *spot)
{
    if (spot->failures <= 1)
        return g_strdup(landmark(spot->point));

    g_autofree char *x = describe_extent(&hunt->plan.region, &spot->extent, ALONG_X);
    g_autofree char *m = describe_extent(&hunt->plan.region, &spot->extent, ALONG_M);
    g_autofree char *tau = describe_extent(&hunt->plan.region, &spot->extent, ALONG_TAU);
    /* Translators: each is a range, such as "x from 2 to 3", "any m" or "τ = 0". */
    g_autofree char *extent = g_strdup_printf(_("Failures were found for %s, %s, %s."), x, m, tau);
    return g_strconcat(landmark(spot->point), " ", extent, NULL);
}

gboolean hunt_write(const Hunt *hunt, Csv *csv, GError **error)
{
    csv_names(csv, "x,m,tau,error,status");
    gboolean written = csv_end_row(csv, error);

    for (int i = 0; i < hunt->n_spots && written; i++) {
        csv_point(csv, hunt->spots[i].point);
        csv_number(csv, hunt->spots[i].error);
        csv_text(csv, hunt_is_clean(hunt) ? "ok" : "fail");
        written = csv_end_row(csv, error);
    }
    return written;
}
