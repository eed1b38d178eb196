/* The four quantities along the scene's axis, sampled as densely as their waves need. */
#pragma once

#include "core/model/scene/scene.h"

#include <gio/gio.h>

/* Where a sample lies. */
typedef struct {
    double value;    /* of the axis's variable */
    double position; /* the fraction of the way along the axis */
    double phase;    /* as from equation_phase() */
    /* From 0, where the waves are drawn as lines, to 1, where they are so fine that they fill their
     * envelope. In between, the lines fade into that band. */
    float fill;
    bool band;      /* from here to the next sample there is only the band, and no line */
    bool on_column; /* one of the evenly spread samples, not one added for the waves' sake */
} Node;

typedef struct {
    size_t n;
    Sample *samples; /* in the axis's order */
    Node *nodes;     /* one for each sample */
    /* The paper's P and R of order |m| at the same places, where the samples are not that pair: the
     * envelope needs it. Else NULL. */
    Sample *pair;
} Trace;

/* Samples for a plot so many columns wide, each about a pixel. A cancelled trace is fit only for
 * trace_clear(). The source must not be a program. */
Trace trace_new(const Scene *scene, Point parameters, Source source, int columns,
                GCancellable *cancellable);
void trace_clear(Trace *trace);

typedef enum { SIGNS_POSITIVE = 1, SIGNS_NEGATIVE = 2, SIGNS_BOTH = 3 } Signs;

/* Those that the quantity takes along the trace; 0 if it has no value. */
Signs trace_signs(const Trace *trace, Quantity quantity);
