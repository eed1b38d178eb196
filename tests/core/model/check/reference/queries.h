/* Random queries that cover the whole domain: every order, argument and convention. */
#pragma once

#include "tests/core/model/check/reference/query.h"

#include <glib.h>

typedef struct {
    const char *name;
    ReferenceQuery (*draw)(GRand *random);
} QueryRegion;

enum { N_QUERY_REGIONS = 14 };
extern const QueryRegion QUERY_REGIONS[N_QUERY_REGIONS];

/* A query of any of the regions, in either form. */
ReferenceQuery query_draw(GRand *random);
/* A query of the domain close to this one. An order next to a whole or half one stays so. */
ReferenceQuery query_draw_near(GRand *random, ReferenceQuery query);
