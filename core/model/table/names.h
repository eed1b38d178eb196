/* What the name of a column means. */
#pragma once

#include "core/model/quantity.h"

#include <stdbool.h>

/* The point; the functions, in the order of Quantity; and their slopes, which are their derivatives
 * in θ or ξ. */
typedef enum {
    ROLE_ARGUMENT,
    ROLE_M,
    ROLE_TAU,
    ROLE_P,
    ROLE_DP,
    ROLE_R,
    ROLE_DR,
    ROLE_P_SLOPE,
    ROLE_R_SLOPE,
    ROLE_NONE,
} Role;

enum { POINT_ROLES = ROLE_P, N_ROLES = ROLE_NONE, VALUE_ROLES = N_ROLES - POINT_ROLES };

typedef enum { THETA_UNSTATED, THETA_RADIANS, THETA_DEGREES } ThetaUnit;

typedef struct {
    Role role;
    ConicalArgument argument; /* which one it is, or which one a slope is in */
    ThetaUnit unit;
    bool loose; /* the name had more to it, as "P (mine)" has, so a plainer one goes first */
} Meaning;

/* Of ROLE_NONE if the name is not known. */
Meaning name_meaning(const char *name);
/* As our own files and --columns name it; "-" for ROLE_NONE. */
const char *meaning_name(Meaning meaning);
bool meaning_equal(Meaning a, Meaning b);
/* Each meaning that a column can have, from index 0; ROLE_NONE after the last. */
Meaning meaning_at(unsigned index);
