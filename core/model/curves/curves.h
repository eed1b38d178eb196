/* All that the curves page shows of a scene. Immutable, and shared between threads by reference. */
#pragma once

#include "core/model/curves/checks.h"
#include "core/model/curves/trace.h"

typedef struct Curves Curves;
struct Curves {
    Scene scene;
    Trace trace; /* by the scene's method */
    /* What the axes are fitted to. First the same curves by the library's own choice of method, so
     * that a failing method is seen to leave them; then the pins. */
    Trace fitted[1 + MAX_PINS];
    Ordinate ordinate[N_PANELS];
    Checks checks;
    Curves *owner; /* of the traces, if they are borrowed */
};

/* For a plot so many columns wide. NULL if cancelled, as from curves_refine(). */
Curves *curves_new(const Scene *scene, int columns, GCancellable *cancellable);
/* The same curves with more of their check filled in. */
Curves *curves_refine(Curves *curves, GCancellable *cancellable);
/* From 0 to exactly 1, when there is nothing left to refine. */
double curves_progress(const Curves *curves);

Curves *curves_ref(Curves *curves);
void curves_unref(Curves *curves);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Curves, curves_unref)
