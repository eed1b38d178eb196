/* The scene's check along a trace. The dear ones fill in a few points at a time. */
#pragma once

#include "core/model/curves/trace.h"

typedef enum {
    MARK_NONE,
    MARK_OVERFLOW,   /* a value is right, perhaps, but no double holds it */
    MARK_NOT_FINITE, /* the method gave no number */
} CheckMark;

typedef struct {
    size_t index; /* of the sample in the trace */
    /* The true error has one value for each function, the other checks only the first. NaN where
     * there is none. */
    double values[N_QUANTITIES];
    CheckMark mark;
} Checked;

typedef struct {
    size_t n, n_done;
    Checked *points; /* those that are done come first, spread over the whole axis */
} Checks;

/* With as much done as a frame has time for. */
Checks checks_new(const Scene *scene, const Trace *trace);
/* A copy with a few hundredths of a second more done. */
Checks checks_advance(const Checks *checks, const Scene *scene, const Trace *trace,
                      GCancellable *cancellable);
void checks_clear(Checks *checks);

/* The check at any sample. */
Checked checked_at(const Scene *scene, const Sample *sample);
/* The largest of its values, leaving out the errors of hidden functions. */
double checked_value(const Scene *scene, const Checked *point);

/* NULL while no point has a value. */
const Checked *checks_worst(const Checks *checks, const Scene *scene);
