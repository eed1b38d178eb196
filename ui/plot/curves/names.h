/* What the curves and their parameters are called, in markup. */
#pragma once

#include "core/model/scene/scene.h"

/* Inside (−1, 1), R's place is taken by P(−x). */
const char *function_markup(Quantity quantity, bool inside);

/* "m = 2, τ = 8", or with x in the place of τ when τ runs along the axis. The caller frees it. */
char *pin_markup(Abscissa abscissa, Point pin);

/* "x" or "τ". */
const char *variable_markup(Abscissa abscissa);

/* Translated plain text. */
const char *route_name(ConicalRoute route);
const char *check_word(Check check);
