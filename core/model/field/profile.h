/* One factor of a field, tabulated so finely that a picture can take the nearest entry. */
#pragma once

#include "core/model/field/field-view.h"

typedef struct {
    float level;   /* log₁₀ of the magnitude over the largest: 0 at most, and always finite */
    float sign;    /* ±1 */
    float to_node; /* the distance to the nearest zero, in r or θ; FLT_MAX if there is none */
} ProfileEntry;

/* Entries at even steps over a span of r or θ, both ends included. */
typedef struct {
    Range span;
    int n;
    double top; /* log₁₀ of the largest magnitude */
    ProfileEntry entries[];
} Profile;

/* The span lies in the field's region, and `pixel` is the size of one in the span's units. Free
 * with g_free(). */
Profile *profile_radial(const Scene *scene, Range span, double pixel);
Profile *profile_angular(const Scene *scene, Range span, double pixel);

typedef struct {
    Profile *radial, *angular;
} Profiles;

/* Both, for a sector of the region. `pixel` is in units of r. */
Profiles profiles_new(const Scene *scene, Sector sector, double pixel);
void profiles_clear(Profiles *profiles);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Profiles, profiles_clear)
