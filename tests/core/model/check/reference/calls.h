/* The many ways to ask the library for the values at one point. */
#pragma once

#include "core/model/check/reference/reference.h"

#include <glib.h>

/* What the point's neighbours in the array have in common with it. */
typedef enum { SHAPE_SINGLE, SHAPE_CURVE, SHAPE_SWEEP, SHAPE_LADDER, N_SHAPES } Shape;

typedef struct {
    ReferenceQuery query;
    Shape shape;
    int n, index;       /* the query's point is this one of n */
    double step;        /* from one point to the next, in the argument, τ or m */
    unsigned wanted;    /* a bit for each ConicalFunction that is asked for */
    bool plain;         /* as doubles, not as scaled values */
    bool portable;      /* on the portable path, not through the public call */
    bool through_curve; /* by conical_curve(), not conical_eval() */
} Call;

Call call_draw(GRand *random, ReferenceQuery query, Shape shape, bool portable);

/* The largest error of the values asked for. Infinite if the library gives a number where there is
 * none, or none where there is one. */
double call_error(const Call *call, const Truth *truth);

/* All that it takes to repeat the call. */
char *call_describe(const Call *call);
