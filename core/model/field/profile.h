/* One factor of a field, tabulated so finely that a picture can take the nearest entry. */
#pragma once

#include "core/model/scene/scene.h"

typedef struct {
    float level;   /* log₁₀ of the magnitude over the largest: 0 at most, and always finite */
    float sign;    /* ±1 */
    float to_node; /* the way to the nearest zero, in r or θ; FLT_MAX if there is none */
} ProfileEntry;

/* Entries at even steps over the field's region, both ends included. */
typedef struct {
    Range span;
    int n;
    ProfileEntry entries[];
} Profile;

/* `pixel` is the size of a pixel in units of r. Free with g_free(). */
Profile *profile_radial(const Scene *scene, double pixel);
Profile *profile_angular(const Scene *scene, double pixel);
