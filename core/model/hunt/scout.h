/* An endless sequence of points worth trying, which does not depend on the errors found. */
#pragma once

#include "core/model/hunt/plan.h"

typedef struct Scout Scout;

/* The plan must outlive it. */
Scout *scout_new(const HuntPlan *plan);
/* Always a point of the plan's region. */
Point scout_next(Scout *scout);

void scout_free(Scout *scout);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Scout, scout_free)
