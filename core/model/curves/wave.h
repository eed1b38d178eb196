/* The broad shape of the functions, from closed formulas: where they oscillate, how fast and how
 * high. For x > 1 unless said otherwise. */
#pragma once

#include "core/model/sample.h"
#include "core/model/scene.h"

/* Where the oscillation begins along the scene's axis, in x or in |τ|. Infinite if it never does.
 */
double wave_turning_point(const Scene *scene);

/* The phase gained since the turning point, by the WKB method; 0 wherever nothing oscillates. It
 * grows with x and with |τ|. */
double wave_phase(double x, int m, double tau);

/* How much higher the waves of R are than those of P. */
double wave_ratio(double tau);
/* The height between which a function oscillates, from the sample's own values. */
ConicalScaled wave_envelope(const Sample *sample, ConicalFunction function, double ratio);

/* A √s, where A is the amplitude that R tends to and s = √|x² − 1|: the part that is free of x. */
ConicalScaled wave_amplitude(int m, double tau);
/* What the normalised scale divides by: A, or for a derivative A / δ, where δ is the distance over
 * which the functions change. Also inside (−1, 1). */
ConicalScaled wave_norm(ConicalScaled amplitude, const Sample *sample, bool derivative);

/* The derivative in x of any of the four, the second derivatives by the differential equation.
 * Also inside (−1, 1). */
ConicalScaled wave_slope(const Sample *sample, ConicalFunction function);
