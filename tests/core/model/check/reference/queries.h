/* Random queries that cover the whole domain: every order, argument and convention. */
#pragma once

#include "core/model/check/reference/reference.h"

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

bool query_in_domain(ReferenceQuery query);
/* True where P is a sum of two solutions: in DLMF's convention, for m > 0 and not whole. */
bool query_is_combination(ReferenceQuery query);

/* How far the argument moves while x moves by δ, the length in the error measure. */
double query_length(ReferenceQuery query);
/* Roughly how far τ moves while the functions turn by a radian or grow by a factor e. */
double query_tau_length(ReferenceQuery query);

/* "theta = 0.5, m = 2, tau = 8, DLMF's convention", with all the digits. */
char *query_describe(ReferenceQuery query);
