/* Where a program is known to crash or hang. Each such point costs several starts, or seconds, so a
 * hunt keeps out of those places and spends its time on the rest. */
#pragma once

#include "core/model/hunt/region.h"
#include "core/model/source/sample.h"

#include <glib.h>

typedef struct Hazards Hazards;

/* The region must outlive it. */
Hazards *hazards_new(const Region *region);
/* To be called for each point that was tried. */
void hazards_note(Hazards *hazards, Point point, Loss loss);
/* Once this is true of a point it stays so, provided that no forbidden point is noted. */
bool hazards_forbid(const Hazards *hazards, Point point);

void hazards_free(Hazards *hazards);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Hazards, hazards_free)
