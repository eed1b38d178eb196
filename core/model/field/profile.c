#include "core/model/field/profile.h"

#include "core/model/field/field.h"
#include "core/model/number/scaled.h"

#include <float.h>
#include <math.h>

enum { ENTRIES_PER_PIXEL = 6, FEWEST_STEPS = 32 };

/* Stands for a zero: below every value that the functions take. */
static const double LOWEST_LEVEL = -1e6;

typedef void Factor(const Scene *scene, const double *at, size_t n, ConicalScaled *values);

/* Returns log₁₀ of the largest magnitude, from which the levels count. */
static double levels_of(const ConicalScaled *knots, int n, double *levels)
{
    double top = LOWEST_LEVEL / 2;

    for (int k = 0; k < n; k++) {
        levels[k] = fmax(scaled_log10(knots[k]), LOWEST_LEVEL);
        top = fmax(top, levels[k]);
    }
    for (int k = 0; k < n; k++)
        levels[k] -= top;
    return top;
}

/* The share of the way from one knot to the next at which the factor is zero; NaN if nowhere. */
static double zero_between(ConicalScaled a, ConicalScaled b)
{
    if (a.mantissa == 0 || b.mantissa == 0)
        return a.mantissa == 0 ? 0 : 1;
    return (a.mantissa < 0) == (b.mantissa < 0) ? NAN : 1 / (1 - scaled_ratio(b, a));
}

/* Fills in the entries from one knot to the next, both included. Their distances to a node count
 * only a zero within this step. */
static void fill_step(ProfileEntry *entries, int parts, double width, const ConicalScaled knot[2],
                      const double level[2])
{
    const double zero = zero_between(knot[0], knot[1]);

    for (int i = 0; i <= parts; i++) {
        const double share = (double)i / parts;
        const bool past_zero = share > zero || zero == 0;
        const float to_node = isnan(zero) ? FLT_MAX : (float)(fabs(share - zero) * width);

        entries[i].level = (float)(level[0] + share * (level[1] - level[0]));
        entries[i].sign = knot[past_zero].mantissa < 0 ? -1 : 1;
        entries[i].to_node = i == 0 ? MIN(entries[0].to_node, to_node) : to_node;
    }
}

static void spread_node_distances(Profile *profile)
{
    const float step = (float)((profile->span.to - profile->span.from) / (profile->n - 1));
    ProfileEntry *entries = profile->entries;

    for (int i = 1; i < profile->n; i++)
        entries[i].to_node = MIN(entries[i].to_node, entries[i - 1].to_node + step);
    for (int i = profile->n - 2; i >= 0; i--)
        entries[i].to_node = MIN(entries[i].to_node, entries[i + 1].to_node + step);
}

/* The factor is computed at knots that are `parts` entries apart, and interpolated between them. */
static Profile *tabulate(const Scene *scene, Factor *factor, Range span, double pixel, int parts)
{
    const double width = span.to - span.from;
    const int steps = (int)fmax(ceil(width / pixel * ENTRIES_PER_PIXEL / parts), FEWEST_STEPS);
    g_autofree double *at = g_new(double, steps + 1);
    g_autofree double *levels = g_new(double, steps + 1);
    g_autofree ConicalScaled *knots = g_new(ConicalScaled, steps + 1);

    for (int k = 0; k <= steps; k++)
        at[k] = k == steps ? span.to : span.from + width * k / steps;
    factor(scene, at, steps + 1, knots);
    const double top = levels_of(knots, steps + 1, levels);

    const int n = steps * parts + 1;
    Profile *profile = g_malloc(sizeof(Profile) + sizeof(ProfileEntry) * n);
    *profile = (Profile){span, n, top};
    profile->entries[0].to_node = FLT_MAX;
    for (ptrdiff_t k = 0; k < steps; k++)
        fill_step(&profile->entries[k * parts], parts, width / steps, &knots[k], &levels[k]);
    spread_node_distances(profile);
    return profile;
}

Profile *profile_radial(const Scene *scene, Range span, double pixel)
{
    return tabulate(scene, field_radial, span, pixel, ENTRIES_PER_PIXEL / 2);
}

Profile *profile_angular(const Scene *scene, Range span, double pixel)
{
    /* P(cos θ) is expensive but has no waves, so its logarithm needs few knots. */
    const int parts = scene->shape == SHAPE_CONE ? 2 * ENTRIES_PER_PIXEL : ENTRIES_PER_PIXEL / 2;

    return tabulate(scene, field_angular, span, pixel, parts);
}

Profiles profiles_new(const Scene *scene, Sector sector, double pixel)
{
    return (Profiles){profile_radial(scene, sector.r, pixel),
                      profile_angular(scene, sector.theta, pixel / fmax(sector.r.to, pixel))};
}

void profiles_clear(Profiles *profiles)
{
    g_free(profiles->radial);
    g_free(profiles->angular);
}
