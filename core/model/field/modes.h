/* The values of τ at which a field vanishes on its whole boundary. */
#pragma once

#include "core/model/scene/scene.h"

/* `count` modes of the ring x.from < x < x.to, or of the disc if x.from is 1, rising from the one
 * numbered `first`; the lowest is 1. Returns how many it found: fewer if the rest lie beyond
 * CONICAL_MAX_TAU. Many at once take less time than each alone. */
size_t modes_find(double m, Range x, size_t first, size_t count, double *tau);
/* The nth of them; NaN if it is beyond. */
double modes_nth(double m, Range x, size_t n);

/* The mode of the scene's shape next above its τ (direction +1) or below (−1); NaN if none. */
double modes_next(const Scene *scene, int direction);

/* How many half waves of the scene's field lie between its inner edge, or its centre, and its
 * outer edge. It is n at the nth mode, and between n and n + 1 from there to the next. */
double modes_half_waves(const Scene *scene);
/* n if the scene's τ is its nth mode, to within 1e-5 of a half wave; else 0. */
int modes_number(const Scene *scene);
