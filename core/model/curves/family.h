/* The live curves and the pinned ones, as a family that differs in some of its parameters. */
#pragma once

#include "core/model/scene/scene.h"

/* m, and the other parameter: τ, or x while τ runs along the axis. */
typedef enum { PARAMETER_M = 1, PARAMETER_OTHER = 2, PARAMETERS_BOTH = 3 } ParameterSet;

double family_other_parameter(const Scene *scene, Point member);
/* Those in which any two members differ. */
ParameterSet family_differences(const Scene *scene);

enum { FAMILY_LIVE = -1 };

/* The pins' indices and FAMILY_LIVE, by rising parameters, without a pin that the live curves lie
 * on. Returns how many. */
int family_sort(const Scene *scene, int members[1 + MAX_PINS]);
Point family_member(const Scene *scene, int index);

/* Pins the live curves, unless they are pinned. False if there is no room. */
bool family_pin(Scene *scene);
void family_remove(Scene *scene, int pin);
/* The live curves take the pin's place, so that none is lost. */
void family_make_live(Scene *scene, int pin);

/* Replaces the family by one such as "τ = 0, 1/2, 1" or "m = 0:4", whose last member is live.
 * Without a name, the values are of the other parameter. On an error the scene is unchanged. */
gboolean family_parse(Scene *scene, const char *text, GError **error);
