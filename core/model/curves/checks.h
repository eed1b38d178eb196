/* The scene's check along a trace. The expensive ones fill in a few points at a time. */
#pragma once

#include "core/model/curves/trace.h"

typedef enum {
    MARK_NONE,
    MARK_OVERFLOW,   /* a value is right, perhaps, but no double holds it */
    MARK_NOT_FINITE, /* the source gave no number */
} CheckMark;

typedef struct {
    size_t index; /* of the sample in the trace */
    /* The true error has one value for each quantity, the other checks only the first. NaN where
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
/* For a user's program: every sample of the trace, and none of them done. */
Checks checks_for_program(const Trace *trace);
Checks checks_copy(const Checks *checks);
void checks_clear(Checks *checks);

/* Does a few hundredths of a second more. */
void checks_advance(Checks *checks, const Scene *scene, const Trace *trace,
                    GCancellable *cancellable);
/* Each runs the source's program, and puts its values into the trace. The first does all the points
 * if the program is quick enough for a drag, and else none. The second does one batch. */
void checks_try_program(Checks *checks, Source source, Trace *trace);
void checks_run_program(Checks *checks, Source source, Trace *trace, GCancellable *cancellable);

/* The scene's check at any sample of the scene's source. */
Checked checked_at(const Scene *scene, const Sample *sample);
/* The largest of its values, leaving out the errors of hidden quantities. */
double checked_value(const Scene *scene, const Checked *point);

/* NULL while no point has a value. */
const Checked *checks_worst(const Checks *checks, const Scene *scene);
