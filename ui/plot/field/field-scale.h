/* A field's colour scale. With v = |u| / max |u| and a gain g = 10^decades − 1, a colour's strength
 * is asinh(gv) / asinh(g): logarithmic over that many decades, and linear below them. */
#pragma once

#include "core/model/field/profile.h"
#include "ui/plot/ticks.h"

/* Fitted to the profiles of the whole region. 0 is a linear scale. */
double field_scale_decades(const Scene *scene, const Profile *radial, const Profile *angular);

/* From log₁₀ v to the strength, from 0 to 1. */
double field_scale_strength(double level, double decades);

/* For a bar from −1 to 1 that is so many units long. */
void field_scale_ticks(Ticks *ticks, double decades, double length);
