/* What the curves and their parameters are called, in markup. */
#pragma once

#include "core/model/scene/scene.h"

/* "m = 2, τ = 8", or with x in the place of τ when τ runs along the axis. The caller frees it. */
char *pin_markup(Abscissa abscissa, Point pin);

/* "x" or "τ". */
const char *variable_markup(Abscissa abscissa);

/* Translated plain text. */
const char *route_name(ConicalRoute route);
