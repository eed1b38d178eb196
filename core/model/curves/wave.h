/* The broad shape of the functions, from closed formulas: where they oscillate, how fast and how
 * high. For x > 1 unless said otherwise. */
#pragma once

#include "core/model/scene/scene.h"
#include "core/model/source/source.h"

/* Where the oscillation begins along the scene's axis, in x or in |τ|. Infinite if it never does.
 */
double wave_turning_point(const Scene *scene);

/* How much higher the waves of R are than those of P. */
double wave_ratio(double tau);
/* The height between which a function oscillates, from the sample's own values. */
ConicalScaled wave_envelope(const Sample *sample, Quantity quantity, double ratio);

/* A √s, where A is the amplitude that R tends to and s = √|x² − 1|: the part that is free of x. */
ConicalScaled wave_amplitude(double m, double tau);
/* What the normalised scale divides by: A, or for a derivative A / δ, where δ is the distance over
 * which the functions change. Also inside (−1, 1). */
ConicalScaled wave_norm(ConicalScaled amplitude, const Sample *sample, bool derivative);

/* The derivative in x of any of the four, the second derivatives by the differential equation.
 * Also inside (−1, 1). */
ConicalScaled wave_slope(const Sample *sample, Quantity quantity);
