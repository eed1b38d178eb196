/* The four functions along the scene's axis, sampled as densely as their waves need. */
#pragma once

#include "core/model/scene/scene.h"
#include "core/model/source/source.h"

#include <gio/gio.h>

typedef struct {
    double position; /* the fraction of the way along the axis */
    double phase;    /* as from equation_phase() */
    bool band;       /* from here to the next sample, waves finer than pixels fill their envelope */
    bool on_column;  /* one of the evenly spread samples, not one added for the waves' sake */
} Node;

typedef struct {
    size_t n;
    Sample *samples; /* in the axis's order */
    Node *nodes;     /* one for each sample */
} Trace;

/* Samples for a plot so many columns wide, each about a pixel. A cancelled trace is fit only for
 * trace_clear(). */
Trace trace_new(const Scene *scene, Point pin, Source source, int columns,
                GCancellable *cancellable);
void trace_clear(Trace *trace);

/* The point at a value of what runs along the axis; and back. */
Point trace_point(Abscissa abscissa, Point pin, double value);
double trace_value(Abscissa abscissa, const Sample *sample);

typedef enum { SIGNS_POSITIVE = 1, SIGNS_NEGATIVE = 2, SIGNS_BOTH = 3 } Signs;

/* Those that the function takes along the trace. */
Signs trace_signs(const Trace *trace, Quantity quantity);
