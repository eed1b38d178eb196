/* True values by Arb's ball arithmetic, in a build that has it. */
#pragma once

#include "core/model/check/reference/truth.h"
#include "core/model/point.h"

Truth balls_evaluate(Point point, ConicalConvention convention, ReferenceForm form);
