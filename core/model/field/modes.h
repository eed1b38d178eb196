/* The values of τ at which a field vanishes on its whole boundary. */
#pragma once

#include "core/model/scene.h"

/* The first `count` modes of the ring x.from < x < x.to, or of the disc if x.from is 1, in rising
 * order. Returns how many it found: fewer if the rest lie beyond CONICAL_MAX_TAU. */
size_t modes_find(int m, Range x, size_t count, double *tau);

/* The mode of the scene's shape next above its τ (direction +1) or below (−1); NaN if none. */
double modes_next(const Scene *scene, int direction);
