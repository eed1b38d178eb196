/* What the crosshair reads, and the landmarks that it snaps to. */
#pragma once

#include "core/model/curves/curves.h"

typedef enum {
    LANDMARK_NONE,
    LANDMARK_ZERO,
    LANDMARK_MAXIMUM,
    LANDMARK_MINIMUM,
    LANDMARK_TURNING_POINT,
} LandmarkKind;

typedef struct {
    LandmarkKind kind;
    Quantity quantity; /* whose zero or extremum it is */
    double value;      /* of what runs along the axis */
} Landmark;

/* The panel's landmark that is nearest to a position, among those between two others. All three
 * are fractions of the axis. In x it is refined to the nearest double or its neighbour; an
 * extremum in τ, whose derivative is taken by differences, to about 12 digits. */
Landmark landmark_nearest(const Curves *curves, Panel panel, double position, Range within);

typedef struct {
    Landmark landmark;
    Sample sample;
    Checked check;
    int zero_number; /* as from wave_zero_number(), at a zero; else 0 */
    int n_pins;
    Sample pins[MAX_PINS];
    bool has_program; /* then `check` is that program's error */
    Sample of_program;
} Reading;

Reading reading_at(const Scene *scene, Landmark landmark);
/* Adds what the source's program gives at the same point. */
void reading_run_program(Reading *reading, Source source, GCancellable *cancellable);
