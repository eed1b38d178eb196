/* All that the curves page shows of a scene. Immutable, and shared between threads by reference. */
#pragma once

#include "core/model/curves/checks.h"
#include "core/model/curves/trace.h"

/* From the top of the page. */
extern const Panel PANEL_ORDER[N_PANELS];

typedef struct Curves Curves;
struct Curves {
    /* As it takes effect: a method that applies nowhere on the axis has given way to the library,
     * and of a program only what it gives is shown, checked by its true error. */
    Scene scene;
    Source source;             /* likewise; it holds a reference to its program */
    ConicalMethod passed_over; /* the method that gave way, or Automatic */
    Trace trace;               /* by the source. A program's values are NaN until they have come. */
    /* By the library: first the same curves, then the pins. The axes are fitted to these, so that a
     * failing source is seen to leave them. */
    Trace truth[1 + MAX_PINS];
    Ordinate ordinate[N_PANELS];
    bool left_axis[N_PANELS]; /* the axis is locked, and little of the curves is on it */
    Checks checks;
    Curves *owner; /* of the traces, if they are borrowed */
};

/* For a plot so many columns wide. NULL if cancelled, as from curves_refine(). */
Curves *curves_new(const Scene *scene, Source source, int columns, GCancellable *cancellable);
/* The same curves with more of their check, or of a program's values, filled in. */
Curves *curves_refine(Curves *curves, GCancellable *cancellable);
/* From 0 to exactly 1, when there is nothing left to refine. */
double curves_progress(const Curves *curves);

/* The trace that the crosshair reads: the source's, but the library's in place of a program's. */
const Trace *curves_readable_trace(const Curves *curves);

Curves *curves_ref(Curves *curves);
void curves_unref(Curves *curves);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Curves, curves_unref)
