/* What the curves and their parameters are called, in markup. The caller frees what is not const.
 */
#pragma once

#include "core/model/curves/family.h"

/* "P′", or what stands in its place up to x = 1, in the words of the scene's axis. */
const char *names_quantity(const Scene *scene, Quantity quantity, bool inside);
/* The variable along the axis, such as "x", and a value of it, such as "170°". */
const char *names_variable(Abscissa abscissa);
char *names_place(Abscissa abscissa, double value);
/* Those of the set: "m = 2, τ = 8", or with x in the place of τ while τ runs along the axis. */
char *names_parameters(const Scene *scene, Point member, ParameterSet set);

/* Translated plain text. */
const char *names_route(ConicalRoute route);
